import parser from "@typescript-eslint/parser";
import { ESLint, type Linter } from "eslint";
import watertight from "../index.ts";

export function presetRules(preset: "correctness" | "recommended" | "strict"): Partial<Linter.RulesRecord> {
  return watertight.configs[preset].rules ?? {};
}

/** Lints a corpus project. Its own `eslint-disable` comments are for other rules, and are not read. */
export async function lintProject(
  folder: string,
  rules: Partial<Linter.RulesRecord>,
  { typed = true, fix = false } = {},
): Promise<ESLint.LintResult[]> {
  const parserOptions = typed ? { projectService: true, tsconfigRootDir: folder } : {};
  const eslint = new ESLint({
    cwd: folder,
    fix,
    allowInlineConfig: false,
    overrideConfigFile: true,
    overrideConfig: {
      files: ["**/*.{ts,tsx}"],
      plugins: { watertight },
      languageOptions: { parser, parserOptions },
      rules,
    },
  });
  try {
    return await eslint.lintFiles("src/**/*.{ts,tsx}");
  } finally {
    parser.clearCaches();
  }
}
