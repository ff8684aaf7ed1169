import type { Linter } from "eslint";

/** A stretch of one line, in offsets from its start. Lines count from 1. */
export interface Mark {
  readonly line: number;
  readonly start: number;
  readonly end: number;
  readonly role: "reported" | "blamed";
  readonly label?: string;
}

/** A report, taken apart: what is wrong, the places that show it, and what to do. */
export interface Story {
  readonly problem: string;
  readonly marks: Mark[];
  readonly remedy?: string;
}

/** What the reported place and the blamed line are, for the rules that follow a thing from one to the other. */
const LABELS: [rule: RegExp, labels: Partial<Record<Mark["role"], string>>][] = [
  [/\/no-unclosed-/, { reported: "opened here", blamed: "left open here" }],
  [/\/no-leaked-/, { reported: "started here" }],
  [/\/no-use-after-close$/, { blamed: "closed here" }],
];

/** The message with its quoted code blanked, so that code is never taken for the message's own words. */
function ownWords(message: string): string {
  return message.replaceAll(/`[^`]*`/g, (code) => `\`${"_".repeat(code.length - 2)}\``);
}

function reportedMark({ line, column, endLine, endColumn }: Linter.LintMessage, text: string): Mark {
  const start = Math.max(column - 1, 0);
  const end = endLine === undefined || endColumn === undefined ? start : endLine > line ? text.length : endColumn - 1;
  return { line, start, end, role: "reported" };
}

/** Marks the code that the message quotes for this line, or else the whole line. */
function blamedMark(line: number, text: string, quoted = ""): Mark {
  const code = quoted.replace(/\(?….*$/s, "");
  const start = code ? text.indexOf(code) : -1;
  if (start >= 0) return { line, start, end: start + code.length, role: "blamed" };
  return { line, start: text.length - text.trimStart().length, end: text.trimEnd().length, role: "blamed" };
}

function marksOf(report: Linter.LintMessage, lines: readonly string[]): Mark[] {
  const text = lines[report.line - 1];
  const marks = text === undefined ? [] : [reportedMark(report, text)];
  for (const match of ownWords(report.message).matchAll(/(?:`(_*)` )?\b(?:on|of) line (\d+)/g)) {
    const [, blanked = "", number] = match;
    const blamed = lines[Number(number) - 1];
    const quoted = report.message.slice(match.index + 1, match.index + 1 + blanked.length);
    if (blamed !== undefined) marks.push(blamedMark(Number(number), blamed, quoted));
  }
  const labels = LABELS.find(([rule]) => rule.test(report.ruleId ?? ""))?.[1];
  return marks.map((mark) => ({ ...mark, label: labels?.[mark.role] }));
}

/** A message blames another line with "on line N", and its last sentence is the remedy. */
export function storyOf(report: Linter.LintMessage, lines: readonly string[]): Story {
  const { message } = report;
  const marks = marksOf(report, lines);
  const lastStop = ownWords(message).lastIndexOf(". ");
  if (lastStop < 0) return { problem: message, marks };
  return { problem: message.slice(0, lastStop + 1), marks, remedy: message.slice(lastStop + 2) };
}
