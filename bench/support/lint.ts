import tsParser from "@typescript-eslint/parser";
import { ESLint, type Linter } from "eslint";
import svelteParser from "svelte-eslint-parser";
import vueParser from "vue-eslint-parser";
import { lint } from "../../cli/check/lint.ts";
import { groupByProject } from "../../cli/check/projects.ts";
import { merged, type RuleSet } from "../../cli/choose/rules.ts";
import watertight from "../../index.ts";
import { sourceFiles } from "./corpus.ts";

export function presetRules(preset: "correctness" | "recommended" | "strict" | "audit"): Partial<Linter.RulesRecord> {
  return watertight.configs[preset].rules ?? {};
}

/** The rules whose reports speak of leaks. */
export const leakRules = Object.fromEntries(
  Object.entries(presetRules("audit")).filter(([id]) => /leak|unclosed|cleanup|after-close/.test(id)),
);

export function ruleSetOf(rules: Partial<Linter.RulesRecord>): RuleSet {
  return { rules: merged(rules), hasOwnOptions: false };
}

/** Lints a project as the command does, with types. It writes no fix. */
export async function lintProject(
  folder: string,
  rules: Partial<Linter.RulesRecord>,
  { files = sourceFiles(folder), fix = false } = {},
): Promise<ESLint.LintResult[]> {
  const results: ESLint.LintResult[] = [];
  await lint(
    {
      projects: groupByProject(files, folder),
      rules: ruleSetOf(rules),
      fix: fix ? { safe: true, leaks: false } : undefined,
    },
    ({ fixed, ...found }) => {
      const result = fixed ? { ...fixed.result, output: fixed.text } : found.result;
      // The project's own `eslint-disable` comments were not written for our rules.
      results.push({ ...result, messages: [...result.messages, ...result.suppressedMessages] });
    },
  );
  return results;
}

/** Lints files under ESLint with no types, each with the parser that its users would have. */
export function lintUntyped(folder: string, files: string[], config: Linter.Config): Promise<ESLint.LintResult[]> {
  const parserOptions = { parser: tsParser, tsconfigRootDir: folder };
  const overrideConfig = [
    { files: ["**/*.{js,jsx,mjs,ts,tsx}"], languageOptions: { parser: tsParser, parserOptions } },
    { files: ["**/*.vue"], languageOptions: { parser: vueParser, parserOptions } },
    { files: ["**/*.svelte"], languageOptions: { parser: svelteParser, parserOptions } },
    config,
  ];
  return new ESLint({ cwd: folder, allowInlineConfig: false, overrideConfigFile: true, overrideConfig }).lintFiles(
    files,
  );
}
