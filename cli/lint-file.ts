import type { ESLint, Linter } from "eslint";
import fs from "node:fs";
import path from "node:path";
import watertight from "../index.ts";
import { messageOf, SetupError } from "../lib/errors/setup-error.ts";
import { isStackOverflow, TOO_DEEP } from "../lib/errors/stack-overflow.ts";
import { whyNotUtf8 } from "../lib/text/encoding.ts";
import { createESLint } from "./engine.ts";
import { typedParser } from "./parser.ts";
import type { ProjectProgram } from "./program.ts";
import { type ActiveRule, isSurelyClean } from "./rehearsal/rehearse.ts";
import { cleanResult, isOurs, ownResult, unreadableResult } from "./results.ts";

export interface Choices {
  readonly rules: Partial<Linter.RulesRecord>[];
  readonly fix: boolean;
}

function eslintFor({ rules, fix }: Choices, config: Linter.Config, folder: string): ESLint {
  return createESLint({
    // ESLint passes over files outside its working folder and inside node_modules, but ours are chosen already.
    cwd: path.parse(folder).root,
    fix: fix && isOurs,
    overrideConfig: [
      { ignores: ["!**/node_modules/"] },
      {
        ...config,
        files: ["**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,vue,svelte}"],
        plugins: { watertight },
        // A comment that is unused here may serve a rule that is not on.
        linterOptions: { reportUnusedDisableDirectives: "off" },
      },
      ...rules.map((layer) => ({ rules: layer })),
    ],
  });
}

/** The rules that are on. ESLint has merged their layers, and throws here if their options are bad. */
async function activeRules(eslint: ESLint, folder: string): Promise<ActiveRule[]> {
  const config = (await eslint.calculateConfigForFile(path.join(folder, "file.js"))) as {
    rules: Record<string, [severity: number, ...options: unknown[]]>;
  };
  // They are typescript-eslint's rules, which the plugin shows under ESLint's type.
  const rules = watertight.rules as unknown as Record<string, ActiveRule["rule"]>;
  return Object.entries(config.rules).flatMap(([id, [severity, ...options]]) => {
    const rule = rules[id.replace("watertight/", "")];
    return rule && severity > 0 ? [{ id, rule, options }] : [];
  });
}

/** The one error of a file that could not be checked. */
function failedResult(filePath: string, error: unknown): ESLint.LintResult {
  const [cause = ""] = isStackOverflow(error) ? [TOO_DEEP] : messageOf(error).split("\n");
  const rule = error instanceof Error && "ruleId" in error ? ` by ${String(error.ruleId)}` : "";
  return unreadableResult(filePath, { line: 1, message: `This file could not be checked${rule}. ${cause}` });
}

/** Makes the function that lints a file of one project. Only a fault in the set-up makes it throw. */
export async function fileLinter(
  program: ProjectProgram,
  folder: string,
  choices: Choices,
  settings: Record<string, unknown>,
): Promise<(filePath: string) => Promise<ESLint.LintResult[]>> {
  const eslint = eslintFor(choices, { languageOptions: { parser: typedParser(program) }, settings }, folder);
  const rules = await activeRules(eslint, folder);

  function needsESLint(filename: string, text: string): boolean {
    try {
      return !isSurelyClean({ ...program.holding(filename, text), filename, text, settings }, rules);
    } catch {
      // ESLint will meet the same failure, and knows how to word it.
      program.renew();
      return true;
    }
  }

  async function lintBytes(filePath: string, bytes: Buffer): Promise<ESLint.LintResult[]> {
    const problem = whyNotUtf8(bytes);
    if (problem) return [unreadableResult(filePath, problem)];
    const text = bytes.toString();
    if (!needsESLint(filePath, text.replace(/^\uFEFF/, ""))) return [cleanResult(filePath)];
    return (await eslint.lintText(text, { filePath })).map(ownResult);
  }

  return async (filePath) => {
    try {
      return await lintBytes(filePath, fs.readFileSync(filePath));
    } catch (error) {
      if (error instanceof SetupError) throw error;
      program.renew();
      return [failedResult(filePath, error)];
    }
  };
}
