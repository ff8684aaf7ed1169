import { once } from "node:events";
import os from "node:os";
import { Worker } from "node:worker_threads";
import { remember } from "../lib/types/cache.ts";
import { lint, type Job, type OnResult } from "./lint.ts";
import type { FilesByProject } from "./projects.ts";

/** Each thread builds a program of its own, which takes about as long as linting this many files. */
const FILES_WORTH_A_THREAD = 250;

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

/** ESLint's own `concurrency` would have every thread build every program, and ESLint 8 has none. */
export async function lintOnThreads(job: Job, concurrency: number | "auto", onResult: OnResult): Promise<void> {
  const shares = share(job.projects, concurrency);
  if (shares.length <= 1) return lint(job, onResult);
  const script = new URL("worker.js", import.meta.url);
  const workers = shares.map((projects) => new Worker(script, { workerData: { ...job, projects } }));
  try {
    await Promise.all(workers.map((worker) => once(worker.on("message", onResult), "exit")));
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
