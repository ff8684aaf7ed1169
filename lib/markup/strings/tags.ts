import { ts } from "../../types/compiler.ts";
import { type Element, type Tag, UNKNOWN } from "../element.ts";
import { readAttribute } from "./attributes.ts";
import { type Braces, namesIn, readBraces, valueOfExpression } from "./braces.ts";
import type { ClosingTag, Cursor, OpeningTag } from "./cursor.ts";
import { HOLE } from "./source.ts";
import { TagSlip } from "./values.ts";

const TAG_NAME = /[^\s<>/="'{}]*/y;
const CONTROL_TAGS = new Set(["if", "elseif", "else", "for", "switch", "case", "default", "let"]);
/** What is left of a tag after a slip. A `>` ends it, unless it is the head of an arrow. */
const REST_OF_TAG = /(?:=>(?=[ {(])|[^<>])*>?/y;

/** `start` is given where the `<` has been read, and reported, already. */
export function readOpeningTag(cursor: Cursor, start?: number): OpeningTag {
  const faultsBefore = cursor.faults.length;
  const from = start ?? cursor.position++;
  cursor.take(/\s*/y);
  const nameStart = cursor.position;
  const tag = readTagName(cursor);
  const element: Element = { tag, tagRange: cursor.rangeOf(nameStart), attributes: [], children: [] };
  const nameEnd = cursor.position;
  if (tag.kind === "control") readControlHead(cursor, tag.name, from);

  const slip = readAttributes(cursor, element, from, nameEnd);
  if (slip) {
    // One slip makes nonsense of the rest of its tag, so whatever else was found there is withdrawn.
    const isReported = cursor.faults.slice(faultsBefore).some(({ kind }) => kind === "unclosedBrace");
    if (!isReported) cursor.faults.length = faultsBefore;
    if (!isReported) cursor.fault(slip.kind, slip.start, slip.end, { data: { name: tag.name, ...slip.data } });
    while ((cursor.runs.at(-1)?.start ?? 0) > from) cursor.runs.pop();
    cursor.position = slip.resume;
    cursor.take(REST_OF_TAG);
    element.attributes.length = 0;
  }
  element.damaged = cursor.faults.slice(faultsBefore).some(({ kind }) => kind !== "duplicateAttribute");
  if (tag.kind === "control" && tag.name === "let") {
    for (const each of element.attributes) if (each.kind === "attribute") cursor.controlNames.bound.add(each.name);
  }
  // The slash of `href=/guide/ >` is part of the value.
  const lastValue = slip ? undefined : cursor.runs.at(-1);
  const tail = cursor.text.slice(Math.max(nameEnd, lastValue?.end ?? 0, cursor.position - 40), cursor.position);
  const selfClosing = /\/\s*>$/.test(tail);
  const doubtful = slip !== undefined || start !== undefined;
  return { kind: "open", element, start: from, end: cursor.position, selfClosing, doubtful };
}

export function readClosingTag(cursor: Cursor): ClosingTag {
  const { position: start, dialect } = cursor;
  cursor.take(/<\/\s*/y);
  const slash = cursor.take(/\//y);
  const isShort = slash !== "" || (dialect.values === "holes" && cursor.next === ">");
  if (slash && dialect.values === "braces") {
    cursor.fault("unexpectedCharacter", cursor.position - 1, cursor.position, { data: { character: slash } });
  }
  if (dialect.macros) cursor.take(/\$/y);
  const nameStart = cursor.position;
  const hasHole = cursor.take(dialect.macros ? /\{[\w$.]*\}|[^\s<>/="'{}]*/y : TAG_NAME).includes(HOLE);
  const name = cursor.written(nameStart).replace(/^\{(.*)\}$/, "$1");
  // htm skips whatever follows the name, up to a quote.
  if (!cursor.take(dialect.name === "htm" ? /[^<>"'\n]*(?:\n\s*)?>/y : /\s*>/y)) {
    cursor.fault("unfinishedTag", start, cursor.position, { data: { name: `/${name}` } });
    cursor.take(/[^<>]*>/y);
  } else if (hasHole && dialect.name === "solid") {
    cursor.fault("holeInClosingTag", start, cursor.position, { fix: [cursor.edit(start, cursor.position, "<//>")] });
  }
  return { kind: "close", name: isShort ? undefined : name, start, end: cursor.position };
}

function readTagName(cursor: Cursor): Tag {
  const { position: start, dialect } = cursor;
  if (dialect.macros && cursor.take(/\$(?=\{)/y)) {
    const { expression } = readBraces(cursor, true);
    return { kind: "component", name: expression?.getText() ?? "", value: valueOfExpression(expression) };
  }
  const written = cursor.take(TAG_NAME);
  if (written === "") return { kind: "fragment", name: "" };
  if (dialect.values === "holes") {
    if (!written.includes(HOLE)) return { kind: "intrinsic", name: written };
    const node = written === HOLE ? cursor.source.holes.get(start) : undefined;
    if (!node) cursor.fault("holeInName", start, cursor.position);
    return { kind: "component", name: cursor.written(start), value: node ? { kind: "code", node } : UNKNOWN };
  }
  // Without a value to switch on, `<switch>` is the SVG element.
  const isControl = CONTROL_TAGS.has(written) && (written !== "switch" || cursor.peek(/\s*[{$]/y) !== "");
  if (dialect.macros && isControl) {
    return { kind: "control", name: written === "else" && cursor.take(/\s+if\b/y) ? "elseif" : written };
  }
  const name = dialect.macros ? written.replace(/^\$/, "") : written;
  const isComponent =
    name !== written || dialect.components?.has(name) === true || (/^[^a-z]|\./.test(name) && !name.includes("-"));
  return isComponent
    ? { kind: "component", name, value: { kind: "name", path: name.split(".") } }
    : { kind: "intrinsic", name };
}

/** Reads the `{…}` of `<if {ready}>` or `<for {item in items}>`. */
function readControlHead(cursor: Cursor, name: string, start: number): void {
  if (name === "else" || name === "default" || name === "let") return;
  const { bound, tested } = cursor.controlNames;
  const variable = cursor.take(/\s*\$[\w.]+/y);
  const head: Braces = cursor.take(/\s*\$(?=\{)|\s+(?=\{)/y) || cursor.next === "{" ? readBraces(cursor, true) : {};
  if (head.broken) return;
  const names = head.expression ? namesIn(head.expression) : (variable.match(/\w+/g) ?? []);
  for (const each of names) (name === "case" ? bound : tested).add(each);
  if (name === "case" && cursor.take(/\s+if\s*\$?(?=\{)/y)) readBraces(cursor, true);

  const variables = name === "for" && head.expression ? loopVariablesOf(head) : undefined;
  for (const each of variables ?? []) bound.add(each);
  if (name === "for" ? !variables : !head.expression && !variable) {
    const head = name === "for" ? "item in items" : name.endsWith("if") ? "condition" : "value";
    cursor.fault("controlTagHead", start, cursor.position, { data: { name, head } });
  }
}

/** The names before the `in` of `item in items` or `key => item in items`. */
function loopVariablesOf({ expression }: Braces): string[] | undefined {
  const text = expression?.getText() ?? "";
  const isLoop = expression && !ts.isStringLiteralLike(expression) && /\sin\s/.test(text);
  return isLoop ? (text.slice(0, text.search(/\sin\s/)).match(/[\w$]+/g) ?? []) : undefined;
}

/** Reads up to the end of the tag, or to the slip that hides it. */
function readAttributes(cursor: Cursor, element: Element, start: number, nameEnd: number): TagSlip | undefined {
  const names = new Set<string>();
  const reading = { cursor, element, suspect: undefined as TagSlip | undefined };
  for (;;) {
    skipSpaceAndComments(cursor);
    if (cursor.take(/(?:\/\s*)?>/y)) return undefined;
    const attribute =
      cursor.next === "" || cursor.next === "<"
        ? new TagSlip("unfinishedTag", start, nameEnd, cursor.position)
        : readAttribute(reading);
    if (attribute instanceof TagSlip) return reading.suspect ?? attribute;
    if (!attribute) continue;
    element.attributes.push(attribute);
    if (attribute.kind === "spread") continue;
    const { name, nameRange } = attribute;
    if (names.has(name)) cursor.faults.push({ kind: "duplicateAttribute", range: nameRange, data: { name } });
    names.add(name);
  }
}

function skipSpaceAndComments(cursor: Cursor): void {
  for (cursor.take(/\s*/y); ; cursor.take(/\s*/y)) {
    const start = cursor.position;
    const opener = cursor.take(/<!--|\/\*|\/\/(?!>)|\{\/\*/y);
    if (!opener) return;
    if (opener === "//") cursor.take(/.*/y);
    else cursor.skipPast(opener === "<!--" ? "-->" : opener === "/*" ? "*/" : "*/}");
    const isRead = cursor.dialect.values === "braces" && opener.startsWith("/");
    if (!isRead) cursor.fault("misplacedComment", start, cursor.position);
  }
}
