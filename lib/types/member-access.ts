import { AST_NODE_TYPES, type TSESTree } from "@typescript-eslint/utils";
import type * as TS from "typescript";
import { ts } from "./compiler.ts";

/** The fixed name of a key or of an accessed member: `a`, `"a"`, `["a"]` or `#a`. */
export function keyNameOf(key: TSESTree.Node, computed: boolean): string | undefined {
  if (key.type === AST_NODE_TYPES.Identifier) return computed ? undefined : key.name;
  if (key.type === AST_NODE_TYPES.PrivateIdentifier) return `#${key.name}`;
  if (key.type === AST_NODE_TYPES.Literal) return String(key.value);
  const isPlainTemplate = key.type === AST_NODE_TYPES.TemplateLiteral && key.expressions.length === 0;
  return isPlainTemplate ? (key.quasis[0]?.value.cooked ?? undefined) : undefined;
}

/** The properties called `name` in a type, one for each side of a union that has it. */
export function propertiesNamed(checker: TS.TypeChecker, type: TS.Type, name: string): TS.Symbol[] {
  const apparent = checker.getApparentType(type);
  const sides = apparent.isUnion() ? apparent.types : [apparent];
  return sides.flatMap((side) => checker.getPropertyOfType(checker.getApparentType(side), name) ?? []);
}

/**
 * The type of the object that `key` is read from or written for: the `a` of `a.key` and `{ key } = a`, or the type
 * that is expected of `{ key: 1 }`.
 */
export function receiverTypeOf(checker: TS.TypeChecker, key: TS.Node): TS.Type | undefined {
  const member = ts.isComputedPropertyName(key.parent) ? key.parent.parent : key.parent;
  if (ts.isPropertyAccessExpression(member) || ts.isElementAccessExpression(member))
    return checker.getTypeAtLocation(member.expression);
  const { parent: holder } = member;
  if (ts.isObjectBindingPattern(holder)) return checker.getTypeAtLocation(holder);
  if (!ts.isObjectLiteralExpression(holder)) return undefined;
  const { parent } = holder;
  const isTarget = ts.isBinaryExpression(parent) && parent.left === holder;
  return isTarget ? checker.getTypeAtLocation(parent.right) : checker.getContextualType(holder);
}

/** The declarations of the member that `key` names. There are none on `any`, or for an index signature. */
export function declarationsBehind(checker: TS.TypeChecker, key: TS.Node, name: string): TS.Declaration[] {
  const receiver = receiverTypeOf(checker, key);
  return receiver ? propertiesNamed(checker, receiver, name).flatMap(({ declarations = [] }) => declarations) : [];
}
