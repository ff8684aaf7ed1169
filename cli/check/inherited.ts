import type * as Diff from "diff";
import type { Linter } from "eslint";
import { withoutBom } from "../../lib/text/encoding.ts";
import { remember } from "../../lib/types/cache.ts";
import { load } from "../../lib/types/load.ts";

type Report = Linter.LintMessage;

/** A text with its reports. */
export interface Version {
  readonly text: string;
  readonly reports: readonly Report[];
}

/** A version's lines, without the indentation that a formatter or a new block changes. */
interface Side {
  readonly lines: readonly string[];
  /** For each line, a number that the same unchanged line has on the other side, or that all the lines of one edit share. */
  readonly places: number[];
}

const LINE_BREAK = /\r\n|[\r\n\u2028\u2029]/;

function sidesOf(before: string, after: string): [Side, Side] {
  const sideOf = (text: string): Side => ({
    lines: withoutBom(text)
      .split(LINE_BREAK)
      .map((line) => line.trim()),
    places: [],
  });
  const [old, now] = [sideOf(before), sideOf(after)];
  let place = 0;
  for (const { added, removed, count } of (load("diff") as typeof Diff).diffArrays([...old.lines], [...now.lines])) {
    for (let line = 0; line < count; line++) {
      const isKept = !added && !removed;
      const own = isKept ? (place += 2) - 1 : place;
      if (!added) old.places.push(own);
      if (!removed) now.places.push(own);
    }
  }
  return [old, now];
}

/** Ways to know a report again, the surest first: on its unchanged line, on that line moved, and in the same edit. */
const KEYS: readonly ((report: Report, side: Side) => unknown[])[] = [
  (report, { places }) => [
    places[report.line - 1],
    wordsOf(report),
    report.endLine === report.line ? (report.endColumn ?? 0) - report.column : 0,
  ],
  (report, { lines }) => [lines[report.line - 1], wordsOf(report)],
  (report, { places }) => [places[report.line - 1], report.messageId],
  (report, { lines }) => [lines[report.line - 1], report.messageId],
];

const wordsOf = ({ message }: Report): string => message.replaceAll(/line \d+/g, "line");

/** The reports of a text that its old version had too. A file that cannot be checked is always told of. */
export function inheritedReports(before: Version, after: Version): Report[] {
  if (before.reports.length === 0 || after.reports.length === 0) return [];
  const [oldSide, newSide] = sidesOf(before.text, after.text);
  const [unclaimed, fresh] = [new Set(before.reports), new Set(after.reports.filter(({ fatal }) => !fatal))];
  const inherited: Report[] = [];
  for (const keyOf of KEYS) {
    const key = (report: Report, side: Side): string => JSON.stringify([report.ruleId, ...keyOf(report, side)]);
    const byKey = new Map<string, Report[]>();
    for (const old of unclaimed) remember(byKey, key(old, oldSide), () => []).push(old);
    for (const report of fresh) {
      const old = byKey.get(key(report, newSide))?.shift();
      if (!old) continue;
      unclaimed.delete(old);
      fresh.delete(report);
      inherited.push(report);
    }
  }
  return inherited;
}
