import { ESLint } from "eslint";
import fs from "node:fs";
import path from "node:path";
import { watertight } from "../cli/command.ts";
import { recipe } from "../slow/support/recipe.ts";
import { folderWith } from "../support/folder.ts";

const repository = path.join(import.meta.dirname, "../..");
const LINKED = ["@typescript-eslint/parser", "vue-eslint-parser", "svelte-eslint-parser", "htm", "node-forge"];

/** Only the types show that `connect()` returns something to dispose of. */
export const LINK = "export declare function connect(): Disposable & { send(): void; close(): void };";

export function projectOf(files, packages = []) {
  const compilerOptions = { lib: ["es2022", "esnext.disposable"], module: "preserve", types: [], allowJs: true };
  const folder = folderWith({
    "tsconfig.json": { compilerOptions: { ...compilerOptions, strict: true, paths: { "@/*": ["./*"] } } },
    "node_modules/link/index.d.ts": LINK,
    ...files,
  });
  for (const name of [...LINKED, ...packages]) {
    fs.mkdirSync(path.dirname(folder.path(`node_modules/${name}`)), { recursive: true });
    fs.symlinkSync(path.join(repository, "node_modules", name), folder.path(`node_modules/${name}`), "junction");
  }
  return folder;
}

const byName = (folder, results) =>
  Object.fromEntries(results.map((result) => [path.relative(folder.root, result.filePath), result]));

/** Each file's result from the command, with every rule on. */
export async function throughCommand(folder, names, ...args) {
  const { stdout, stderr } = await watertight(folder, "--preset", "strict", "--format", "json", ...args, ...names);
  if (!stdout) throw new Error(stderr);
  return byName(folder, JSON.parse(stdout));
}

/** ESLint with the manual's config for "Vue" or "Svelte", and every rule on. */
export async function eslintFor(folder, framework, { typed = true, fix = false } = {}) {
  const config = recipe(`${framework} under ESLint`)
    .files["eslint.config.mjs"].replace('"eslint-plugin-watertight"', JSON.stringify(path.join(repository, "index.ts")))
    .replace("flat/recommended", "flat/strict");
  folder.write({ [`${framework}.config.mjs`]: config });
  const { default: configs } = await import(folder.path(`${framework}.config.mjs`));
  const parserOptions = { tsconfigRootDir: folder.root, projectService: typed };
  const overrideConfig = [...configs, { languageOptions: { parserOptions } }];
  return new ESLint({ cwd: folder.root, overrideConfigFile: true, overrideConfig, fix });
}

export async function throughESLint(folder, framework, names, options) {
  return byName(folder, await (await eslintFor(folder, framework, options)).lintFiles(names));
}

/** Each report of a result as `line rule`. */
export const brief = ({ messages }) =>
  messages.map(({ line, ruleId, message }) => `${line} ${ruleId?.replace("watertight/", "") ?? message}`);
