#!/usr/bin/env node
import module from "node:module";
import { run } from "./run.ts";

// From Node 22.8, this spares later runs from compiling ESLint and TypeScript, which `run` has yet to load.
if ("enableCompileCache" in module) module.enableCompileCache();

// `watertight | head` closes the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

process.exitCode = await run(process.argv.slice(2), process);
