import type { Edit } from "../../edits/text.ts";
import type { Attribute } from "../../markup/element.ts";
import { ts } from "../../types/compiler.ts";
import { accepts, type Given } from "../values/prop-accepts.ts";
import { hasExactTypes } from "../types/exactness.ts";
import type { Audience } from "./taken-names.ts";

/** Gives an attribute, or a key of a spread object, the name `meant`, if its value then compiles. */
export function rename(
  { host, shapes }: Audience,
  { name, nameRange: range, value }: Attribute,
  meant: string,
): Edit | undefined {
  const { checker } = host.semantics;
  const key = value.kind === "code" ? value.node.parent : undefined;
  const inObject = key !== undefined && ts.isObjectLiteralElement(key) && ts.isObjectLiteralExpression(key.parent);
  if (!(inObject ? /^[\w$]+$/ : /^[\w$-]+$/).test(meant)) return undefined;

  let given: Given = value;
  if (inObject && value.kind === "code" && (range[0] < host.site.pos || range[0] > host.site.end)) {
    // A constant is held to its own type, or else widens its literals.
    if (ts.findAncestor(key, ts.isVariableDeclaration)?.type) return undefined;
    given = { kind: "member", type: checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(value.node)) };
  }
  const fits = shapes.some((shape) => {
    const prop = shape.props.get(meant);
    return prop !== undefined && accepts(host, shape, prop, given);
  });
  if (!fits && !host.dialect && hasExactTypes(host.semantics)) return undefined;
  return { range, text: key && ts.isShorthandPropertyAssignment(key) ? `${meant}: ${name}` : meant };
}
