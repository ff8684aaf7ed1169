import type { Attribute, Host } from "../../markup/element.ts";
import { ts } from "../../types/compiler.ts";
import type { Shape } from "../taken/shape.ts";
import { type Audience, isAlwaysAllowed } from "./taken-names.ts";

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
