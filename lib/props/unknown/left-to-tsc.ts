import type { Attribute, Element, Host } from "../../markup/element.ts";
import { ts } from "../../types/compiler.ts";
import { hasExactTypes, isJavaScript } from "../types/exactness.ts";
import type { Component } from "../components/definition.ts";
import { type Audience, isAlwaysAllowed } from "./taken-names.ts";
import type { Shape } from "../taken/shape.ts";

/** Whether `tsc` checks the names of an element's plain attributes. */
export function isCheckedByTsc(
  { tag }: Element,
  { semantics, site, dialect }: Host,
  component: Component | undefined,
): boolean {
  if (dialect || (ts.isCallExpression(site) && tag.kind === "intrinsic") || isUntypedForTsc(component)) return false;
  return semantics.typed ? hasExactTypes(semantics) : !isJavaScript(site);
}

/** In JSX, though not in the object that `createElement` is given, `tsc` lets any hyphenated name pass. */
export function isHyphenatedInJsx({ name }: Attribute, { site }: Host): boolean {
  return name.includes("-") && !isAlwaysAllowed(name) && !ts.isCallExpression(site);
}

/** `tsc` does report a spread that has nothing in common with props that are all optional. */
export function isWeakTypeError({ element, host, shapes }: Audience, passed: ReadonlySet<string>): boolean {
  const { children, attributes } = element;
  if (ts.isCallExpression(host.site) || children.length > 0 || attributes.some(({ kind }) => kind === "attribute"))
    return false;
  const isWeak = ({ props }: Shape): boolean =>
    props.size > 0 && [...props.values()].every(({ name, required }) => !required && !passed.has(name));
  return shapes.every(isWeak) && [...passed].every((name) => !isAlwaysAllowed(name) && !name.includes("-"));
}

/** The props of a JavaScript component are `any` to `tsc` unless JSDoc or destructuring shows them. */
function isUntypedForTsc(component: Component | undefined): boolean {
  const body = component?.body;
  if (!body || !isJavaScript(body) || component.isAnnotated) return false;
  if (ts.isClassLike(body)) return !ts.getJSDocAugmentsTag(body);
  const [parameter] = body.parameters;
  return parameter !== undefined && ts.isIdentifier(parameter.name) && !ts.getJSDocType(parameter);
}
