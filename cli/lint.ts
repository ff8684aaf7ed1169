import type { ESLint, Linter } from "eslint";
import fs from "node:fs";
import path from "node:path";
import watertight from "../index.ts";
import { settingsToHear } from "../lib/rule/notices.ts";
import { whyNotUtf8 } from "../lib/text/encoding.ts";
import { createESLint } from "./engine.ts";
import { typedParser, type TypedParser } from "./parser.ts";
import type { FilesByProject } from "./projects.ts";
import { isOurs, ownResult, unreadableResult } from "./results.ts";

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
        files: ["**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}"],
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

async function lintFile(eslint: ESLint, filePath: string): Promise<ESLint.LintResult[]> {
  const bytes = fs.readFileSync(filePath);
  const problem = whyNotUtf8(bytes);
  if (problem) return [unreadableResult(filePath, problem)];
  return (await eslint.lintText(bytes.toString(), { filePath })).map(ownResult);
}

/** Lints one project after another, so that memory holds two programs at most. */
export async function lint(job: Job, onResult: OnResult): Promise<void> {
  let previous: TypedParser | undefined;
  try {
    for (const [project, files] of job.projects) {
      const current = typedParser(project, files);
      previous?.dispose();
      previous = current;
      const notices = new Set<string>();
      const eslint = eslintFor(job, current.parser, project.folder, notices);
      for (const file of files) {
        notices.clear();
        for (const result of await lintFile(eslint, file))
          onResult({ result, notices: [...notices], unresolvedImports: [] });
      }
    }
  } finally {
    previous?.dispose();
  }
}
