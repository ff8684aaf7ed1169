import { type Attribute, type Spread, UNKNOWN, type Value } from "../element.ts";
import { readBraces, valueOfExpression } from "./braces.ts";
import type { Cursor } from "./cursor.ts";
import { HOLE } from "./source.ts";
import { readAttributeValue, readDollarName, skipBracedText, type TagReading, TagSlip } from "./values.ts";

const ATTRIBUTE_NAME = /[^\s<>/="'{},;]+/y;

/** Reads one attribute or spread. Undefined where what stands there is neither, and has been reported. */
export function readAttribute(reading: TagReading): Attribute | Spread | TagSlip | undefined {
  const { cursor } = reading;
  const { position: start, dialect } = cursor;
  if (cursor.peek(dialect.macros ? /\$?\{|\.\.\./y : /\{|\.\.\./y)) {
    const value = dialect.values === "holes" ? readHoleSpread(cursor) : readBracedSpread(cursor);
    return value instanceof TagSlip ? value : { kind: "spread", range: cursor.rangeOf(start), value };
  }
  const name = cursor.take(ATTRIBUTE_NAME);
  const nameEnd = cursor.position;
  if (/["']/.test(cursor.next)) return new TagSlip("brokenQuote", nameEnd, nameEnd + 1, nameEnd);
  if (!name) {
    if (!/[,;]/.test(cursor.next)) return unexpected(cursor);
    const fix = [cursor.edit(start, ++cursor.position, /\s/.test(cursor.next) ? "" : " ")];
    cursor.fault("unexpectedCharacter", start, start + 1, { data: { character: cursor.text.charAt(start) }, fix });
    return undefined;
  }

  const equals = cursor.take(/\s*=\s*/y);
  // Solid reads on past a space that follows the sign.
  const isSpaced = dialect.name === "htm" ? equals.length > 1 : dialect.name === "solid" && /^\s/.test(equals);
  if (isSpaced && /["'\uFFFC]/.test(cursor.next)) {
    cursor.fault("spacedEquals", start, cursor.position, { fix: [cursor.edit(nameEnd, cursor.position, "=")] });
  } else if (equals && cursor.peek(/\/?>|(?<=\s)[\w:-]+=/y)) {
    cursor.fault("missingValue", start, nameEnd + equals.trimEnd().length, { data: { name } });
    return undefined;
  } else if (isSpaced) {
    cursor.fault("spacedEquals", start, cursor.position);
  }
  const value = equals ? readAttributeValue(reading, start) : ({ kind: "literal", value: dialect.bareValue } as const);
  if (value instanceof TagSlip) return value;

  if (name.includes(HOLE)) {
    const isDirective = dialect.name === "solid" && name === `use:${HOLE}`;
    if (!isDirective) cursor.fault(name === HOLE && !equals ? "strayHole" : "holeInName", start, nameEnd);
    return undefined;
  }
  return { kind: "attribute", name, nameRange: cursor.rangeOf(start, nameEnd), range: cursor.rangeOf(start), value };
}

function readHoleSpread(cursor: Cursor): Value {
  const start = cursor.position;
  const written = cursor.take(/\{\s*\.\.\.\s*\uFFFC\s*\}|\.\.\.\s*\uFFFC/y);
  const hole = start + written.indexOf(HOLE);
  const node = written ? cursor.source.holes.get(hole) : undefined;
  if (!node) {
    if (!cursor.take(/\.\.\.[^\s<>/]*/y)) skipBracedText(cursor);
    cursor.fault("bracedSpread", start, cursor.position);
    return UNKNOWN;
  }
  if (written !== `...${HOLE}`) {
    const closing = cursor.position > hole + 1 ? [cursor.edit(hole + 1, cursor.position, "")] : [];
    cursor.fault("bracedSpread", start, cursor.position, { fix: [cursor.edit(start, hole, "..."), ...closing] });
  }
  return { kind: "code", node };
}

function readBracedSpread(cursor: Cursor): Value | TagSlip {
  const start = cursor.position;
  if (cursor.sees("...")) {
    if (!cursor.dialect.macros) return unexpected(cursor);
    cursor.position += "...".length;
    return readDollarName(cursor) ?? unexpected(cursor, start);
  }
  cursor.take(/\$/y);
  const { expression, spread, broken } = readBraces(cursor, true);
  if (!spread && !broken) cursor.fault("strayHole", start, cursor.position);
  return spread ? valueOfExpression(expression) : UNKNOWN;
}

function unexpected(cursor: Cursor, at = cursor.position): TagSlip {
  return new TagSlip("unexpectedCharacter", at, at + 1, at + 1, { character: cursor.text.charAt(at) });
}
