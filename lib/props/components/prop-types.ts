import type * as TS from "typescript";
import { packageExportOf } from "../../markup/packages.ts";
import { definitionOf } from "../../types/checker/definition.ts";
import { ts } from "../../types/compiler.ts";
import { memberOf, nameOf } from "../../types/syntax/nodes.ts";
import type { Prop } from "../taken/shape.ts";
import type { Kind } from "../types/kinds.ts";

const KINDS = new Map<string, Kind>([
  ["string", "string"],
  ["number", "number"],
  ["bool", "boolean"],
  ["func", "function"],
  ["array", "array"],
  ["arrayOf", "array"],
  ["object", "object"],
  ["objectOf", "object"],
  ["shape", "object"],
  ["exact", "object"],
  ["element", "object"],
]);
const MAX_DEPTH = 8;

/** The members of an object such as `propTypes` or `defaultProps`. Undefined where some are not to be seen. */
export function membersOf(checker: TS.TypeChecker, node: TS.Node, depth = 0): Map<string, TS.Node> | undefined {
  const object = definitionOf(checker, node);
  if (!ts.isObjectLiteralExpression(object) || depth > MAX_DEPTH) return undefined;
  const members = new Map<string, TS.Node>();
  for (const member of object.properties) {
    const name = nameOf(member.name);
    const more = ts.isSpreadAssignment(member) ? membersOf(checker, member.expression, depth + 1) : undefined;
    if (name !== undefined) members.set(name, ts.isPropertyAssignment(member) ? member.initializer : member);
    else if (!more) return undefined;
    for (const [key, value] of more ?? []) members.set(key, value);
  }
  return members;
}

/** The names in such an object that can be seen, though it may have more. */
export function listedMembersOf(checker: TS.TypeChecker, node: TS.Node): string[] {
  const object = definitionOf(checker, node);
  if (!ts.isObjectLiteralExpression(object)) return [];
  return object.properties.flatMap((member) =>
    ts.isSpreadAssignment(member)
      ? [...(membersOf(checker, member.expression)?.keys() ?? [])]
      : (nameOf(member.name) ?? []),
  );
}

/** The prop that a validator such as `PropTypes.number.isRequired` declares. */
export function propOfValidator(checker: TS.TypeChecker, name: string, validator: TS.Node): Prop {
  const member = memberOf(validator);
  const required = member?.name === "isRequired";
  return { name, required, ...valuesOf(checker, required ? member.object : validator) };
}

function valuesOf(checker: TS.TypeChecker, validator: TS.Node): Pick<Prop, "kinds" | "oneOf"> {
  const [callee, argument] = ts.isCallExpression(validator)
    ? [validator.expression, validator.arguments[0]]
    : [validator];
  const found = ts.isExpression(callee) ? packageExportOf(checker, callee) : undefined;
  const name = found?.module === "prop-types" ? found.name.replace(/^PropTypes\./, "") : "";
  const kind = KINDS.get(name);
  if (kind) return { kinds: new Set([kind]) };
  if (!argument || !ts.isArrayLiteralExpression(argument)) return {};
  const { elements } = argument;
  if (name === "oneOf" && elements.every((each) => ts.isStringLiteralLike(each) || ts.isNumericLiteral(each))) {
    const oneOf = elements.map((each) => (ts.isStringLiteralLike(each) ? each.text : Number(each.getText())));
    return { oneOf, kinds: new Set(oneOf.map((each) => (typeof each === "string" ? "string" : "number"))) };
  }
  const options = name === "oneOfType" ? elements.map((each) => valuesOf(checker, each).kinds) : [undefined];
  return options.includes(undefined) ? {} : { kinds: new Set(options.flatMap((kinds) => [...(kinds ?? [])])) };
}
