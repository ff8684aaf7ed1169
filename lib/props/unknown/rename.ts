import type * as TS from "typescript";
import type { Edit } from "../../edits/text.ts";
import type { Attribute } from "../../markup/element.ts";
import { ts } from "../../types/compiler.ts";
import { hasExactTypes } from "../types/exactness.ts";
import { accepts, type Given } from "../values/prop-accepts.ts";
import type { Audience } from "./taken-names.ts";

/** Gives an attribute, or a key of a spread object, the name `meant`, if its value then compiles. */
export function rename({ host, shapes }: Audience, attribute: Attribute, meant: string): Edit | undefined {
  const { checker } = host.semantics;
  const { nameRange: range, value } = attribute;
  const key = keyOf(attribute);
  let given: Given = value;
  if (key && value.kind === "code" && (range[0] < host.site.pos || range[0] > host.site.end)) {
    // A constant is held to its own type, or else widens its literals.
    if (ts.findAncestor(key, ts.isVariableDeclaration)?.type) return undefined;
    given = { kind: "member", type: checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(value.node)) };
  }
  const fits = shapes.some((shape) => {
    const prop = shape.props.get(meant);
    return prop !== undefined && accepts(host, shape, prop, given);
  });
  return !fits && !host.dialect && hasExactTypes(host.semantics) ? undefined : renameUnchecked(attribute, meant);
}

/** The same where `tsc` will not judge the value. */
export function renameUnchecked(attribute: Attribute, meant: string): Edit | undefined {
  const key = keyOf(attribute);
  if (!(key ? /^[\w$]+$/ : /^[\w$-]+$/).test(meant)) return undefined;
  const isShorthand = key !== undefined && ts.isShorthandPropertyAssignment(key);
  return { range: attribute.nameRange, text: isShorthand ? `${meant}: ${attribute.name}` : meant };
}

/** The member of an object literal that stands for an attribute. */
function keyOf({ value }: Attribute): TS.Node | undefined {
  const key = value.kind === "code" ? value.node.parent : undefined;
  return key && ts.isObjectLiteralElement(key) && ts.isObjectLiteralExpression(key.parent) ? key : undefined;
}
