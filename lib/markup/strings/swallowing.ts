import type { Cursor, OpeningTag, Token } from "./cursor.ts";
import { closes } from "./pairing.ts";

/** The tokens that stand directly in each tag, but for white space. */
export type Contents = ReadonlyMap<OpeningTag, readonly Token[]>;

/**
 * Whether a tag that is left open holds what was meant to follow it. Indentation tells; on the tag's own line, a tag
 * after other content may be either. `isLast` says that it is the outermost tag, and lasts to the end.
 */
export function swallowsSibling(cursor: Cursor, contents: Contents, tag: OpeningTag, isLast: boolean): boolean {
  const { text } = cursor;
  const held = contents.get(tag) ?? [];
  const depth = depthOfLineAt(text, tag.start);
  const lineStarts = held.flatMap((token) => indentationOf(cursor, firstMarkOf(cursor, token)) ?? []);
  if (lineStarts.some((indentation) => indentation <= depth)) return true;

  const isNamesake = (token: OpeningTag): boolean => token.element.tag.name === tag.element.tag.name;
  const later = held.slice(1).filter((token) => token.kind === "open");
  const isWrapper = isLast && held[0]?.kind === "open";
  const isOneLine = lineStarts.length === 0;
  if (isOneLine && (isWrapper ? later.some(isNamesake) : later.length > 0)) return true;

  // The closing tag that its last child took may be its own, and then that child is the one left open.
  const last = held.at(-1);
  if (last?.kind !== "open" || !last.closer || !closes(cursor, last.closer, tag)) return false;
  const isOutdented = (indentationOf(cursor, last.closer.start) ?? Infinity) < depthOfLineAt(text, last.start);
  return (isOneLine || isOutdented) && swallowsSibling(cursor, contents, last, false);
}

/** The width of the space before a tag that starts its line. */
export function indentationOf({ text }: Cursor, start: number): number | undefined {
  let position = start;
  while (text[position - 1] === " " || text[position - 1] === "\t") position--;
  return text[position - 1] === "\n" ? start - position : undefined;
}

const firstMarkOf = (cursor: Cursor, { start }: Token): number => start + cursor.peek(/\s*/y, start).length;

/** The first line starts outside the string, and counts as less deep than any other. */
function depthOfLineAt(text: string, position: number): number {
  const lineStart = text.lastIndexOf("\n", position) + 1;
  return lineStart === 0 ? -1 : text.slice(lineStart, position + 1).search(/[^ \t]/);
}
