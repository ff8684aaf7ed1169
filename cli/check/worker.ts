import { parentPort, workerData } from "node:worker_threads";
import { lint, type Job } from "./lint.ts";

await lint(workerData as Job, (outcome) => parentPort?.postMessage(outcome));
