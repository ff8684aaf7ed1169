import type * as TS from "typescript";
import { ts } from "../types/compiler.ts";
import { calleeName } from "../types/syntax/calls.ts";

// The markup around a piece of code, in any file. Templates are only skimmed: a `<` or `/>` in their text can mislead.

/** The expression that names an element's component; `undefined` for an HTML tag or a fragment. */
export type ComponentTag = TS.Node | undefined;

export function componentTagOf({ tagName }: TS.JsxOpeningLikeElement): ComponentTag {
  return /^[a-z][^.]*$/.test(tagName.getText()) ? undefined : tagName;
}

/** The tags that the parent of `node` has open around it, the nearest first. */
export function tagsAround(node: TS.Node): ComponentTag[] {
  const { parent } = node;
  if (ts.isTemplateSpan(node)) return tagsOpenAt(node);
  if (ts.isCallExpression(parent) && /^(?:h|createElement)$/.test(calleeName(parent) ?? "")) {
    const [tag] = parent.arguments;
    return tag && tag !== node ? [ts.isStringLiteralLike(tag) ? undefined : tag] : [];
  }
  if (ts.isJsxFragment(parent)) return [undefined];
  const opening = ts.isJsxElement(parent) ? parent.openingElement : parent;
  return ts.isJsxOpeningLikeElement(opening) && opening !== node ? [componentTagOf(opening)] : [];
}

function tagsOpenAt(hole: TS.TemplateSpan): ComponentTag[] {
  const { head, templateSpans: spans } = hole.parent;
  const open: ComponentTag[] = [];
  let { text } = head;
  for (const span of spans) {
    for (const [mark] of text.matchAll(/<\/\/?|\/>|<[a-zA-Z]/g)) {
      if (mark.includes("/")) open.pop();
      else open.push(undefined);
    }
    if (span === hole) break;
    if (text.endsWith("<")) open.push(span.expression);
    text = span.literal.text;
  }
  return open.reverse();
}

/** The attribute whose whole value an expression is, in JSX or in a template. */
export function attributeFilledBy({ parent }: TS.Node): { name: string; component: ComponentTag } | undefined {
  if (ts.isJsxExpression(parent) && ts.isJsxAttribute(parent.parent)) {
    return { name: parent.parent.name.getText(), component: componentTagOf(parent.parent.parent.parent) };
  }
  if (!ts.isTemplateSpan(parent)) return undefined;
  const before = parent.getSourceFile().text.slice(Math.max(0, parent.pos - 80), parent.pos);
  const name = /\s([\w-]+)=["']?\$\{$/.exec(before)?.[1];
  return name === undefined ? undefined : { name, component: tagsOpenAt(parent)[0] };
}
