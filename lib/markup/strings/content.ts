import { UNKNOWN, type Value } from "../element.ts";
import { readBraces, valueOfExpression } from "./braces.ts";
import type { Cursor, Token } from "./cursor.ts";
import { HOLE } from "./source.ts";
import { readClosingTag, readOpeningTag } from "./tags.ts";
import { readDollarName } from "./values.ts";

const TEXT_BETWEEN_HOLES = /[^<\uFFFC]+/y;
const TEXT_BETWEEN_BRACES = /[^<{}]+/y;
const TEXT_BETWEEN_MACROS = /(?:[^<{}$]+|\$\$|\$(?![a-zA-Z_{]))+/y;
const JSX_HABIT = /\{\/\*[^{}]*\*\/\}|\{(["']) \1\}/g;

/** Splits a JSX string into tags and what stands between them. */
export function readTokens(cursor: Cursor): Token[] {
  const tokens: Token[] = [];
  while (cursor.position < cursor.text.length) {
    const token = cursor.next === "<" ? readAngle(cursor) : (readText(cursor) ?? readValue(cursor));
    if (token) tokens.push(token);
  }
  return tokens.filter((token) => token.kind !== "content" || !isBlank(token.child.value));
}

const isBlank = (value: Value): boolean => value.kind === "text" && value.text === "";

function readAngle(cursor: Cursor): Token | undefined {
  const { position: start, dialect } = cursor;
  if (cursor.sees("</")) return readClosingTag(cursor);
  if (cursor.peek(/<(?:[\p{L}_>\uFFFC]|\$[\p{L}_{])/uy)) return readOpeningTag(cursor);
  if (cursor.sees("<!--")) {
    cursor.position += "<!--".length;
    if (!cursor.skipPast("-->")) cursor.fault("unclosedComment", start, start + "<!--".length);
    else if (!dialect.htmlComments) cursor.fault("htmlComment", start, cursor.position);
    else if (dialect.name === "solid" && cursor.text.slice(start, cursor.position).includes(HOLE)) {
      cursor.fault("holeInComment", start, cursor.position);
    }
  } else if (cursor.peek(/<!doctype/iy)) {
    const isStripped = dialect.name === "solid" || (dialect.name === "react-jsx-parser" && cursor.sees("<!DOCTYPE"));
    cursor.take(/<[^<>]*>?/y);
    if (!isStripped) cursor.fault("doctype", start, cursor.position);
  } else {
    cursor.position++;
    // `< div>` and a `<` at the very end are tags in the making, not text.
    const isText = cursor.peek(/[^<>]{1,200}(?:<|$)/y) !== "";
    const asText = dialect.values === "holes" ? '${"<"}' : cursor.source.spell("&lt;");
    const canFix = isText && (dialect.values === "braces" || cursor.source.takesHoles);
    cursor.fault("loneAngle", start, start + 1, { fix: canFix ? [cursor.edit(start, start + 1, asText)] : undefined });
    if (cursor.peek(/\s+[a-zA-Z\uFFFC][^<>]{0,200}>/y)) return readOpeningTag(cursor, start);
  }
  return undefined;
}

function readText(cursor: Cursor): Token | undefined {
  const { position: start, dialect } = cursor;
  const inHoles = dialect.values === "holes";
  const written = cursor.take(
    inHoles ? TEXT_BETWEEN_HOLES : dialect.macros ? TEXT_BETWEEN_MACROS : TEXT_BETWEEN_BRACES,
  );
  if (!written) return undefined;
  if (inHoles) {
    for (const { 0: habit, index } of written.matchAll(JSX_HABIT)) {
      cursor.fault("jsxInText", start + index, start + index + habit.length);
    }
  }
  if (dialect.name === "react-jsx-parser") {
    for (const { index } of written.matchAll(/>/g)) {
      const fix = [cursor.edit(start + index, start + index + 1, cursor.source.spell("&gt;"))];
      cursor.fault("unexpectedCharacter", start + index, start + index + 1, { data: { character: ">" }, fix });
    }
  }
  const run = { start, end: cursor.position };
  cursor.runs.push(run);
  // White space at either end is layout if it holds a line break.
  const before = written.length - written.trimStart().length;
  const after = written.trimEnd().length;
  const from = written.slice(0, before).includes("\n") ? before : 0;
  const to = written.includes("\n", after) ? after : written.length;
  const value = { kind: "text", text: written.slice(from, to) } as const;
  return { kind: "content", start, child: { range: cursor.rangeOf(start + from, start + to), value }, run };
}

function readValue(cursor: Cursor): Token | undefined {
  const start = cursor.position;
  const content = (value: Value): Token => ({ kind: "content", start, child: { range: cursor.rangeOf(start), value } });
  if (cursor.next === HOLE) {
    const node = cursor.source.holes.get(cursor.position++);
    return content(node ? { kind: "code", node } : UNKNOWN);
  }
  if (cursor.next === "}") {
    cursor.fault("unexpectedCharacter", start, ++cursor.position, { data: { character: "}" } });
    return undefined;
  }
  const name = readDollarName(cursor);
  if (name) return content(name);
  cursor.take(/\$/y);
  const { expression, spread, broken } = readBraces(cursor, false);
  return expression || broken ? content(spread ? UNKNOWN : valueOfExpression(expression)) : undefined;
}
