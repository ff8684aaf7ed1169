import type * as TS from "typescript";
import type { Range } from "../../edits/text.ts";
import { ts } from "../../types/compiler.ts";
import { rangeOf } from "../element.ts";
import { decodeAsJsx } from "../entity-names.ts";

/** Stands in the text for a `${…}` of the template. */
export const HOLE = "\uFFFC";

export type Literal = TS.StringLiteral | TS.TemplateLiteral;

/** The text of a literal as its parser receives it, with the way back to the file. */
export interface Source {
  readonly text: string;
  /** The expression of each hole, by its index in `text`. */
  readonly holes: ReadonlyMap<number, TS.Expression>;
  /** An escape that leaves a tagged template without text. */
  readonly invalidEscape: Range | undefined;
  /** It is a template, so a fix can add a hole. */
  readonly takesHoles: boolean;
  rangeOf(start: number, end: number): Range;
  /** What must be written in the literal for its parser to receive `text`. */
  spell(text: string): string;
}

const ESCAPE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{[\da-fA-F]+\}|\r\n|[^])|\r\n?/g;
const LINE_END = /\r\n?/g;
const ENTITY = /&#?\w+;/g;
const CONTROL_ESCAPES = new Map(Object.entries({ n: "\n", r: "\r", t: "\t", b: "\b", f: "\f", v: "\v", 0: "\0" }));

/** `raw` reads a template as `String.raw` does. */
export function decodeLiteral(literal: Literal, raw = false): Source {
  const file = literal.getSourceFile().text;
  const inJsx = ts.isJsxAttribute(literal.parent);
  const starts: number[] = [];
  const ends: number[] = [];
  const holes = new Map<number, TS.Expression>();
  let text = "";
  let invalidEscape: Range | undefined;

  function append(characters: string, start: number, end: number): void {
    text += characters;
    for (let index = 0; index < characters.length; index++) {
      starts.push(start);
      ends.push(end);
    }
  }
  function copy(start: number, end: number): void {
    text += file.slice(start, end).replaceAll(HOLE, "\uFFFD");
    for (let offset = start; offset < end; offset++) {
      starts.push(offset);
      ends.push(offset + 1);
    }
  }
  function cook(start: number, end: number): void {
    let position = start;
    for (const { 0: written, index } of file.slice(start, end).matchAll(inJsx ? ENTITY : raw ? LINE_END : ESCAPE)) {
      const meant = inJsx ? decodeAsJsx(written) : unescape(written);
      if (meant === undefined) {
        if (!inJsx) invalidEscape ??= [start + index, start + index + written.length];
        continue;
      }
      copy(position, start + index);
      position = start + index + written.length;
      append(meant.replace(HOLE, "\uFFFD"), start + index, position);
    }
    copy(position, end);
  }

  const [first, last] = rangeOf(literal);
  let position = first + 1;
  if (ts.isTemplateExpression(literal)) {
    let open = literal.head.end - "${".length;
    for (const { expression, literal: rest } of literal.templateSpans) {
      cook(position, open);
      position = rest.getStart() + "}".length;
      holes.set(starts.length, expression);
      append(HOLE, open, position);
      open = rest.end - "${".length;
    }
  }
  cook(position, last - 1);

  const quote = file.charAt(first);
  return {
    text,
    holes,
    invalidEscape,
    takesHoles: quote === "`",
    rangeOf(start, end) {
      const from = starts[start] ?? last - 1;
      return [from, end > start ? (ends[end - 1] ?? last - 1) : from];
    },
    spell(plain) {
      if (inJsx) return plain.replaceAll("&", "&amp;").replaceAll(quote, quote === '"' ? "&quot;" : "&apos;");
      return raw ? plain : escapeFor(quote, plain);
    },
  };
}

/** `text` as it is written between `quote`s, with escapes for what cannot be seen. */
export function escapeFor(quote: string, text: string): string {
  return text.replaceAll(/[\\"'`]|\$(?=\{)|(?! )[\p{C}\p{Z}]/gu, (character) => {
    if (character === "\\" || character === quote || (character === "$" && quote === "`")) return `\\${character}`;
    if (/["'`$]/.test(character)) return character;
    const named = [...CONTROL_ESCAPES].find(([letter, meant]) => meant === character && letter !== "0")?.[0];
    const digits = (character.codePointAt(0) ?? 0).toString(16).padStart(4, "0");
    return `\\${named ?? (digits.length > 4 ? `u{${digits}}` : `u${digits}`)}`;
  });
}

function unescape(written: string): string | undefined {
  if (written.startsWith("\r")) return "\n";
  const body = written.slice(1);
  if (/^[\r\n\u2028\u2029]/.test(body)) return "";
  if (!/^[xu1-9]/.test(body)) return CONTROL_ESCAPES.get(body) ?? body;
  const code = Number.parseInt(body.slice(1).replace("{", ""), 16);
  return code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}
