// ESLint as a user runs it, on the built plugin, with either of typescript-eslint's backends.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { install } from "./corpus.ts";

const ESLINT = fileURLToPath(new URL("../../node_modules/eslint/bin/eslint.js", import.meta.url));
const PLUGIN = new URL("../../dist/index.js", import.meta.url).href;

/** The entries of a preset, as code for `eslintWith`. */
export function presetEntries(name: string): string {
  return `...(await import(${JSON.stringify(PLUGIN)})).default.configs["flat/${name}"]`;
}

/** Writes a config with typed parsing and `entries`, and returns the arguments for Node that run ESLint with it. */
export function eslintWith(folder: string, entries: string, isNative = false): string[] {
  const parser = isNative
    ? pathToFileURL(path.join(install("speed"), "node_modules/typescript-eslint/dist/index.js")).href
    : import.meta.resolve("typescript-eslint");
  const projectService = JSON.stringify(isNative ? { EXPERIMENTAL_backend: "tsgo" } : true);
  const config = `import tseslint from ${JSON.stringify(parser)};
    const languageOptions = { parser: tseslint.parser, parserOptions: { projectService: ${projectService}, tsconfigRootDir: import.meta.dirname } };
    export default [{ files: ["**/*.{ts,tsx}"], languageOptions }, ${entries}];`;
  fs.writeFileSync(path.join(folder, "eslint.config.mjs"), config);
  return [ESLINT, "--no-inline-config"];
}
