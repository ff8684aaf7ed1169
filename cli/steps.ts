import type { Request } from "./arguments.ts";
import type { ESLint } from "eslint";
import type { Job, Outcome } from "./check/lint.ts";
import { groupByProject } from "./check/projects.ts";
import { withMessages } from "./check/results.ts";
import { lintOnThreads } from "./check/threads.ts";
import { readChange } from "./choose/changes.ts";
import { findFiles } from "./choose/files.ts";
import { chooseRules } from "./choose/rules.ts";
import { stampsOf, writeFixes } from "./fix/fixes.ts";
import { readBaseline, shownOf, tendBaseline } from "./report/baseline.ts";
import { loadFormatter } from "./report/format.ts";
import { notesOnFiles, notesOnOutcomes } from "./report/notes.ts";
import { printReport } from "./report/print.ts";
import { showProgress } from "./report/progress.ts";
import type { Shell } from "./shell.ts";

/** The steps of a run: choose, check, fix, report. Returns whether the code passes. */
export async function runSteps(request: Request, shell: Shell): Promise<boolean> {
  const cwd = shell.cwd();
  const formatter = request.format === undefined ? undefined : await loadFormatter(request.format, cwd);
  const baseline = readBaseline(request.baseline, cwd);
  // A wrong rule is told of before any file is looked for.
  chooseRules(request, []);
  const change = request.change && readChange(request.change, cwd);
  const selection = findFiles(request.paths, request.ignorePatterns, cwd, change);
  const rules = chooseRules(request, selection.files);

  const { fix, reportsUnusedComments, compiler } = request;
  const stamps = stampsOf(fix ? selection.files : []);
  const projects = groupByProject(selection.files, cwd);
  const found = await checkFiles(
    { projects, rules, fix, baseline, change, reportsUnusedComments, compiler },
    request,
    shell,
  );

  const rewrites = found.flatMap(({ result, text, fixed }) =>
    fixed ? { file: result.filePath, before: text, after: fixed.text } : [],
  );
  const causes = request.isDryRun ? undefined : await writeFixes(rewrites, stamps);
  const outcomes = causes ? found.map((outcome) => afterWriting(outcome, causes)) : found;

  const notes = [
    ...notesOnFiles(selection, cwd),
    ...notesOnOutcomes(outcomes),
    ...(await tendBaseline(
      baseline,
      request.baseline,
      outcomes.map(({ result }) => result),
      rules,
    )),
  ];
  const results = outcomes.map((outcome) => shownOf(outcome, baseline));
  return printReport({ results, outcomes, notes, formatter, rewrites: causes ? undefined : rewrites }, request, shell);
}

async function checkFiles(job: Job, { concurrency }: Request, { stderr }: Shell): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  const progress = showProgress(stderr, [...job.projects.values()].flat().length);
  try {
    await lintOnThreads(job, concurrency, (outcome) => progress.update(outcomes.push(outcome)));
  } finally {
    progress.clear();
  }
  return outcomes;
}

/** A file whose fixes could not be written gets an error that says why, and the reports of the text that it still has. */
function afterWriting(outcome: Outcome, causes: ReadonlyMap<string, string>): Outcome {
  const { result, fixed } = outcome;
  const cause = causes.get(result.filePath);
  if (cause === undefined) {
    const output: Partial<ESLint.LintResult> = { source: undefined, output: fixed?.text };
    return fixed ? { ...outcome, ...fixed, notices: outcome.notices, result: { ...fixed.result, ...output } } : outcome;
  }
  const failure = {
    ruleId: null,
    severity: 2,
    line: 1,
    column: 1,
    message: `The fixes were not written to this file: ${cause}.`,
  } as const;
  return { ...outcome, result: withMessages(result, [failure, ...result.messages]) };
}
