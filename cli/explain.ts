import fs from "node:fs";
import path from "node:path";
import watertight from "../index.ts";
import { SetupError } from "../lib/errors/setup-error.ts";
import type { Question } from "./arguments.ts";
import type { Outcome } from "./check/lint.ts";
import { groupByProject } from "./check/projects.ts";
import { lintOnThreads } from "./check/threads.ts";
import { findFiles } from "./choose/files.ts";
import { pathFrom } from "./choose/folders.ts";
import { merged } from "./choose/rules.ts";
import { explanationOf } from "./report/explanation.ts";
import { notesOnOutcomes } from "./report/notes.ts";
import { asNote } from "./report/printable.ts";
import type { Shell } from "./shell.ts";

/** Prints what the leak rules saw on one line. */
export async function explain({ file, line }: Question, shell: Shell): Promise<void> {
  const cwd = shell.cwd();
  const filePath = path.resolve(cwd, file);
  if (fs.statSync(filePath, { throwIfNoEntry: false })?.isDirectory())
    throw new SetupError(`\`${file}\` is a folder. --explain takes a file.`);
  if (!findFiles([filePath], [], cwd).files.includes(filePath))
    throw new SetupError(`\`${file}\` is not checked. See .eslintignore, and \`ignore\` in the settings.`);
  const outcomes: Outcome[] = [];
  const job = {
    projects: groupByProject([filePath], cwd),
    rules: { rules: merged(watertight.configs.audit.rules ?? {}), hasOwnOptions: false },
    explains: true,
    compiler: "auto" as const,
  };
  await lintOnThreads(job, 1, (outcome) => outcomes.push(outcome));
  for (const { result, accounts } of outcomes) {
    const failure = result.messages.find(({ fatal }) => fatal);
    if (failure) throw new SetupError(`Cannot explain ${file}. Line ${failure.line}: ${failure.message}`);
    shell.stdout.write(explanationOf(pathFrom(cwd, filePath), line, accounts, result, shell.stdout.columns));
  }
  shell.stderr.write(
    notesOnOutcomes(outcomes)
      .map((note) => asNote(note, shell.stderr))
      .join(""),
  );
}
