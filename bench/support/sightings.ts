import path from "node:path";
import { lint, type Outcome } from "../../cli/check/lint.ts";
import type { ProjectProgram } from "../../cli/check/program.ts";
import type { FilesByProject } from "../../cli/check/projects.ts";
import { gradeOf } from "../../lib/leaks/grading/grade.ts";
import type { Account } from "../../lib/leaks/model/account.ts";
import { leakRules, ruleSetOf } from "./lint.ts";

/** A report of a leak rule, or what the analysis saw of a duty. */
export interface Sighting {
  /** From the folder of its repository. */
  readonly file: string;
  readonly line: number;
  readonly ruleId: string;
  /** 2 for an error, 1 for a warning, 0 for a duty with no report. */
  readonly severity: number;
  readonly message: string;
  readonly signs: Account["signs"];
}

let previous: ProjectProgram | undefined;

/** The leak rules' reports under `audit`, and the files that they could not read. `withSound` adds the other duties. */
export async function sightingsIn(
  projects: FilesByProject,
  folder: string,
  withSound = false,
): Promise<{ sightings: Sighting[]; unread: string[] }> {
  const sightings: Sighting[] = [];
  const unread: string[] = [];
  const collect = ({ result: { filePath, messages }, accounts }: Outcome): void => {
    const file = path.relative(folder, filePath).replaceAll(path.sep, "/");
    for (const { ruleId, line, column, severity, message } of messages) {
      const signs =
        accounts.find((each) => each.line === line && each.column === column && ruleId?.endsWith(`/${each.rule ?? ""}`))
          ?.signs ?? [];
      if (ruleId) sightings.push({ file, line, ruleId, severity, message, signs });
      else unread.push(file);
    }
    for (const { line, subject, signs } of accounts.filter(
      (each) => each.signs.length > 0 && gradeOf(each.signs) === "sound",
    ))
      sightings.push({ file, line, ruleId: "", severity: 0, message: subject, signs });
  };
  previous = await lint({ projects, rules: ruleSetOf(leakRules), explains: withSound }, collect, previous);
  return { sightings, unread };
}
