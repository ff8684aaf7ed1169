import { ESLint } from "eslint";
import type { Request } from "./arguments.ts";
import { findFiles } from "./files.ts";
import { loadFormatter } from "./format.ts";
import { showProgress } from "./progress.ts";
import { groupByProject } from "./projects.ts";
import { chooseRules } from "./rules.ts";
import type { Shell } from "./run.ts";
import { lintOnThreads } from "./threads.ts";

/** Lints, fixes and prints. Returns whether the code passes. */
export async function check(request: Request, shell: Shell): Promise<boolean> {
  const cwd = shell.cwd();
  const rules = chooseRules(request.preset, request.rules);
  const formatter = await loadFormatter(request.format, cwd);
  const files = findFiles(request.paths, request.ignorePatterns, cwd);
  const job = { projects: groupByProject(files), rules, fix: request.fix };

  const results: ESLint.LintResult[] = [];
  const progress = showProgress(shell.stderr, files.length);
  try {
    await lintOnThreads(job, request.concurrency, ({ result }) => progress.update(results.push(result)));
  } finally {
    progress.clear();
  }
  await ESLint.outputFixes(results);

  const { maxWarnings } = request;
  const foundWarnings = results.reduce((sum, { warningCount }) => sum + warningCount, 0);
  const maxWarningsExceeded = foundWarnings > maxWarnings ? { maxWarnings, foundWarnings } : undefined;
  const report = await formatter.format(results, { maxWarningsExceeded });
  if (report) shell.stdout.write(`${report}\n`);
  if (maxWarningsExceeded) shell.stderr.write(`watertight: Too many warnings (the maximum is ${maxWarnings}).\n`);
  return !maxWarningsExceeded && results.every(({ errorCount }) => errorCount === 0);
}
