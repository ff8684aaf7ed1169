import type { Colors } from "picocolors/types.js";
import stringWidth from "string-width";
import { printable } from "./printable.ts";
import type { Mark } from "./story.ts";

/** Lines between two marks are shown if there are no more than this. */
const LONGEST_GAP = 3;
/** A line is scrolled sideways unless this much of its marked code shows. */
const LEAST_IN_VIEW = 12;

export interface Screen {
  readonly width: number;
  readonly colors: Colors;
}

const cellsOf = (text: string): number => stringWidth(printable(text));

/** As many of `characters` as fit in `width` cells, from the first on. */
function fitting(characters: string[], width: number): string[] {
  let left = width;
  const end = characters.findIndex((character) => (left -= cellsOf(character)) < 0);
  return end < 0 ? characters : characters.slice(0, end);
}

function clipped(text: string, width: number): string {
  const characters = Array.from(text);
  return fitting(characters, width) === characters ? text : `${fitting(characters, width - 1).join("")}…`;
}

/** Where to start showing a line so that the start of `mark` is in view. */
function windowStart(text: string, mark: Mark | undefined, margin: number, width: number): number {
  if (!mark) return margin;
  const before = Array.from(text.slice(margin, mark.start)).reverse();
  const room = width - Math.min(cellsOf(text.slice(mark.start, mark.end)), LEAST_IN_VIEW) - 2;
  if (fitting(before, room) === before) return margin;
  return mark.start - fitting(before, width / 3).join("").length;
}

function underline(mark: Mark, before: string, marked: string, { width, colors }: Screen): string {
  const indent = stringWidth(before);
  const length = Math.max(Math.min(stringWidth(marked), width - indent), 1);
  const [stroke, paint] = mark.role === "reported" ? ["^", colors.red] : ["~", colors.yellow];
  const { label } = mark;
  if (!label) return " ".repeat(indent) + paint(stroke.repeat(length));
  const fitsAfter = indent + length + label.length < width || indent <= label.length;
  if (fitsAfter) return " ".repeat(indent) + paint(`${stroke.repeat(length)} ${label}`);
  return " ".repeat(indent - label.length - 1) + paint(`${label} ${stroke.repeat(length)}`);
}

/** A line of code, and a row under it for each mark. A long line is cut around its first mark. */
function rowsOf(text: string, marks: Mark[], margin: number, screen: Screen): string[] {
  const { width } = screen;
  const from = windowStart(text, marks[0], margin, width);
  const upTo = (offset?: number): string => (from > margin ? "…" : "") + printable(text.slice(from, offset));
  const underlines = marks
    .filter((mark) => mark.end >= from && stringWidth(upTo(mark.start)) < width)
    .map((mark) =>
      underline(mark, upTo(mark.start), printable(text.slice(Math.max(mark.start, from), mark.end)), screen),
    );
  return [clipped(upTo(), width), ...underlines];
}

/** The numbers of the lines to show. `undefined` stands for lines that are left out. */
function shownLines(marks: Mark[]): (number | undefined)[] {
  const marked = [...new Set(marks.map(({ line }) => line))].sort((a, b) => a - b);
  return marked.flatMap((line, index) => {
    const gap = line - (marked[index - 1] ?? line - 1) - 1;
    return gap > LONGEST_GAP ? [undefined, line] : Array.from({ length: gap + 1 }, (_, step) => line - gap + step);
  });
}

/** The marked lines of a file, numbered and underlined, without the indentation that they share. */
export function codeFrame(lines: readonly string[], marks: Mark[], { width, colors }: Screen): string[] {
  const shown = shownLines(marks);
  const textOf = (line?: number): string => (line === undefined ? "" : (lines[line - 1] ?? ""));
  const indents = shown.map((line) => textOf(line).search(/\S/)).filter((indent) => indent >= 0);
  const margin = Math.min(...indents, ...marks.map(({ start }) => start));
  const digits = String(shown.at(-1)).length;
  const gutter = (label = ""): string => colors.dim(`${label.padStart(digits)} │ `);
  const screen = { width: width - stringWidth(gutter()), colors };

  return shown.flatMap((line) => {
    if (line === undefined) return colors.dim(`${" ".repeat(digits)} ┊`);
    const onLine = marks.filter((mark) => mark.line === line);
    return rowsOf(textOf(line), onLine, margin, screen).map(
      (row, index) => gutter(index === 0 ? String(line) : "") + row,
    );
  });
}
