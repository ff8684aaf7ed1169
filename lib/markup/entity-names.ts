import type * as Html4 from "character-entities-html4";
import type * as Entities from "entities/decode";
import { load } from "../types/load.ts";

let jsxNames: ReadonlyMap<string, string> | undefined;

/** The 253 names that JSX compilers decode: those of HTML 4, and `apos`. */
export function jsxEntities(): ReadonlyMap<string, string> {
  jsxNames ??= new Map([
    ...Object.entries((load("character-entities-html4") as typeof Html4).characterEntitiesHtml4),
    ["apos", "'"],
  ]);
  return jsxNames;
}

/** The character that a JSX compiler makes of `&name;` or `&#1;`. */
export function decodeAsJsx(entity: string): string | undefined {
  const [, decimal, hex, name] = /^&(?:#(\d+)|#x([\da-fA-F]+)|(\w+));$/.exec(entity) ?? [];
  if (name) return jsxEntities().get(name);
  const code = hex ? Number.parseInt(hex, 16) : Number(decimal);
  return code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

/** The characters that a browser makes of it. */
export function decodeAsHtml(entity: string): string | undefined {
  const decoded = (load("entities/decode") as typeof Entities).decodeHTMLAttribute(entity);
  return decoded === entity ? undefined : decoded;
}
