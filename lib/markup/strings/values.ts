import type * as TS from "typescript";
import { type Element, UNKNOWN, type Value } from "../element.ts";
import { decodeAsJsx } from "../entity-names.ts";
import { readBraces, valueOfExpression } from "./braces.ts";
import type { Cursor } from "./cursor.ts";
import type { FaultKind } from "./faults.ts";
import { HOLE } from "./source.ts";

/** A fault after which the rest of a tag cannot be read. The search for the tag's end starts at `resume`. */
export class TagSlip {
  readonly kind: FaultKind;
  readonly start: number;
  readonly end: number;
  readonly resume: number;
  readonly data: Record<string, string> | undefined;

  constructor(kind: FaultKind, start: number, end: number, resume: number, data?: Record<string, string>) {
    this.kind = kind;
    this.start = start;
    this.end = end;
    this.resume = resume;
    this.data = data;
  }
}

export interface TagReading {
  readonly cursor: Cursor;
  readonly element: Element;
  /** A quoted value that ran over a `>`. If the tag then fails, its quote is what was left open. */
  suspect: TagSlip | undefined;
}

const UNQUOTED_VALUE = /(?:[^\s<>/"']|\/(?!>))*/y;

/** Reads what follows the `=` of the attribute that starts at `attributeStart`. */
export function readAttributeValue(reading: TagReading, attributeStart: number): Value | TagSlip {
  const { cursor } = reading;
  const { position: start, dialect } = cursor;
  if (/["']/.test(cursor.next)) return readQuoted(reading, attributeStart);
  if (dialect.values === "braces") {
    const name = readDollarName(cursor);
    if (name) return name;
    if (cursor.peek(dialect.macros ? /\$?\{/y : /\{/y)) {
      cursor.take(/\$/y);
      const { expression, spread, broken } = readBraces(cursor, true);
      if (!broken && (spread || !expression)) cursor.fault("invalidExpression", start, cursor.position);
      return valueOfExpression(expression);
    }
  } else if (cursor.next === "{") {
    const isHole = cursor.sees(`{${HOLE}}`);
    skipBracedText(cursor);
    const fix = isHole ? [cursor.edit(start, start + 1, ""), cursor.edit(start + 2, start + 3, "")] : undefined;
    cursor.fault("bracedValue", start, cursor.position, { fix });
    return UNKNOWN;
  }

  const written = cursor.take(UNQUOTED_VALUE);
  const end = cursor.position;
  if (/["']/.test(cursor.next)) return new TagSlip("brokenQuote", end, end + 1, end);
  if (dialect.values === "braces") {
    cursor.fault("unquotedValue", start, end);
    return UNKNOWN;
  }
  // htm would join the comma of `a=${1}, b=${2}` to the value.
  if (/^\uFFFC[,;]$/.test(written)) cursor.position--;
  return textValue(reading, start, cursor.position, "");
}

/** `$name` or `$name.member`, in a dialect that has them. */
export function readDollarName(cursor: Cursor): Value | undefined {
  const written = cursor.dialect.macros ? cursor.take(/\$[a-zA-Z_]\w*(?:\.[a-zA-Z_]\w*)*/y) : "";
  return written ? { kind: "name", path: written.slice(1).split(".") } : undefined;
}

/** Skips JSX braces in a dialect that reads them as text. */
export function skipBracedText(cursor: Cursor): void {
  let depth = 0;
  do {
    depth += cursor.text[cursor.position++] === "{" ? 1 : -1;
    if (depth > 0) cursor.take(/(?:=>|\s[<>]=?\s|\/(?!>)|[^{}<>/])*/y);
  } while (depth > 0 && /[{}]/.test(cursor.next));
}

function readQuoted(reading: TagReading, attributeStart: number): Value | TagSlip {
  const { cursor } = reading;
  const { text, next: quote, position: open } = cursor;
  const close = text.indexOf(quote, open + 1);
  const leftOpen = new TagSlip("brokenQuote", attributeStart, open + 1, open + 1);
  if (close < 0) return leftOpen;
  const inside = text.slice(open + 1, close);
  const isFollowedWell = close + 1 === text.length || cursor.peek(/[\s>,;]|\/\s*>/y, close + 1) !== "";
  if (endsInAttribute(inside) && !(isFollowedWell && nextQuoteOpensValue(text, quote, close))) return leftOpen;
  if (inside.includes(">")) reading.suspect ??= leftOpen;
  cursor.position = close + 1;
  if (!isFollowedWell && cursor.dialect.values === "holes") {
    if (!cursor.peek(/[\w:-]+=|\.\.\.\uFFFC/y) || inside.includes("<")) return leftOpen;
    const fix = [cursor.edit(close + 1, close + 1, " ")];
    if (cursor.dialect.name === "htm") cursor.fault("missingSpace", close, close + 2, { fix });
  }
  return textValue(reading, open + 1, close, quote);
}

/** In `a="1 b="2"`, the first value seems to end in the start of another attribute. */
function endsInAttribute(value: string): boolean {
  return value.endsWith("=") && /\s[\w:.-]+=$/.test(value.slice(-100));
}

function nextQuoteOpensValue(text: string, quote: string, after: number): boolean {
  const next = text.indexOf(quote, after + 1);
  return next < 0 || text[next - 1] === "=";
}

function textValue({ cursor, element }: TagReading, start: number, end: number, quote: string): Value {
  const { dialect, source } = cursor;
  const written = cursor.text.slice(start, end);
  const joined = written.includes(HOLE);
  cursor.runs.push({ start, end, quote, joined, owner: element });
  if (dialect.macros && /\$[a-zA-Z_{]/.test(written)) return UNKNOWN;
  if (!joined) {
    const decode = (entity: string): string => decodeAsJsx(entity) ?? entity;
    return { kind: "text", text: dialect.entities === "jsx" ? written.replaceAll(/&#?\w+;/g, decode) : written };
  }
  const parts = [...written.matchAll(/\uFFFC|[^\uFFFC]+/g)].map(
    ({ 0: part, index }): string | TS.Expression => source.holes.get(start + index) ?? part,
  );
  const [first] = parts;
  if (parts.length === 1 && typeof first === "object") return { kind: "code", node: first };
  return { kind: "joined", parts };
}
