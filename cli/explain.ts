import fs from "node:fs";
import path from "node:path";
import { SetupError } from "../lib/errors/setup-error.ts";
import type { Question } from "./arguments.ts";
import { findFiles } from "./files.ts";
import { pathFrom } from "./folders.ts";
import type { Outcome } from "./lint.ts";
import { explanationOf } from "./output/explanation.ts";
import { notesOnOutcomes } from "./output/notes.ts";
import { asNote } from "./output/printable.ts";
import { groupByProject } from "./projects.ts";
import { chooseRules } from "./rules.ts";
import type { Shell } from "./run.ts";
import { lintOnThreads } from "./threads.ts";

/** Prints what the leak rules saw on one line. */
export async function explain({ file, line }: Question, shell: Shell): Promise<void> {
  const cwd = shell.cwd();
  const filePath = path.resolve(cwd, file);
  if (fs.statSync(filePath, { throwIfNoEntry: false })?.isDirectory())
    throw new SetupError(`\`${file}\` is a folder. --explain takes a file.`);
  if (!findFiles([filePath], [], cwd).files.includes(filePath))
    throw new SetupError(`\`${file}\` is not checked. See .eslintignore.`);
  const outcomes: Outcome[] = [];
  const job = {
    projects: groupByProject([filePath], cwd),
    rules: chooseRules("audit", []),
    fix: false,
    explains: true,
  };
  await lintOnThreads(job, 1, (outcome) => outcomes.push(outcome));
  for (const { result, accounts } of outcomes) {
    const failure = result.messages.find(({ fatal }) => fatal);
    if (failure) throw new SetupError(`Cannot explain ${file}. Line ${failure.line}: ${failure.message}`);
    shell.stdout.write(explanationOf(pathFrom(cwd, filePath), line, accounts, result, shell.stdout.columns));
  }
  shell.stderr.write(notesOnOutcomes(outcomes).map(asNote).join(""));
}
