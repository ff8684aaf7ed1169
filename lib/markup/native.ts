import type * as TS from "typescript";
import { ts } from "../types/compiler.ts";
import { valueOfProperty } from "../types/syntax/expressions.ts";
import { nameOf, unwrap } from "../types/syntax/nodes.ts";
import { type Attribute, type Child, type Element, rangeOf, type Spread, type Tag, UNKNOWN } from "./element.ts";
import type { Value } from "./element.ts";

const code = (node: TS.Expression | undefined): Value => (node ? { kind: "code", node } : UNKNOWN);

export function elementOfJsx(opening: TS.JsxOpeningLikeElement): Element {
  const whole = ts.isJsxOpeningElement(opening) ? opening.parent : opening;
  return {
    tag: tagOfJsx(opening.tagName),
    tagRange: rangeOf(opening.tagName),
    attributes: opening.attributes.properties.map(attributeOfJsx),
    children: ts.isJsxElement(whole) ? whole.children.flatMap(childOfJsx) : [],
  };
}

/** The element that `createElement(tag, props, ...children)` makes. */
export function elementOfCall({ arguments: [tag, props, ...children] }: TS.CallExpression): Element | undefined {
  if (!tag) return undefined;
  return {
    tag: ts.isStringLiteralLike(tag)
      ? { kind: "intrinsic", name: tag.text }
      : { kind: "component", name: tag.getText(), value: code(tag) },
    tagRange: rangeOf(tag),
    attributes: props ? attributesOfProps(props) : [],
    children: children.map((child) => ({ range: rangeOf(child), value: code(child) })),
  };
}

/** The members of an object literal, as the attributes that they stand for. */
export function attributesOfObject(object: TS.ObjectLiteralExpression): (Attribute | Spread)[] {
  return object.properties.map((member) => {
    const range = rangeOf(member);
    if (ts.isSpreadAssignment(member)) return { kind: "spread", range, value: code(member.expression) };
    const name = nameOf(member.name);
    if (name === undefined) return { kind: "spread", range, value: UNKNOWN };
    const value = code(valueOfProperty(member));
    return { kind: "attribute", name, nameRange: rangeOf(member.name), range, value };
  });
}

function attributesOfProps(props: TS.Expression): (Attribute | Spread)[] {
  const inner = unwrap(props);
  if (inner.kind === ts.SyntaxKind.NullKeyword) return [];
  if (ts.isObjectLiteralExpression(inner)) return attributesOfObject(inner);
  return [{ kind: "spread", range: rangeOf(props), value: ts.isSpreadElement(props) ? UNKNOWN : code(props) }];
}

function tagOfJsx(node: TS.JsxTagNameExpression): Tag {
  const name = node.getText();
  return ts.isJsxNamespacedName(node) || (ts.isIdentifier(node) && /^[a-z]|-/.test(name))
    ? { kind: "intrinsic", name }
    : { kind: "component", name, value: code(node) };
}

function attributeOfJsx(node: TS.JsxAttributeLike): Attribute | Spread {
  const range = rangeOf(node);
  if (ts.isJsxSpreadAttribute(node)) return { kind: "spread", range, value: code(node.expression) };
  const { name, initializer } = node;
  return { kind: "attribute", name: name.getText(), nameRange: rangeOf(name), range, value: valueOfJsx(initializer) };
}

function valueOfJsx(node: TS.JsxAttributeValue | undefined): Value {
  if (!node) return { kind: "literal", value: true };
  if (ts.isStringLiteral(node)) return { kind: "text", text: node.text };
  return code(ts.isJsxExpression(node) ? node.expression : node);
}

function childOfJsx(node: TS.JsxChild): Child[] {
  if (ts.isJsxText(node)) {
    const value = { kind: "text", text: node.text } as const;
    return node.containsOnlyTriviaWhiteSpaces ? [] : [{ range: [node.pos, node.end], value }];
  }
  return ts.isJsxExpression(node) && !node.expression ? [] : [{ range: rangeOf(node), value: valueOfJsx(node) }];
}
