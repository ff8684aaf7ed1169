import type { TSESLint } from "@typescript-eslint/utils";
import type * as TS from "typescript";
import { ts } from "../types/compiler.ts";
import { walk } from "../types/syntax/nodes.ts";

export type Edit = TSESLint.RuleFix;
export type Range = readonly [number, number];

/** Where a statement ends, with the comments that follow it on its line. */
export function endWithComments(statement: TS.Node): number {
  return ts.getTrailingCommentRanges(statement.getSourceFile().text, statement.end)?.at(-1)?.end ?? statement.end;
}

/** Where a statement starts, with the comments on the lines above it. */
export function startWithComments(statement: TS.Node): number {
  return ts.getLeadingCommentRanges(statement.getSourceFile().text, statement.pos)?.[0]?.pos ?? statement.getStart();
}

/** Deletes a range, and its lines if nothing else stands on them. */
export function removal(text: string, [start, end]: Range): Edit {
  const lineStart = text.lastIndexOf("\n", start - 1) + 1;
  const rest = /^[ \t]*(\r?\n|$)?/.exec(text.slice(end, end + 1000));
  const isAlone = text.slice(lineStart, start).trim() === "" && rest?.[1] !== undefined;
  if (!isAlone) return { range: [start, rest?.[1] ? end : end + (rest?.[0].length ?? 0)], text: "" };
  // Between two blank lines, it takes one of them along.
  const isSetApart = /^[ \t]*\r?\n\r?\n/.test(text.slice(end, end + 1000));
  const breaks = (isSetApart ? /(\r?\n){1,2}$/ : /\r?\n$/).exec(text.slice(Math.max(lineStart - 4, 0), lineStart));
  return { range: [lineStart - (breaks?.[0].length ?? 0), end], text: "" };
}

/**
 * The text of `range` within `scope`, without the parts that `removals` delete, and with each line after the first
 * passed through `shift`. Lines inside string and template literals are content, and stay as they are.
 */
export function shifted(
  scope: TS.Node,
  [start, end]: Range,
  shift: (indentation: string) => string,
  removals: readonly Edit[] = [],
): string {
  const { text } = scope.getSourceFile();
  const fixed: Range[] = removals.map(({ range }) => [range[0] - 1, range[1]]);
  walk(scope, (node) => {
    if (node.end <= start || node.pos >= end) return false;
    if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) fixed.push([node.getStart(), node.end]);
    return true;
  });
  fixed.sort((a, b) => a[0] - b[0]);
  const edits = [...removals];
  let next = 0;
  for (const { 0: indentation, index } of text.slice(start, end).matchAll(/(?<=\n)[ \t]*(?=\S)/g)) {
    const at = start + index;
    while ((fixed[next]?.[1] ?? Infinity) < at) next++;
    const isFixed = (fixed[next]?.[0] ?? Infinity) < at && at < (fixed[next]?.[1] ?? 0);
    if (!isFixed) edits.push({ range: [at, at + indentation.length], text: shift(indentation) });
  }
  let result = "";
  let position = start;
  for (const { range, text: replacement } of edits.sort((a, b) => a.range[0] - b.range[0])) {
    if (range[0] >= end || range[1] < position) continue;
    result += text.slice(position, Math.max(position, range[0])) + replacement;
    position = Math.min(range[1], end);
  }
  return result + text.slice(position, end);
}
