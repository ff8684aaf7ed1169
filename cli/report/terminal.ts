import type { ESLint, Linter } from "eslint";
import picocolors from "picocolors";
import stringWidth from "string-width";
import wrapAnsi from "wrap-ansi";
import watertight from "../../index.ts";
import { likelihoodOf } from "../../lib/leaks/grading/grade.ts";
import type { Account } from "../../lib/leaks/model/account.ts";
import { SUSPECT_RULE } from "../../lib/leaks/share.ts";
import { pathFrom } from "../choose/folders.ts";
import { isLeakError } from "../fix/passes.ts";
import type { Output } from "../shell.ts";
import { countHidden } from "./baseline.ts";
import { counted } from "./counted.ts";
import { codeFrame, type Screen } from "./frame.ts";
import { printable, widthOf } from "./printable.ts";
import { storyOf } from "./story.ts";

/** More warnings than this would push the errors off the screen, so they are only counted. Suspects are always listed. */
const MOST_WARNINGS_LISTED = 10;
const INDENT = "  ";
const LINE_BREAK = /\r\n|[\r\n\u2028\u2029]/;

interface Entry {
  readonly file: string;
  readonly lines: readonly string[];
  readonly report: Linter.LintMessage;
  /** For a leak, what the analysis saw. */
  readonly account: Account | undefined;
}

/** The accounts of each file, by its path. */
type Accounts = ReadonlyMap<string, readonly Account[]>;

/** What a person at a terminal reads: the reports, and the counts that end the run. */
export interface TerminalReport {
  readonly details: string;
  readonly summary: string;
}

const isError = ({ report }: Entry): boolean => report.severity === 2;
const isSuspect = ({ report }: Entry): boolean => report.ruleId === `watertight/${SUSPECT_RULE}`;
const isFault = ({ report }: Entry): boolean =>
  !report.ruleId || report.ruleId in (watertight.configs.correctness.rules ?? {});
const chanceOf = (entry: Entry): number => (isSuspect(entry) ? likelihoodOf(entry.account?.signs ?? []) : 0);
const ruleOf = ({ report }: Entry): string => printable(report.ruleId ?? "file error");

/** Faults come before suspects, and those before matters of style, whatever severity those were given. */
function rank(entry: Entry): number {
  return (isError(entry) ? 0 : 3) + (isFault(entry) ? 0 : isSuspect(entry) ? 1 : 2);
}

function entriesOf(results: ESLint.LintResult[], accounts: Accounts, cwd: string): Entry[] {
  return results
    .filter(({ messages }) => messages.length > 0)
    .sort((a, b) => (a.filePath < b.filePath ? -1 : 1))
    .flatMap(({ filePath, messages, output, source }) => {
      const lines = (output ?? source)?.replace(/^\uFEFF/, "").split(LINE_BREAK) ?? [];
      const byPlace = new Map(
        accounts.get(filePath)?.map((each) => [`${each.line}:${each.column} watertight/${each.rule ?? ""}`, each]),
      );
      return messages.map((report) => {
        const account = byPlace.get(`${report.line}:${report.column} ${report.ruleId ?? ""}`);
        return { file: printable(pathFrom(cwd, filePath)), lines, report, account };
      });
    })
    .sort((a, b) => rank(a) - rank(b) || chanceOf(b) - chanceOf(a));
}

/** The leaks of one owner are one item, which stands where the first of them would. */
function itemsOf(entries: readonly Entry[]): [Entry, ...Entry[]][] {
  const items = new Map<unknown, [Entry, ...Entry[]]>();
  for (const entry of entries) {
    const owner = entry.account?.owner;
    const key = owner ? [rank(entry), owner.line, owner.name, entry.file].join() : entry;
    const item = items.get(key);
    if (item) item.push(entry);
    else items.set(key, [entry]);
  }
  return [...items.values()];
}

function severityOf(entry: Entry, { colors }: Screen): (text: string) => string {
  return isError(entry) ? colors.red : colors.yellow;
}

function heading(entry: Entry, subject: string, screen: Screen): string {
  const { bold, dim } = screen.colors;
  const { file, report } = entry;
  const place = report.line ? `${file}:${report.line}:${report.column}` : file;
  const severity = severityOf(entry, screen)(isError(entry) ? "error" : "warning");
  const head = `${bold(severity)} ${bold(place)}`;
  if (stringWidth(`${head}  ${subject}`) <= screen.width) return subject ? `${head}  ${dim(subject)}` : head;
  // A path stays whole, so that a terminal can open it.
  const rows = stringWidth(head) > screen.width ? [bold(severity), bold(place)] : [head];
  return [
    ...rows,
    ...(subject ? paragraph(subject, screen.width - INDENT.length).map((row) => INDENT + dim(row)) : []),
  ].join("\n");
}

function paragraph(text: string, width: number): string[] {
  return wrapAnsi(printable(text), width).split("\n");
}

/** An error is told as a story around its code. A warning takes its message alone. */
function bodyOf(entry: Entry, { colors, width }: Screen): string[] {
  if (!isError(entry)) return paragraph(entry.report.message, width);
  const { problem, marks, remedy } = storyOf(entry.report, entry.lines);
  const advice = remedy === undefined ? [] : paragraph(remedy, width - 2);
  return [
    ...paragraph(problem, width),
    ...codeFrame(entry.lines, marks, { width, colors }),
    ...advice.map((row, index) => colors.green(`${index === 0 ? "→" : " "} ${row}`)),
  ];
}

function describe(item: readonly [Entry, ...Entry[]], screen: Screen): string {
  const [first] = item;
  const indented = (rowsAt: (inner: Screen) => string[], outer: Screen): string[] =>
    rowsAt({ ...outer, width: outer.width - INDENT.length }).map((row) => INDENT + row);
  const part = (entry: Entry, inner: Screen): string[] => [
    screen.colors.dim(`line ${entry.report.line}  ${ruleOf(entry)}`),
    ...indented((innermost) => bodyOf(entry, innermost), inner),
  ];
  const isAlone = item.length === 1;
  const subject = isAlone
    ? first.report.ruleId
      ? ruleOf(first)
      : ""
    : `${item.length} ${isSuspect(first) ? "suspects" : "leaks"} in ${printable(first.account?.owner?.name ?? "")}`;
  const body = indented(
    (inner) => (isAlone ? bodyOf(first, inner) : item.flatMap((entry) => part(entry, inner))),
    screen,
  );
  return `${[heading(first, subject, screen), ...body].join("\n")}\n\n`;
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

function hintsOnFixes(entries: readonly Entry[]): (string | false)[] {
  const fixable = entries.filter(({ report }) => report.fix);
  const [faults, style] = [fixable.filter(isFault).length, fixable.filter((entry) => !isFault(entry))];
  const counts = [
    faults > 0 && counted(faults, "fault"),
    style.length > 0 && `${counted(style.length, "matter")} of style`,
  ];
  // `--quiet` leaves out warnings, and under `strict` style is an error.
  const alone = style.some(isError) ? "--preset correctness --fix" : "--quiet --fix";
  const remedies = entries.filter(({ report }) => isLeakError(report) && !report.fix && report.suggestions?.[0]).length;
  return [
    fixable.length > 0 && `\`--fix\` mends ${counts.filter(Boolean).join(" and ")}.`,
    faults > 0 && style.length > 0 && `\`${alone}\` mends the faults alone.`,
    remedies > 0 && `\`--fix-suggestions\` writes a remedy for ${counted(remedies, "leak")}.`,
  ];
}

function summaryOf(results: ESLint.LintResult[], entries: Entry[], folded: number, screen: Screen): string[] {
  const { bold, dim, green } = screen.colors;
  const errors = entries.filter(isError).length;
  const totals = Object.entries({ error: errors, warning: entries.length - errors })
    .filter(([, count]) => count > 0)
    .map(([noun, count]) => counted(count, noun));
  const fixed = results.filter(({ output }) => output !== undefined).length;
  const hidden = countHidden(results);
  const hasSuspects = entries.some(isSuspect);
  const hints = [
    folded > 0 && `The ${hasSuspects ? "other " : ""}warnings are not listed. \`--format stylish\` lists them.`,
    hasSuspects && "Suspects are listed likeliest first. `--explain file:line` gives the signs.",
    ...hintsOnFixes(entries),
    fixed > 0 && `Fixed ${counted(fixed, "file")}.`,
    hidden > 0 && `The suppressions file hides ${counted(hidden, "old error")}.`,
  ];
  return [
    bold(`Checked ${counted(results.length, "file")}: ${totals.join(", ") || green("no problems")}.`),
    ...countsByRule(entries, screen),
    ...hints.flatMap((hint) => (hint ? paragraph(hint, screen.width).map(dim) : [])),
  ];
}

export function reportForTerminal(
  results: ESLint.LintResult[],
  accounts: Accounts,
  cwd: string,
  terminal: Output,
): TerminalReport {
  const width = widthOf(terminal);
  const screen = { width, colors: picocolors.createColors(terminal.hasColors?.() ?? false) };
  const entries = entriesOf(results, accounts, cwd);
  const asked = entries.filter((entry) => isError(entry) || isSuspect(entry));
  const listed = entries.length - asked.length > MOST_WARNINGS_LISTED ? asked : entries;
  return {
    details: itemsOf(listed)
      .map((item) => describe(item, screen))
      .join(""),
    summary: `${summaryOf(results, entries, entries.length - listed.length, screen).join("\n")}\n`,
  };
}
