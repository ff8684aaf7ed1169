import type * as TS from "typescript";

export type Task = () => void;
export type TasksFor = (file: TS.SourceFile) => readonly Task[];

/** It may break a task off at a question, and start it again once that is answered. */
export interface Scheduler {
  /** Runs each task to its end. */
  run(tasks: readonly Task[]): void;
  runAhead(tasksFor: TasksFor): void;
}

const schedulers = new WeakMap<TS.TypeChecker, Scheduler>();

export function scheduleWith(checker: TS.TypeChecker, scheduler: Scheduler): void {
  schedulers.set(checker, scheduler);
}

/**
 * As `items.map(work)`. With the native compiler, the questions of all the items go in one request, then those that
 * follow from the answers, and so on. So `work` may run several times for an item, and an exception may pass through it.
 */
export function mapTogether<Item, Result>(
  checker: TS.TypeChecker,
  items: readonly Item[],
  work: (item: Item) => Result,
): Result[] {
  const scheduler = schedulers.get(checker);
  if (!scheduler) return items.map((item) => work(item));
  const results: Result[] = [];
  scheduler.run(items.map((item, index) => () => void (results[index] = work(item))));
  return results;
}

/** Has the answers ready that `work` needs, where asking for them together costs less than asking for some of them. */
export function prepareTogether<Item>(
  checker: TS.TypeChecker,
  items: () => readonly Item[],
  work: (item: Item) => unknown,
): void {
  if (schedulers.has(checker)) mapTogether(checker, items(), work);
}

/** Where it is known which files will be linted, runs their tasks together. Only the first call for a program does. */
export function prepareLintedFiles(checker: TS.TypeChecker, tasksFor: TasksFor): void {
  schedulers.get(checker)?.runAhead(tasksFor);
}
