import { once } from "node:events";
import os from "node:os";
import { Worker } from "node:worker_threads";
import { isStackOverflow, TOO_DEEP } from "../../lib/errors/stack-overflow.ts";
import { remember } from "../../lib/types/cache.ts";
import { type Job, lint, type OnResult, type Outcome } from "./lint.ts";
import type { FilesByProject } from "./projects.ts";

/** Each thread builds a program of its own, which takes about as long as linting this many files. */
const FILES_WORTH_A_THREAD = 250;

/** Sixteen times the stack of the main thread. */
const WORKER_STACK_MB = 16;

/** Equal runs of neighbouring files, so that few threads need the same program. */
export function share(projects: FilesByProject, concurrency: number | "auto"): FilesByProject[] {
  const files = [...projects].flatMap(([project, names]) => names.map((name) => ({ project, name })));
  const worthwhile = Math.min(os.availableParallelism() >> 1, Math.floor(files.length / FILES_WORTH_A_THREAD));
  const threads = concurrency === "auto" ? Math.max(worthwhile, 1) : concurrency;
  const shares = new Map<number, FilesByProject>();
  for (const [index, { project, name }] of files.entries()) {
    const own = remember(shares, Math.floor((index * threads) / files.length), (): FilesByProject => new Map());
    remember(own, project, (): string[] => []).push(name);
  }
  return [...shares.values()];
}

async function lintOnWorkers(job: Job, shares: FilesByProject[], onResult: OnResult): Promise<void> {
  const script = new URL("worker.js", import.meta.url);
  const resourceLimits = { stackSizeMb: WORKER_STACK_MB };
  const workers = shares.map((projects) => new Worker(script, { workerData: { ...job, projects }, resourceLimits }));
  try {
    await Promise.all(workers.map((worker) => once(worker.on("message", onResult), "exit")));
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}

/** The main thread's stack cannot grow, so the files that overflow it get a second try on a worker. */
async function lintOnMainThread(job: Job, onResult: OnResult): Promise<void> {
  const left = new Map<string, Outcome | undefined>([...job.projects.values()].flat().map((file) => [file, undefined]));
  try {
    await lint(job, (outcome) => {
      const { filePath, messages } = outcome.result;
      if (messages.some(({ fatal, message }) => fatal && message.endsWith(TOO_DEEP))) {
        left.set(filePath, outcome);
        return;
      }
      left.delete(filePath);
      onResult(outcome);
    });
  } catch (error) {
    // The old compiler follows imports by recursion.
    if (!isStackOverflow(error)) throw error;
  }
  if (left.size === 0) return;
  const again: FilesByProject = new Map();
  for (const [project, files] of job.projects) {
    const own = files.filter((file) => left.has(file));
    if (own.length > 0) again.set(project, own);
  }
  // If the worker fails, the first error stands.
  await lintOnWorkers(job, [again], (outcome) => left.set(outcome.result.filePath, outcome)).catch(() => undefined);
  for (const outcome of left.values()) {
    if (!outcome) throw new Error("The project's imports form a chain that is too long for the compiler to follow.");
    onResult(outcome);
  }
}

/** ESLint's own `concurrency` would have every thread build every program, and ESLint 8 has none. */
export async function lintOnThreads(job: Job, concurrency: number | "auto", onResult: OnResult): Promise<void> {
  const shares = share(job.projects, concurrency);
  return shares.length <= 1 ? lintOnMainThread(job, onResult) : lintOnWorkers(job, shares, onResult);
}
