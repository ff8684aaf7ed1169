import type { ESLint } from "eslint";
import { type Account, settingsFor } from "../lib/leaks/model/account.ts";
import { settingsToHear } from "../lib/rule/notices.ts";
import { type Choices, fileLinter } from "./lint-file.ts";
import { ProjectProgram } from "./program.ts";
import type { FilesByProject } from "./projects.ts";

export interface Job extends Choices {
  readonly projects: FilesByProject;
  /** Give an account of every duty, reported or not. */
  readonly explains?: boolean;
}

/** What came of one file. It is plain data, so that a thread can send it. */
export interface Outcome {
  readonly result: ESLint.LintResult;
  /** What the rules had to say besides their reports. Other files may give the same texts. */
  readonly notices: readonly string[];
  /** The modules that the file imports and the compiler did not find, as they are written. */
  readonly unresolvedImports: readonly string[];
  /** What the leak rules saw behind their reports. */
  readonly accounts: readonly Account[];
}

export type OnResult = (outcome: Outcome) => void;

/** Lints one project after another, so that memory holds two programs at most. Returns the last, for another job to share. */
export async function lint(
  job: Job,
  onResult: OnResult,
  earlier?: ProjectProgram,
): Promise<ProjectProgram | undefined> {
  let previous = earlier;
  for (const [project, files] of job.projects) {
    const program = new ProjectProgram(project, files, previous);
    previous = program;
    const notices = new Set<string>();
    let accounts: readonly Account[];
    const settings = {
      ...settingsToHear((text) => notices.add(text)),
      // With `--fix` a file is linted again and again, and its last text is the one that is reported on.
      ...settingsFor({ wantsAll: job.explains === true, hear: (heard) => void (accounts = heard) }),
    };
    const lintFile = await fileLinter(program, project.folder, job, settings);
    for (const file of files) {
      notices.clear();
      accounts = [];
      const unresolvedImports = program.unresolvedImportsOf(file);
      for (const result of await lintFile(file))
        onResult({ result, notices: [...project.notices, ...notices], unresolvedImports, accounts });
    }
  }
  return previous;
}
