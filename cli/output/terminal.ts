import type { ESLint, Linter } from "eslint";
import picocolors from "picocolors";
import wrapAnsi from "wrap-ansi";
import watertight from "../../index.ts";
import { countHidden } from "../baseline.ts";
import { pathFrom } from "../folders.ts";
import type { Output } from "../run.ts";
import { codeFrame, type Screen } from "./frame.ts";
import { printable } from "./printable.ts";
import { storyOf } from "./story.ts";
import { counted } from "./counted.ts";

/** More warnings than this would push the errors off the screen, so they are only counted. */
const MOST_WARNINGS_LISTED = 10;
const INDENT = "  ";
const LINE_BREAK = /\r\n|[\r\n\u2028\u2029]/;

interface Entry {
  readonly file: string;
  readonly lines: readonly string[];
  readonly report: Linter.LintMessage;
}

/** What a person at a terminal reads: the reports, and the counts that end the run. */
export interface TerminalReport {
  readonly details: string;
  readonly summary: string;
}

const isError = ({ report }: Entry): boolean => report.severity === 2;
const ruleOf = ({ report }: Entry): string => printable(report.ruleId ?? "file error");

/** Faults come before matters of style, whatever severity those were given. */
function rank(entry: Entry): number {
  const isFault = !entry.report.ruleId || entry.report.ruleId in (watertight.configs.correctness.rules ?? {});
  return (isError(entry) ? 0 : 2) + (isFault ? 0 : 1);
}

function entriesOf(results: ESLint.LintResult[], cwd: string): Entry[] {
  return results
    .filter(({ messages }) => messages.length > 0)
    .sort((a, b) => (a.filePath < b.filePath ? -1 : 1))
    .flatMap(({ filePath, messages, output, source }) => {
      const lines = (output ?? source)?.replace(/^\uFEFF/, "").split(LINE_BREAK) ?? [];
      return messages.map((report) => ({ file: printable(pathFrom(cwd, filePath)), lines, report }));
    })
    .sort((a, b) => rank(a) - rank(b));
}

function severityOf(entry: Entry, { colors }: Screen): (text: string) => string {
  return isError(entry) ? colors.red : colors.yellow;
}

function heading(entry: Entry, screen: Screen): string {
  const { bold, dim } = screen.colors;
  const { file, report } = entry;
  const place = report.line ? `${file}:${report.line}:${report.column}` : file;
  const severity = severityOf(entry, screen)(isError(entry) ? "error" : "warning");
  return `${bold(severity)} ${bold(place)}${report.ruleId ? `  ${dim(ruleOf(entry))}` : ""}`;
}

function paragraph(text: string, width: number): string[] {
  return wrapAnsi(printable(text), width).split("\n");
}

/** An error is told as a story around its code. A warning takes its message alone. */
function describe(entry: Entry, screen: Screen): string {
  const { colors } = screen;
  const width = screen.width - INDENT.length;
  const { problem, marks, remedy } = storyOf(entry.report, entry.lines);
  const advice = remedy === undefined ? [] : paragraph(remedy, width - 2);
  const body = isError(entry)
    ? [
        ...paragraph(problem, width),
        ...codeFrame(entry.lines, marks, { width, colors }),
        ...advice.map((row, index) => colors.green(`${index === 0 ? "→" : " "} ${row}`)),
      ]
    : paragraph(entry.report.message, width);
  return `${heading(entry, screen)}\n${body.map((row) => `${INDENT}${row}\n`).join("")}\n`;
}

function countsByRule(entries: Entry[], screen: Screen): string[] {
  const groups = new Map<string, { first: Entry; count: number }>();
  for (const entry of entries) {
    const key = `${entry.report.severity} ${ruleOf(entry)}`;
    groups.set(key, { first: entry, count: (groups.get(key)?.count ?? 0) + 1 });
  }
  const digits = String(entries.length).length;
  return [...groups.values()]
    .sort((a, b) => rank(a.first) - rank(b.first) || b.count - a.count)
    .map(({ first, count }) => {
      const kind = `${isError(first) ? "error" : "warning"}${count === 1 ? "" : "s"}`;
      return `${INDENT}${severityOf(first, screen)(`${String(count).padStart(digits)} ${kind.padEnd(8)}`)}  ${ruleOf(first)}`;
    });
}

function summaryOf(results: ESLint.LintResult[], entries: Entry[], folded: number, screen: Screen): string[] {
  const { bold, dim, green } = screen.colors;
  const errors = entries.filter(isError).length;
  const totals = Object.entries({ error: errors, warning: entries.length - errors })
    .filter(([, count]) => count > 0)
    .map(([noun, count]) => counted(count, noun));
  const fixed = results.filter(({ output }) => output !== undefined).length;
  const fixable = entries.filter(({ report }) => report.fix).length;
  const hidden = countHidden(results);
  const hints = [
    folded > 0 && "The warnings are not listed. `--format stylish` lists them.",
    fixable > 0 && `\`--fix\` mends ${counted(fixable, "problem")}.`,
    fixed > 0 && `Fixed ${counted(fixed, "file")}.`,
    hidden > 0 && `The suppressions file hides ${counted(hidden, "old error")}.`,
  ];
  return [
    bold(`Checked ${counted(results.length, "file")}: ${totals.join(", ") || green("no problems")}.`),
    ...countsByRule(entries, screen),
    ...hints.flatMap((hint) => (hint ? dim(hint) : [])),
  ];
}

export function reportForTerminal(results: ESLint.LintResult[], cwd: string, terminal: Output): TerminalReport {
  // A terminal that does not know its width says 0.
  const width = terminal.columns ? Math.max(terminal.columns, 40) : 80;
  const screen = { width, colors: picocolors.createColors(terminal.hasColors?.() ?? false) };
  const entries = entriesOf(results, cwd);
  const errors = entries.filter(isError);
  const listed = entries.length - errors.length > MOST_WARNINGS_LISTED ? errors : entries;
  return {
    details: listed.map((entry) => describe(entry, screen)).join(""),
    summary: `${summaryOf(results, entries, entries.length - listed.length, screen).join("\n")}\n`,
  };
}
