// Keeps both processes busy: we work on the files that have come, while the compiler answers for the next ones.
import type { TasksFor } from "../checker/together.ts";
import { answerTo, tentative } from "./agenda.ts";
import type { Foresight } from "./foresight.ts";
import type { Session } from "./session.ts";
import type { LazyFile } from "./trees.ts";

const REQUESTS_AHEAD = 16;

/** Runs the tasks of all the files together. What fails here fails again in its file's turn, and is reported then. */
export function lookAhead(
  session: Session,
  foresight: Foresight,
  files: readonly LazyFile[],
  tasksFor: TasksFor,
): void {
  const agenda = session.batches.newAgenda();
  for (const file of files) {
    const begin = (): void => {
      answerTo(session.trees.askAbout(file));
      answerTo(foresight.askAbout(file));
      for (const task of tasksFor(file.tree())) agenda.start(tentative(task));
    };
    agenda.start(tentative(begin));
    agenda.catchUpTo(REQUESTS_AHEAD);
  }
  agenda.finish();
}
