// Applies every autofix of the `strict` preset to real code, and checks that none does harm.
import { ESLint } from "eslint";
import fs from "node:fs";
import path from "node:path";
import { compile } from "svelte/compiler";
import { compileScript, invalidateTypeCache, parse, registerTS } from "vue/compiler-sfc";
import { messageOf } from "../lib/errors/setup-error.ts";
import { ts, tsutils } from "../lib/types/compiler.ts";
import { frameworkOf } from "../lib/types/components/frameworks.ts";
import { parseSourceFile } from "../lib/types/components/source-file.ts";
import { checkOut, chosenProjects, sourceFiles } from "./support/corpus.ts";
import { lintProject, presetRules } from "./support/lint.ts";

/** Without positions or wording, both of which a fix may change in an error that was there before. */
function compilerErrors(folder: string): string[] {
  const config: unknown = JSON.parse(fs.readFileSync(path.join(folder, "tsconfig.json"), "utf8"));
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  const program = ts.createProgram(fileNames, options);
  return fileNames.flatMap((name) => {
    const file = program.getSourceFile(name);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ code }) => `${name} TS${code}`,
    );
  });
}

// Vue's compiler needs TypeScript to read the types of props that are imported.
registerTS(() => ts);

/** Throws what the framework's own compiler throws. */
function compileComponent(filename: string): void {
  const text = fs.readFileSync(filename, "utf8");
  if (frameworkOf(filename)?.name === "svelte") return void compile(text, { filename });
  const { descriptor, errors } = parse(text, { filename });
  if (errors[0]) throw errors[0];
  if (descriptor.script ?? descriptor.scriptSetup) compileScript(descriptor, { id: filename, inlineTemplate: true });
}

function componentErrors(folder: string): string[] {
  const files = sourceFiles(folder);
  // It would otherwise keep the types that it read before the fixes.
  for (const name of files) invalidateTypeCache(name);
  return files.filter(frameworkOf).flatMap((name) => {
    try {
      compileComponent(name);
      return [];
    } catch (error) {
      return [`${name} ${messageOf(error).replace(/\n[^]*/, "")}`];
    }
  });
}

const errorsIn = (folder: string): string[] => [...compilerErrors(folder), ...componentErrors(folder)];

function comments(folder: string): string[] {
  return sourceFiles(folder).flatMap((name) => {
    const file = parseSourceFile(name, fs.readFileSync(name, "utf8"), ts.ScriptTarget.Latest, true);
    return Array.from(tsutils.iterateComments(file), ({ text }) => `${name} ${text.replaceAll(/\s+/g, " ")}`);
  });
}

/** The items of `these` that have no partner in `those`. */
function surplus(these: readonly string[], those: readonly string[]): string[] {
  const partners = new Map<string, number>();
  for (const item of those) partners.set(item, (partners.get(item) ?? 0) + 1);
  return these.filter((item) => {
    const left = partners.get(item) ?? 0;
    partners.set(item, left - 1);
    return left <= 0;
  });
}

const changedFiles = (results: ESLint.LintResult[]): string[] =>
  results.filter(({ output }) => output !== undefined).map(({ filePath }) => filePath);

for (const name of chosenProjects()) {
  const folder = checkOut(name, "fixes");
  const before = { errors: errorsIn(folder), comments: comments(folder) };
  const results = await lintProject(folder, presetRules("strict"), { fix: true });
  await ESLint.outputFixes(results);
  const harm = {
    "new compiler errors": surplus(errorsIn(folder), before.errors),
    "lost comments": surplus(before.comments, comments(folder)),
    "files changed by a second run": changedFiles(await lintProject(folder, presetRules("strict"), { fix: true })),
  };
  const summary = Object.entries(harm).map(([label, items]) => `${items.length} ${label}`);
  console.log(`${name}: ${changedFiles(results).length} files fixed, ${summary.join(", ")}`);
  for (const item of Object.values(harm).flat()) {
    console.log(`  ${item}`);
    process.exitCode = 1;
  }
}
