#!/usr/bin/env node
import { run } from "./run.ts";

// `watertight | head` closes the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

process.exitCode = await run(process.argv.slice(2), process, async () => (await import("./tuning.ts")).tuneProcess());
