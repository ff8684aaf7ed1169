import type * as WrapAnsi from "wrap-ansi";
import { load } from "../../lib/types/load.ts";
import type { Output } from "../shell.ts";
/** Control characters, line separators, and the marks that reorder the text around them. */
const ACTIVE_CHARACTER = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** `##[name]` anywhere in a line is a command to the runners of GitHub and Azure, and so is `##vso[name]` to Azure's. */
const RUNNER_COMMAND = /(?<=##(?:vso)?)\[/g;

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
}

/** Text from a user's file or path as one line that a terminal or a CI log can only show. */
export function printable(text: string): string {
  return text.replaceAll("\t", "  ").replaceAll(ACTIVE_CHARACTER, escaped).replaceAll(RUNNER_COMMAND, escaped);
}

/** A message for standard error. It may have several lines, of which none starts a GitHub command. */
export function asNote(text: string, { isTTY, columns }: Pick<Output, "isTTY" | "columns"> = {}): string {
  const lines = `watertight: ${text}`.split("\n").map(printable).join("\n");
  // A terminal would break a long line wherever it ends.
  const wrapped = isTTY ? wrappedTo(widthOf({ columns }), lines) : lines;
  return `${wrapped.replaceAll(/(?<=^\s*):(?=:)/gm, escaped)}\n`;
}

/** Most runs have no note, and the package takes long to load. */
function wrappedTo(width: number, text: string): string {
  const { default: wrapAnsi } = load("wrap-ansi") as typeof WrapAnsi;
  return wrapAnsi(text, width, { trim: false }).replaceAll(/ +$/gm, "");
}

/** A terminal that does not know its width says 0. */
export function widthOf({ columns }: Pick<Output, "columns">): number {
  return columns ? Math.max(columns, 40) : 80;
}
