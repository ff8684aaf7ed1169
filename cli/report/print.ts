import type { Request } from "../arguments.ts";
import type { ESLint } from "eslint";
import type { Outcome } from "../check/lint.ts";
import { withMessages } from "../check/results.ts";
import { diffOf } from "../fix/diff.ts";
import type { Rewrite } from "../fix/fixes.ts";
import type { Shell } from "../shell.ts";
import { counted } from "./counted.ts";
import { loadFormatter } from "./format.ts";
import { asNote } from "./printable.ts";

/** What a run has to tell. */
export interface Findings {
  readonly results: ESLint.LintResult[];
  readonly outcomes: readonly Outcome[];
  readonly notes: readonly string[];
  readonly formatter: ESLint.LoadedFormatter | undefined;
  /** In a dry run, the fixes that were not written. */
  readonly rewrites: readonly Rewrite[] | undefined;
}

function errorsOnly(result: ESLint.LintResult): ESLint.LintResult {
  return withMessages(
    result,
    result.messages.filter(({ severity }) => severity === 2),
  );
}

/** Prints the reports, the notes and a dry run's diff. Returns whether the code passes. */
export async function printReport(
  { results, outcomes, formatter, rewrites, ...findings }: Findings,
  request: Request,
  shell: Shell,
): Promise<boolean> {
  const { stdout, stderr } = shell;
  const { maxWarnings } = request;
  const notes = [...findings.notes];
  const foundWarnings = results.reduce((sum, { warningCount }) => sum + warningCount, 0);
  const maxWarningsExceeded = foundWarnings > maxWarnings ? { maxWarnings, foundWarnings } : undefined;
  if (maxWarningsExceeded) notes.push(`Too many warnings (the maximum is ${maxWarnings}).`);
  if (rewrites) {
    // A pipe gets one thing that a program can read: the format that was asked for, or else the diff.
    const output = formatter ? stderr : stdout;
    output.write(diffOf(rewrites, shell.cwd(), output));
    notes.push(`The fixes would change ${counted(rewrites.length, "file")}. Nothing was written.`);
  }

  const shown = request.quiet ? results.map(errorsOnly) : results;
  const noteText = notes.map((note) => asNote(note, stderr)).join("");
  if (formatter ?? !stdout.isTTY) {
    const report = await (formatter ?? (await loadFormatter("stylish", shell.cwd()))).format(shown, {
      maxWarningsExceeded,
    });
    if (report) (rewrites && !formatter ? stderr : stdout).write(`${report}\n`);
    if (noteText) stderr.write(noteText);
  } else {
    const { reportForTerminal } = await import("./terminal.ts");
    const accounts = new Map(outcomes.map((each) => [each.result.filePath, each.accounts]));
    const { details, summary } = reportForTerminal(shown, accounts, shell.cwd(), stdout);
    stdout.write(details);
    if (noteText) stderr.write(`${noteText}\n`);
    stdout.write(summary);
  }
  return !maxWarningsExceeded && results.every(({ errorCount }) => errorCount === 0);
}
