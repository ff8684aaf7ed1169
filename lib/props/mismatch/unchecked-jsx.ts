import type { Attribute, Element, Host } from "../../markup/element.ts";
import { ts } from "../../types/compiler.ts";
import { staticOf } from "../components/definition.ts";
import { componentAt, receiverAt } from "../taken/receiver.ts";
import { hasExactTypes, isJavaScript } from "../types/exactness.ts";
import { isCheckedByTsc } from "../types/left-to-tsc.ts";
import { mismatchOf, type Mistyped } from "./mismatch.ts";

// Native JSX and `createElement` are for `tsc` to check. Where it does not, only what is written out plainly is judged.

/** The props that `propTypes` requires and an element lacks. */
export function missingInJsx(element: Element, host: Host): readonly string[] {
  if (element.attributes.some(({ kind }) => kind === "spread")) return [];
  const component = componentAt(element, host);
  if (!component?.body || isCheckedByTsc(element, host, component) || !staticOf(component, "propTypes")) return [];
  if (receiverAt(element, host)?.source !== "propTypes") return [];
  const attributes = element.attributes.map((each) => ({ ...each, value: { kind: "unknown" } as const }));
  return mismatchOf({ ...element, attributes }, host).missing;
}

/** The literals that a component's `propTypes` or JSDoc rules out. */
export function mistypedInJsx(element: Element, host: Host): readonly Mistyped[] {
  const attributes = element.attributes.filter((each) => each.kind === "attribute").filter(isLiteral);
  const component = attributes.length > 0 ? componentAt(element, host) : undefined;
  if (!component?.body || !isJavaScript(component.body) || isCheckedByTsc(element, host, component)) return [];
  return mismatchOf({ ...element, attributes, children: [] }, host).mistyped;
}

/** Text for a tag's `style` or a handler, on which React throws. */
export function textForReact({ tag, attributes }: Element, { semantics }: Host): Mistyped[] {
  // A custom element takes any attribute.
  if (tag.name.includes("-") || hasExactTypes(semantics)) return [];
  return attributes.flatMap((attribute) => {
    if (attribute.kind === "spread" || !isText(attribute)) return [];
    const { name, range } = attribute;
    const expected = name === "style" ? "object" : /^on[A-Z]/.test(name) ? "function" : undefined;
    return expected ? { name, range, expected, actual: "string" } : [];
  });
}

function isText({ value }: Attribute): boolean {
  if (value.kind !== "code") return value.kind === "text" && value.text !== "";
  return ts.isTemplateExpression(value.node) || (ts.isStringLiteralLike(value.node) && value.node.text !== "");
}

function isLiteral({ value }: Attribute): boolean {
  if (value.kind !== "code") return true;
  const { node } = value;
  return (
    ts.isLiteralExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isArrowFunction(node)
  );
}
