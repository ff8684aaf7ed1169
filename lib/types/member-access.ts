import type * as TS from "typescript";
import { ts } from "./compiler.ts";

/** Whether `node` names a member in an access, an object literal or a destructuring pattern. */
export function isKey(node: TS.Node): boolean {
  const { parent } = node;
  if (ts.isBindingElement(parent))
    return (
      ts.isObjectBindingPattern(parent.parent) &&
      !parent.dotDotDotToken &&
      (parent.propertyName ?? parent.name) === node
    );
  if (ts.isElementAccessExpression(parent)) return parent.argumentExpression === node && !ts.isIdentifier(node);
  return (ts.isPropertyAccessExpression(parent) || ts.isObjectLiteralElement(parent)) && parent.name === node;
}

/** Whether `key` also names a variable, as in `{ key }`. */
export function isShorthand({ parent }: TS.Node): boolean {
  return ts.isShorthandPropertyAssignment(parent) || (ts.isBindingElement(parent) && !parent.propertyName);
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
