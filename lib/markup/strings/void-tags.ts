import type { ClosingTag, Cursor, OpeningTag, Token } from "./cursor.ts";

/** The list of Solid and of react-jsx-parser alike. HTML's older void tags, such as `image`, are SVG's or nobody's. */
const VOID_TAGS = /^(?:area|base|br|col|embed|hr|img|input|keygen|link|menuitem|meta|param|source|track|wbr)$/i;

export function isVoidTag({ element: { tag } }: OpeningTag): boolean {
  return tag.kind === "intrinsic" && VOID_TAGS.test(tag.name);
}

/**
 * Closes the void tags that have no closing tag, and reports them where the parser would not.
 * `surplus` is the number of closing tags less that of opening tags.
 */
export function closeVoidTags(cursor: Cursor, tokens: readonly Token[], surplus: number): void {
  const isOpenVoid = (token: Token): token is OpeningTag =>
    token.kind === "open" && !token.selfClosing && isVoidTag(token);
  const voids = tokens.filter(isOpenVoid);
  // Then `</input>` closes the tag around it.
  if (cursor.dialect.closesVoidTags) for (const token of voids) token.selfClosing = true;
  if (cursor.dialect.closesVoidTags || voids.length === 0) return;

  const unpaired = withoutNamedCloser(tokens, new Set(voids));
  const closers = nextClosers(tokens);
  const isClosedShort = (token: OpeningTag): boolean => closers.has(token) && closers.get(token)?.name === undefined;
  const isEmpty = (token: OpeningTag): boolean => closers.get(token)?.start === token.end;
  const claimants = unpaired.filter(isClosedShort).sort((a, b) => Number(isEmpty(b)) - Number(isEmpty(a)));
  // Each `<//>` that no other tag needs closes one of these, as in `<link>${url}<//>`.
  const paired = claimants.slice(0, Math.max(0, surplus + unpaired.length));
  const isCertain = paired.every(isEmpty);
  const closed = new Set(paired);
  for (const token of unpaired) {
    if (closed.has(token)) continue;
    token.selfClosing = true;
    if (token.doubtful || cursor.dialect.mayCloseVoidTags) continue;
    const slash = /\s/.test(cursor.text.charAt(token.end - 2)) ? "/" : " /";
    const fix = isCertain || !isClosedShort(token) ? [cursor.edit(token.end - 1, token.end - 1, slash)] : undefined;
    cursor.fault("voidTag", token.start, token.end, { data: { name: token.element.tag.name }, fix });
  }
}

function withoutNamedCloser(tokens: readonly Token[], voids: Set<OpeningTag>): OpeningTag[] {
  const latest = new Map<string | undefined, OpeningTag>();
  for (const token of tokens) {
    if (token.kind === "open" && voids.has(token)) latest.set(token.element.tag.name.toLowerCase(), token);
    const paired = token.kind === "close" ? latest.get(token.name?.toLowerCase()) : undefined;
    if (paired) voids.delete(paired);
  }
  return [...voids];
}

/** The closing tag that each opening tag would get from a parser that reads no names. */
function nextClosers(tokens: readonly Token[]): Map<OpeningTag, ClosingTag> {
  const closers = new Map<OpeningTag, ClosingTag>();
  const open: OpeningTag[] = [];
  for (const token of tokens) {
    if (token.kind === "open" && !token.selfClosing) open.push(token);
    const opener = token.kind === "close" ? open.pop() : undefined;
    if (opener && token.kind === "close") closers.set(opener, token);
  }
  return closers;
}
