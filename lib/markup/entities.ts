import type * as TS from "typescript";
import type { Edit, Range } from "../edits/text.ts";
import { nearMiss } from "../text/near-miss.ts";
import { definitionOf } from "../types/checker/definition.ts";
import { decodeAsHtml, decodeAsJsx, jsxEntities } from "./entity-names.ts";
import type { TextRun } from "./strings/cursor.ts";
import type { JsxString } from "./strings/jsx-string.ts";

/** An entity that will show as it is written. */
export interface RawEntity {
  readonly range: Range;
  readonly entity: string;
  /** `notDecoded`: nothing is, here. `notJsx`: browsers would decode it. `unknown`: nothing does. */
  readonly kind: "notDecoded" | "notJsx" | "unknown";
  /** What to write for it. */
  readonly edit: Edit | undefined;
  /** The edit is a guess at what was meant. */
  readonly isGuess: boolean;
}

type Decoded = "none" | "jsx" | "html";

/** A stretch of text, and how to write a character in it. */
interface Place {
  readonly text: string;
  readonly decoded: Decoded;
  /** It shows source code, so an entity may be meant to be seen. */
  readonly showsCode?: boolean;
  rangeOf(start: number, end: number): Range;
  spell(characters: string, start: number, end: number): string | undefined;
}

const ENTITY = /&(?:#[xX]?[\da-fA-F]+|[a-zA-Z][a-zA-Z\d]+);?/g;
const UNSAFE_IN_JSX = /[\p{C}\p{Z}\p{M}<>{}&"'\\`$]/gu;

const asNumeric = (characters: string): string =>
  characters.replaceAll(UNSAFE_IN_JSX, (each) => `&#x${(each.codePointAt(0) ?? 0).toString(16).toUpperCase()};`);

/** The raw entities in native JSX text that starts at `offset`. */
export function rawEntitiesInJsx(text: string, offset: number): RawEntity[] {
  return rawEntitiesIn({
    text,
    decoded: "jsx",
    rangeOf: (start, end) => [offset + start, offset + end],
    spell: asNumeric,
  });
}

export function rawEntitiesInString({ host: { dialect, semantics }, text: parsed }: JsxString): RawEntity[] {
  if (!parsed?.source.text.includes("&")) return [];
  const { source, runs } = parsed;
  return runs.flatMap((run) => {
    const { tag } = run.owner ?? {};
    if (run.quote === undefined && /^(?:script|style)$/.test(tag?.name ?? "")) return [];
    const text = source.text.slice(run.start, run.end);
    if (!text.includes("&") || takesHtml(semantics.checker, run)) return [];
    // Solid leaves decoding to the browser's parser, which never sees props or computed values.
    const isScriptString = dialect.name === "solid" && (tag?.kind === "component" || run.joined === true);
    const decoded = isScriptString ? "none" : dialect.entities;
    const canAddHole = source.takesHoles && (dialect.name === "htm" || run.quote === undefined);
    return rawEntitiesIn({
      text,
      decoded,
      showsCode: /^(?:code|pre|kbd|samp)$/.test(tag?.name ?? ""),
      rangeOf: (start, end) => source.rangeOf(run.start + start, run.start + end),
      spell(characters, start, end) {
        if (decoded !== "none") return source.spell(asNumeric(characters));
        if (!needsHole(characters, text.slice(Math.max(0, start - 80), start), text.slice(end, end + 80), run)) {
          return isScriptString && /["\\]/.test(characters) ? undefined : source.spell(characters);
        }
        return canAddHole ? `\${${characters === '"' ? `'"'` : `"${source.spell(characters)}"`}}` : undefined;
      },
    });
  });
}

/** A component that sets `innerHTML` may have the browser decode what it is given. */
function takesHtml(checker: TS.TypeChecker, { owner }: TextRun): boolean {
  const value = owner?.tag.kind === "component" ? owner.tag.value : undefined;
  return value?.kind === "code" && /innerHTML|insertAdjacentHTML/i.test(definitionOf(checker, value.node).getText());
}

/** Whether the parser would read the characters as markup, trim them, or join them into a hole or another entity. */
function needsHole(characters: string, before: string, after: string, { quote }: TextRun): boolean {
  if (characters === "$" || characters === "{")
    return characters === "$" ? after.startsWith("{") : before.endsWith("$");
  if (characters === "&") return /^#?\w+;/.test(after);
  if (quote !== undefined) return quote === "" ? /[ \t\r\n"'=<>/]/.test(characters) : characters === quote;
  const isTrimmed = /\s/.test(characters) && (/\n(?:\s|&\w+;)*$/.test(before) || /^(?:\s|&\w+;)*\n/.test(after));
  return characters.includes("<") || characters === "\n" || isTrimmed;
}

function rawEntitiesIn(place: Place): RawEntity[] {
  const { text, decoded } = place;
  return [...text.matchAll(ENTITY)].flatMap(({ 0: entity, index: start }): RawEntity[] => {
    const end = start + entity.length;
    if (decoded !== "none" && (decoded === "jsx" ? decodeAsJsx : decodeAsHtml)(entity) !== undefined) return [];
    const isWhole = entity.endsWith(";");
    const meant = isWhole ? decodeAsHtml(entity) : decodeAsJsx(`${entity};`);
    const before = text.slice(Math.max(0, start - 200), start);
    // `?a=1&copy=2` is a query, `cut&copy` and `B&Bs;` are prose.
    const isQuery = text[end] === "=" || /\?\S*$/.test(before);
    const isProse = isWhole
      ? /[A-Z]$/.test(before) && /^&[A-Z]/.test(entity)
      : /\w$/.test(before) && entity !== "&nbsp";
    if (isWhole ? meant === undefined && (isQuery || isProse) : meant === undefined || isQuery || isProse) return [];

    const range = place.rangeOf(start, end);
    const guess = meant === undefined ? nearMiss(entity.slice(1, -1), jsxEntities().keys()) : undefined;
    const name = guess === undefined ? (isWhole ? undefined : `${entity};`) : `&${guess};`;
    const characters = meant ?? (name && decodeAsJsx(name));
    const written = name && decoded !== "none" ? name : characters && place.spell(characters, start, end);
    const kind = meant === undefined ? "unknown" : decoded === "none" ? "notDecoded" : "notJsx";
    const isGuess = name !== undefined || (decoded === "none" && place.showsCode === true);
    return [{ range, entity, kind, edit: written ? { range, text: written } : undefined, isGuess }];
  });
}
