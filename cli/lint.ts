import type { ESLint, Linter } from "eslint";
import fs from "node:fs";
import path from "node:path";
import watertight from "../index.ts";
import { messageOf, SetupError } from "../lib/errors/setup-error.ts";
import { isStackOverflow } from "../lib/errors/stack-overflow.ts";
import { settingsToHear } from "../lib/rule/notices.ts";
import { whyNotUtf8 } from "../lib/text/encoding.ts";
import { createESLint } from "./engine.ts";
import { typedParser } from "./parser.ts";
import { ProjectProgram } from "./program.ts";
import type { FilesByProject } from "./projects.ts";
import { isOurs, ownResult, unreadableResult } from "./results.ts";
import { TOO_DEEP } from "./syntax.ts";

export interface Job {
  readonly projects: FilesByProject;
  readonly rules: Partial<Linter.RulesRecord>[];
  readonly fix: boolean;
}

/** What came of one file. It is plain data, so that a thread can send it. */
export interface Outcome {
  readonly result: ESLint.LintResult;
  /** What the rules had to say besides their reports. Other files may give the same texts. */
  readonly notices: readonly string[];
  /** The modules that the file imports and the compiler did not find, as they are written. */
  readonly unresolvedImports: readonly string[];
}

export type OnResult = (outcome: Outcome) => void;

function eslintFor({ rules, fix }: Job, parser: Linter.Parser, folder: string, notices: Set<string>): ESLint {
  return createESLint({
    // ESLint passes over files outside its working folder and inside node_modules, but ours are chosen already.
    cwd: path.parse(folder).root,
    fix: fix && isOurs,
    overrideConfig: [
      { ignores: ["!**/node_modules/"] },
      {
        files: ["**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,vue,svelte}"],
        plugins: { watertight },
        languageOptions: { parser },
        settings: settingsToHear((text) => notices.add(text)),
        // A comment that is unused here may serve a rule that is not on.
        linterOptions: { reportUnusedDisableDirectives: "off" },
      },
      ...rules.map((layer) => ({ rules: layer })),
    ],
  });
}

/** The one error of a file that could not be checked. Bad settings are no fault of the file, and stop the run. */
function failedResult(filePath: string, error: unknown): ESLint.LintResult {
  if (error instanceof SetupError) throw error;
  const [cause = ""] = isStackOverflow(error) ? [TOO_DEEP] : messageOf(error).split("\n");
  const rule = error instanceof Error && "ruleId" in error ? ` by ${String(error.ruleId)}` : "";
  return unreadableResult(filePath, { line: 1, message: `This file could not be checked${rule}: ${cause}` });
}

/** Lints one project after another, so that memory holds two programs at most. */
export async function lint(job: Job, onResult: OnResult): Promise<void> {
  let previous: ProjectProgram | undefined;
  for (const [project, files] of job.projects) {
    const program = new ProjectProgram(project, files, previous);
    previous = program;
    const notices = new Set<string>();
    const eslint = eslintFor(job, typedParser(program, project.folder), project.folder, notices);
    // A rule's bad options are found here, where they cannot be taken for the fault of a file.
    await eslint.calculateConfigForFile(path.join(project.folder, "file.js"));

    async function lintFile(filePath: string): Promise<ESLint.LintResult[]> {
      try {
        const bytes = fs.readFileSync(filePath);
        const problem = whyNotUtf8(bytes);
        if (problem) return [unreadableResult(filePath, problem)];
        return (await eslint.lintText(bytes.toString(), { filePath })).map(ownResult);
      } catch (error) {
        program.renew();
        return [failedResult(filePath, error)];
      }
    }

    for (const file of files) {
      notices.clear();
      const unresolvedImports = program.unresolvedImportsOf(file);
      for (const result of await lintFile(file)) onResult({ result, notices: [...notices], unresolvedImports });
    }
  }
}
