import type { Element, Host } from "../../markup/element.ts";
import { ts } from "../../types/compiler.ts";
import { hasExactTypes, isJavaScript } from "./exactness.ts";
import type { Component } from "../components/definition.ts";

/** Whether `tsc` checks the names of an element's plain attributes. */
export function isCheckedByTsc(
  { tag }: Element,
  { semantics, site, dialect }: Host,
  component: Component | undefined,
): boolean {
  if (dialect || (ts.isCallExpression(site) && tag.kind === "intrinsic") || isUntypedForTsc(component)) return false;
  return semantics.typed ? hasExactTypes(semantics) : !isJavaScript(site);
}

/** The props of a JavaScript component are `any` to `tsc` unless JSDoc, or destructuring with no rest, shows them. */
function isUntypedForTsc(component: Component | undefined): boolean {
  if (!component || !isJavaScript(component.end) || component.isAnnotated) return false;
  const { body, end } = component;
  if (!body) return ts.isCallExpression(end) || ts.isTaggedTemplateExpression(end);
  if (ts.isClassLike(body)) return !ts.getJSDocAugmentsTag(body);
  const [parameter] = body.parameters;
  if (!parameter || ts.getJSDocType(parameter)) return false;
  return !ts.isObjectBindingPattern(parameter.name) || parameter.name.elements.some((each) => each.dotDotDotToken);
}
