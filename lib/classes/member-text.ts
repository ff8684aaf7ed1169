import type * as TS from "typescript";
import { indentationAt } from "../edits/layout.ts";
import { endWithComments, type Edit } from "../edits/text.ts";
import { ts, tsutils } from "../types/compiler.ts";

const lineBreaksIn = (text: string): number => text.split("\n").length - 1;

export function startsLine(text: string, offset: number): boolean {
  const before = offset - indentationAt(text, offset).length;
  return text[before - 1] === "\n";
}

export function skipSpace(text: string, offset: number): number {
  let end = offset;
  while (/\s/.test(text.charAt(end))) end++;
  return end;
}

export function skipSpaceBack(text: string, offset: number): number {
  let start = offset;
  while (/\s/.test(text.charAt(start - 1))) start--;
  return start;
}

/** The comments before a node that speak of it. A heading, which a blank line sets apart, does not. */
export function commentsBefore(node: TS.Node): TS.CommentRange[] {
  const { text } = node.getSourceFile();
  const start = node.getStart();
  const isOnSameLine = !text.slice(node.pos, start).includes("\n");
  const comments = (isOnSameLine ? ts.getTrailingCommentRanges : ts.getLeadingCommentRanges)(text, node.pos) ?? [];
  const heading = comments.findLastIndex(
    (comment) =>
      !isDocComment(text, comment) && lineBreaksIn(text.slice(comment.end, skipSpace(text, comment.end))) > 1,
  );
  return comments.slice(heading + 1);
}

export function isDocComment(text: string, { pos }: TS.CommentRange): boolean {
  return text.startsWith("/**", pos);
}

/** The comments that go where a member or statement goes: those before it, and those that end its line. */
export function commentsOf(node: TS.Node): TS.CommentRange[] {
  const { text } = node.getSourceFile();
  const endsLine = /[\r\n}]/.test(text.slice(endWithComments(node), skipSpace(text, endWithComments(node)) + 1));
  const after = endsLine ? ts.getTrailingCommentRanges(text, endOf(node)) : undefined;
  return [...commentsBefore(node), ...(after ?? [])];
}

export function commentsWithin(node: TS.Node): TS.CommentRange[] {
  const start = node.getStart();
  const comments: TS.CommentRange[] = [];
  tsutils.forEachComment(node, (_text, comment) => {
    if (comment.pos > start && comment.end < node.end) comments.push(comment);
  });
  return comments;
}

/** Comments as lines to put before something that stands at `indentation`. */
export function commentLines(
  text: string,
  comments: readonly TS.CommentRange[],
  lineEnd: string,
  indentation: string,
): string {
  const moved = ({ pos, end }: TS.CommentRange): string =>
    text.slice(pos, end).replaceAll(`\n${indentationAt(text, pos)}`, `\n${indentation}`);
  return comments.map((comment) => moved(comment) + lineEnd + indentation).join("");
}

/** Where semicolons are left out, one that starts a line guards that line, though it ends the node before. */
export function endOf(node: TS.Node): number {
  const { text } = node.getSourceFile();
  const last = node.end - 1;
  return text[last] === ";" && startsLine(text, last) ? skipSpaceBack(text, last) : node.end;
}

/** Whether code that starts at `offset` would continue a line before it that has no semicolon. */
export function continuesLine(text: string, offset: number): boolean {
  return /[[(`*+<-]/.test(text.charAt(offset));
}

/** Deletes some of a block's statements or a class's members with their comments, and leaves no run of blank lines. */
export function removeFrom(siblings: readonly TS.Node[], removed: ReadonlySet<TS.Node>): Edit[] {
  const edits: Edit[] = [];
  let kept: TS.Node | undefined;
  let runStart: number | undefined;
  for (const [index, node] of siblings.entries()) {
    if (!removed.has(node)) {
      kept = node;
      continue;
    }
    const { text } = node.getSourceFile();
    const comments = commentsOf(node);
    runStart ??= startOf(node);
    const end = Math.max(endOf(node), comments.at(-1)?.end ?? 0);
    const next = siblings[index + 1];
    if (next && removed.has(next) && /^[\s;]*$/.test(text.slice(end, startOf(next)))) continue;

    const [from, to] = [skipSpaceBack(text, runStart), skipSpace(text, end)];
    const isOpenEnded = kept && !ts.isFunctionLike(kept) && text[kept.end - 1] !== ";";
    const guard = isOpenEnded && continuesLine(text, to) ? ";" : "";
    const gap = gapBetween(
      text.slice(from, runStart),
      text.slice(end, to),
      from === siblings[0]?.pos,
      text[to] === "}",
    );
    edits.push({ range: [from, to], text: gap + guard });
    runStart = undefined;
  }
  return edits;
}

function startOf(node: TS.Node): number {
  return commentsBefore(node)[0]?.pos ?? node.getStart();
}

/** The white space to keep in place of deleted code, out of what stood before and after it. */
function gapBetween(before: string, after: string, opensBlock: boolean, closesBlock: boolean): string {
  if (opensBlock) return closesBlock ? "" : before;
  if (closesBlock && after.includes("\n")) return after;
  return lineBreaksIn(before) > lineBreaksIn(after) ? before : after;
}

export function insertion(offset: number, text: string): Edit {
  return { range: [offset, offset], text };
}
