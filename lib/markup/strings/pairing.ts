import type { ClosingTag, Cursor, OpeningTag, Token } from "./cursor.ts";
import { closeVoidTags } from "./void-tags.ts";

/** The control tags that part the branches of another, and need no closing tag. */
export const BRANCH_OWNERS: ReadonlyMap<string, string> = new Map([
  ["elseif", "if"],
  ["else", "if"],
  ["case", "switch"],
  ["default", "switch"],
]);

/** HTML lets these end where the next one starts, so two in a row are two slips. */
const OPTIONAL_END = /^(?:li|dt|dd|p|option|td|th|tr)$/;
/** How many opening tags are tried as the one that lost its slash. Each try reads all the tags. */
const MAX_TRIES = 32;

export const isBranch = ({ element: { tag } }: OpeningTag): boolean =>
  tag.kind === "control" && BRANCH_OWNERS.has(tag.name);

export function closes(cursor: Cursor, { name }: ClosingTag, { element: { tag } }: OpeningTag): boolean {
  if (name === undefined || name === tag.name) return true;
  if (cursor.dialect.values === "braces") return false;
  // A computed tag has no name to repeat.
  const isComputed = tag.kind === "component" && !/^[A-Z][\w$.]*$|^[\w$]+\.[\w$.]+$/.test(tag.name);
  return isComputed || (tag.kind === "intrinsic" && name.toLowerCase() === tag.name.toLowerCase());
}

/** Closing tags less opening tags: which of the two is in short supply tells what a mismatch means. */
export function surplusOf(tokens: readonly Token[]): number {
  let surplus = 0;
  for (const token of tokens) {
    if (token.kind === "close") surplus++;
    else if (token.kind === "open" && !token.selfClosing && !isBranch(token)) surplus--;
  }
  return surplus;
}

/** Settles which tags need a partner, before any are nested: void tags, damaged tags, and `<b>` meant as `</b>`. */
export function settlePairs(cursor: Cursor, written: readonly Token[]): Token[] {
  const tokens = withoutBranchClosers(written);
  closeVoidTags(cursor, tokens, surplusOf(tokens));
  let surplus = surplusOf(tokens);
  for (const token of tokens) {
    if (token.kind !== "open" || !token.doubtful || (token.selfClosing ? surplus <= 0 : surplus >= 0)) continue;
    token.selfClosing = !token.selfClosing;
    surplus += token.selfClosing ? 1 : -1;
  }
  if (surplus === -2) restoreSlash(cursor, tokens);
  return tokens;
}

function withoutBranchClosers(tokens: readonly Token[]): Token[] {
  const branches = new Set<string | undefined>();
  return tokens.filter((token) => {
    if (token.kind === "open" && isBranch(token)) branches.add(token.element.tag.name);
    return token.kind !== "close" || !branches.has(token.name);
  });
}

/** Finds the opening tag that, read as a closing tag, makes everything fit. */
function restoreSlash(cursor: Cursor, tokens: Token[]): void {
  const open: OpeningTag[] = [];
  const suspects: [number, OpeningTag][] = [];
  for (const [index, token] of tokens.entries()) {
    if (token.kind === "close") open.pop();
    if (token.kind !== "open" || token.selfClosing || isBranch(token)) continue;
    const { tag, attributes } = token.element;
    const next = tokens[index + 1];
    const startsItem = OPTIONAL_END.test(tag.name) && next?.kind === "content";
    if (open.at(-1)?.element.tag.name === tag.name && attributes.length === 0 && !startsItem) {
      suspects.push([index, token]);
    }
    open.push(token);
  }
  for (const [index, { element, start, end }] of suspects.slice(-MAX_TRIES).reverse()) {
    const closer: ClosingTag = { kind: "close", name: element.tag.name, start, end };
    if (!isBalanced(cursor, tokens.with(index, closer))) continue;
    tokens[index] = closer;
    cursor.fault("missingSlash", start, end, { data: { name: element.tag.name } });
    return;
  }
}

function isBalanced(cursor: Cursor, tokens: readonly Token[]): boolean {
  const open: OpeningTag[] = [];
  return tokens.every((token) => {
    if (token.kind === "open" && !token.selfClosing && !isBranch(token)) open.push(token);
    if (token.kind !== "close") return true;
    const opener = open.pop();
    return opener !== undefined && closes(cursor, token, opener);
  });
}
