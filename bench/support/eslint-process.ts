// ESLint as a user runs it, on the built plugin, with either of typescript-eslint's backends.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { install } from "./corpus.ts";

const ESLINT = fileURLToPath(new URL("../../node_modules/eslint/bin/eslint.js", import.meta.url));
const PLUGIN = new URL("../../dist/index.js", import.meta.url).href;

/** The entries of a preset, as code for `eslintWith`. */
export function presetEntries(name: string): string {
  return `...(await import(${JSON.stringify(PLUGIN)})).default.configs["flat/${name}"]`;
}

/** The environment in which the project's own typescript-eslint finds the native compiler, so that both backends share it. */
export function withPeers(): NodeJS.ProcessEnv {
  const peers = path.join(install("speed"), "node_modules");
  return { ...process.env, NODE_PATH: peers, PATH: [path.join(peers, ".bin"), process.env.PATH].join(path.delimiter) };
}

/** Writes a config with typed parsing and `entries`, and returns the arguments for Node that run ESLint with it. */
export function eslintWith(folder: string, entries: string, isNative = false): string[] {
  const parser = import.meta.resolve("typescript-eslint");
  const projectService = JSON.stringify(isNative ? { EXPERIMENTAL_backend: "tsgo" } : true);
  const config = `import tseslint from ${JSON.stringify(parser)};
    const languageOptions = { parser: tseslint.parser, parserOptions: { projectService: ${projectService}, tsconfigRootDir: import.meta.dirname } };
    export default [{ files: ["**/*.{ts,tsx}"], languageOptions }, ${entries}];`;
  fs.writeFileSync(path.join(folder, "eslint.config.mjs"), config);
  return [ESLINT, "--no-inline-config"];
}
