import type { ESLint } from "eslint";
import { type Choices, fileLinter } from "./lint-file.ts";
import { ProjectProgram } from "./program.ts";
import type { FilesByProject } from "./projects.ts";

export interface Job extends Choices {
  readonly projects: FilesByProject;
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
    const lintFile = await fileLinter(program, project.folder, job, (text) => notices.add(text));
    for (const file of files) {
      notices.clear();
      const unresolvedImports = program.unresolvedImportsOf(file);
      for (const result of await lintFile(file))
        onResult({ result, notices: [...project.notices, ...notices], unresolvedImports });
    }
  }
  return previous;
}
