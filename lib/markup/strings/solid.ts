import type { Element, Value } from "../element.ts";
import type { Cursor, OpeningTag, TextRun, Token } from "./cursor.ts";
import { HOLE } from "./source.ts";
import { isVoidTag } from "./void-tags.ts";

/** Solid finds the holes of a quoted value only in this much of it. */
const READABLE_VALUE = /^[\w\s\uFFFC]*(?=['")]|$)/;
/** What breaks a string of JavaScript, into which Solid pastes text as it stands. */
const BREAKS_STRING = /["\\\r\n]/;
const PREFIX = /^(?:attr|prop|bool|class|style|on|oncapture):/;

/** Reports what is sound markup, but is misread by the patterns with which Solid turns a template into code. */
export function checkForSolid(cursor: Cursor, tokens: readonly Token[], tags: readonly OpeningTag[]): void {
  checkStart(cursor, tokens);
  for (const run of cursor.runs) (run.quote === undefined ? checkText : checkValue)(cursor, run);
  const lastContent = tokens.findLast((token) => token.kind !== "close" && !isSpace(token));
  const end = !lastContent
    ? 0
    : lastContent.kind === "content"
      ? lastContent.child.range[0]
      : cursor.rangeOf(lastContent.start)[0];
  for (const tag of tags) {
    if (tag.element.tag.kind === "fragment") checkFragment(cursor, tag, end);
    else if (tag.element.tag.kind === "intrinsic") {
      checkNames(cursor, tag.element);
      checkSelfClosed(cursor, tag, end);
    }
  }
}

const isBlank = (value: Value): boolean => value.kind === "text" && value.text.trim() === "";
const isSpace = (token: Token): boolean => token.kind === "content" && isBlank(token.child.value);

const hasSpread = (element: Element | undefined): boolean =>
  element?.attributes.some(({ kind }) => kind === "spread") === true;

function checkStart(cursor: Cursor, tokens: readonly Token[]): void {
  const [first] = tokens;
  if (first?.kind === "content" && first.run?.start === 0 && !isSpace(first)) {
    cursor.faults.push({ kind: "leadingText", range: first.child.range });
  } else if (/^\s*(?:\uFFFC|<!--[^>\uFFFC]*-->)?\s*$/.test(cursor.text)) cursor.fault("noTag", 0, cursor.text.length);
}

/** With a spread, `<div />` reaches the browser as it is written, and the browser leaves it open. */
function checkSelfClosed(cursor: Cursor, token: OpeningTag, lastContent: number): void {
  const { element, start, end, selfClosing } = token;
  const { parent, tag } = element;
  if (!selfClosing || !hasSpread(element) || isVoidTag(token) || parent?.tag.kind !== "intrinsic") return;
  for (let outer: Element | undefined = parent; outer; outer = outer.parent)
    if (/^(?:svg|g|math)$/.test(outer.tag.name)) return;
  const [from] = cursor.rangeOf(start);
  const [next, other] = parent.children.filter(({ range, value }) => range[0] > from && !isBlank(value));
  // One last value is appended to the parent, which is where it belongs.
  const isInserted =
    next?.value.kind === "code" || (next?.value.kind === "element" && next.value.element.tag.kind === "component");
  if ((!next || (isInserted && !other)) && (parent.tag.name !== tag.name || from >= lastContent)) return;
  const slash = start + cursor.text.slice(start, end).search(/\s*\/\s*>$/);
  cursor.fault("selfClosedWithSpread", start, end, {
    data: { name: tag.name },
    fix: [cursor.edit(slash, end, `></${tag.name}>`)],
  });
}

/** The text of a tag goes through the browser's parser. That of a component, or between roots, becomes code. */
function checkText(cursor: Cursor, { start, end, owner }: TextRun): void {
  if (start === 0 || owner?.tag.kind === "intrinsic" || owner?.damaged) return;
  const written = cursor.text.slice(start, end);
  // White space is folded before a tag or hole, and after one.
  const kept = end === cursor.text.length && written.trim() ? written.trimStart() : written.trim();
  const from = start + written.indexOf(kept);
  if (BREAKS_STRING.test(kept)) cursor.fault("pastedText", from, from + kept.trimEnd().length);
}

function checkValue(cursor: Cursor, { start, end, quote, owner }: TextRun): void {
  const written = cursor.text.slice(start, end);
  if (written === HOLE || owner?.damaged) return;
  const isComponent = owner?.tag.kind === "component";
  if (!written.includes(HOLE)) {
    if (isComponent && BREAKS_STRING.test(written)) cursor.fault("pastedText", start, end);
  } else if (isComponent) cursor.fault("joinedProp", start, end);
  else if (!quote || written.includes(HOLE, READABLE_VALUE.exec(written)?.[0].length ?? 0)) {
    cursor.fault("joinedValue", start, end);
  } else if (hasSpread(owner)) cursor.fault("joinedBesideSpread", start, end);
  else if (BREAKS_STRING.test(written)) cursor.fault("pastedText", start, end);
}

/** Solid passes over `<>` with the text after it, and lets `</>` close the tag around. At the very end, that does no harm. */
function checkFragment(cursor: Cursor, { start, end, closer }: OpeningTag, lastContent: number): void {
  const losesText = cursor.peek(/\s*[^\s<\uFFFC]/y, end) !== "";
  if (losesText || (closer && cursor.rangeOf(closer.start)[0] < lastContent)) cursor.fault("noFragment", start, end);
}

function checkNames(cursor: Cursor, element: Element): void {
  const isSpread = hasSpread(element);
  for (const attribute of element.attributes) {
    if (attribute.kind === "spread") continue;
    const { name, nameRange: range, value } = attribute;
    const hasHole = value.kind === "code" || value.kind === "joined";
    const kind = name.startsWith("use:")
      ? "namedDirective"
      : !hasHole && PREFIX.test(name)
        ? "prefixWithoutHole"
        : value.kind === "code" && isSpread && /[^\w$]/.test(name)
          ? "nameBesideSpread"
          : undefined;
    if (kind) cursor.faults.push({ kind, range, data: { name } });
  }
}
