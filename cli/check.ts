import type { ESLint } from "eslint";
import type { Request } from "./arguments.ts";
import { applyBaseline, countMended, prune, readBaseline, record, saveBaseline, type Baseline } from "./baseline.ts";
import { findFiles } from "./files.ts";
import { stampsOf, writeFixes } from "./fixes.ts";
import type { Job, Outcome } from "./lint.ts";
import { loadFormatter } from "./output/format.ts";
import { notesOnFiles, notesOnOutcomes } from "./output/notes.ts";
import { asNote } from "./output/printable.ts";
import { showProgress } from "./output/progress.ts";
import { counted } from "./output/counted.ts";
import { groupByProject } from "./projects.ts";
import { withMessages } from "./results.ts";
import { chooseRules, rulesAt } from "./rules.ts";
import type { Shell } from "./run.ts";
import { lintOnThreads } from "./threads.ts";

function rulesFor({ preset, rules, quiet, maxWarnings }: Request): Job["rules"] {
  const layers = chooseRules(preset, rules);
  if (!quiet || maxWarnings !== Infinity) return layers;
  // Warnings that are neither shown nor counted need not be looked for, and must not be fixed.
  return [...layers, Object.fromEntries(rulesAt("warn", layers).map((id) => [id, "off"]))];
}

async function lintFiles(
  files: string[],
  job: Omit<Job, "projects">,
  request: Request,
  shell: Shell,
): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  const progress = showProgress(shell.stderr, files.length);
  try {
    await lintOnThreads({ ...job, projects: groupByProject(files, shell.cwd()) }, request.concurrency, (outcome) =>
      progress.update(outcomes.push(outcome)),
    );
  } finally {
    progress.clear();
  }
  return outcomes;
}

/** A file whose fixes cannot be written gets an error that says why, and the reports of the text that it still has. */
async function lintAndFix(files: string[], rules: Job["rules"], request: Request, shell: Shell): Promise<Outcome[]> {
  if (!request.fix) return lintFiles(files, { rules, fix: false }, request, shell);
  const stamps = stampsOf(files);
  const outcomes = await lintFiles(files, { rules, fix: true }, request, shell);
  const causes = await writeFixes(
    outcomes.map(({ result }) => result),
    stamps,
  );
  const unfixed = await lintFiles([...causes.keys()], { rules, fix: false }, request, shell);
  return [
    ...outcomes.filter(({ result }) => !causes.has(result.filePath)),
    ...unfixed.map(({ result, ...rest }) => {
      const message = `The fixes were not written to this file: ${causes.get(result.filePath)}.`;
      const failure = { ruleId: null, severity: 2, line: 1, column: 1, message } as const;
      return { ...rest, result: withMessages(result, [failure, ...result.messages]) };
    }),
  ];
}

/** Updates the baseline if that was asked for. Returns a note if it is out of date. */
async function tend(
  baseline: Baseline,
  request: Request,
  results: ESLint.LintResult[],
  rules: string[],
): Promise<string[]> {
  const { update } = request.baseline;
  if (update) {
    if (update === "record") record(baseline, results);
    prune(baseline, results, rules);
    await saveBaseline(baseline);
  }
  const mended = countMended(baseline, results, rules);
  if (mended === 0) return [];
  return [
    `The suppressions file allows ${counted(mended, "error")} more than there are. Run with \`--prune-suppressions\`.`,
  ];
}

function errorsOnly(result: ESLint.LintResult): ESLint.LintResult {
  return withMessages(
    result,
    result.messages.filter(({ severity }) => severity === 2),
  );
}

/** Lints, fixes and prints. Returns whether the code passes. */
export async function check(request: Request, shell: Shell): Promise<boolean> {
  const cwd = shell.cwd();
  const { format = shell.stdout.isTTY ? undefined : "stylish", maxWarnings } = request;
  const rules = rulesFor(request);
  const formatter = format === undefined ? undefined : await loadFormatter(format, cwd);
  const baseline = readBaseline(request.baseline, cwd);
  const selection = findFiles(request.paths, request.ignorePatterns, cwd);

  const outcomes = await lintAndFix(selection.files, rules, request, shell);
  const found = outcomes.map(({ result }) => result);
  const notes = [
    ...notesOnFiles(selection, cwd),
    ...notesOnOutcomes(outcomes),
    ...(await tend(baseline, request, found, rulesAt("error", rules))),
  ];
  const results = found.map((result) => applyBaseline(baseline, result));
  const foundWarnings = results.reduce((sum, { warningCount }) => sum + warningCount, 0);
  const maxWarningsExceeded = foundWarnings > maxWarnings ? { maxWarnings, foundWarnings } : undefined;
  if (maxWarningsExceeded) notes.push(`Too many warnings (the maximum is ${maxWarnings}).`);

  const shown = request.quiet ? results.map(errorsOnly) : results;
  const noteText = notes.map(asNote).join("");
  if (formatter) {
    const report = await formatter.format(shown, { maxWarningsExceeded });
    if (report) shell.stdout.write(`${report}\n`);
    if (noteText) shell.stderr.write(noteText);
  } else {
    const { reportForTerminal } = await import("./output/terminal.ts");
    const accounts = new Map(outcomes.map((each) => [each.result.filePath, each.accounts]));
    const { details, summary } = reportForTerminal(shown, accounts, cwd, shell.stdout);
    shell.stdout.write(details);
    if (noteText) shell.stderr.write(`${noteText}\n`);
    shell.stdout.write(summary);
  }
  return !maxWarningsExceeded && results.every(({ errorCount }) => errorCount === 0);
}
