import type * as TS from "typescript";
import { cachedBy, remember } from "../cache.ts";
import { ts, tsutils } from "../compiler.ts";
import { nameOf, walk } from "../syntax/nodes.ts";
import { isAssignment } from "../syntax/scopes.ts";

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

/** Each key in a file that is spelt `name`, be it bare or in quotes, in source order. */
export function keysNamed(file: TS.SourceFile, name: string): readonly TS.Node[] {
  return keysByName(file).get(name) ?? [];
}

const keysByName = cachedBy((file: TS.SourceFile) => {
  const keys = new Map<string, TS.Node[]>();
  walk(file, (node) => {
    const isName = ts.isMemberName(node) || ts.isStringLiteralLike(node);
    if (isName && isKey(node)) remember(keys, node.text, () => []).push(node);
    return true;
  });
  return keys;
});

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
  return isAssignmentPattern(holder) ? typeTakenApartBy(checker, holder) : checker.getContextualType(holder);
}

/** The checker has a method for this, which typescript-eslint's native one lacks. */
function typeTakenApartBy(checker: TS.TypeChecker, pattern: TS.Node): TS.Type | undefined {
  const { parent } = pattern;
  if (isAssignment(parent)) return checker.getTypeAtLocation(parent.right);
  const memberType = (owner: TS.Type | undefined, name = ""): TS.Type | undefined => {
    const member = owner?.getNonNullableType().getProperty(name);
    return member ? checker.getTypeOfSymbol(member) : undefined;
  };
  if (ts.isPropertyAssignment(parent)) return memberType(typeTakenApartBy(checker, parent.parent), nameOf(parent.name));
  const list = ts.isForOfStatement(parent)
    ? checker.getTypeAtLocation(parent.expression)
    : typeTakenApartBy(checker, parent);
  const index = ts.isArrayLiteralExpression(parent) ? parent.elements.findIndex((each) => each === pattern) : -1;
  // The first type argument of a set or an iterator is that of its items.
  const item = list && tsutils.isTypeReference(list) ? checker.getTypeArguments(list)[0] : undefined;
  return memberType(list, String(index)) ?? list?.getNumberIndexType() ?? item;
}

/** Whether a literal takes a value apart, in a place where the checker can tell that value's type. */
function isAssignmentPattern(literal: TS.ObjectLiteralExpression): boolean {
  let pattern: TS.Node = literal;
  while (ts.isPropertyAssignment(pattern.parent) || ts.isArrayLiteralExpression(pattern.parent)) {
    pattern = ts.isPropertyAssignment(pattern.parent) ? pattern.parent.parent : pattern.parent;
  }
  const { parent } = pattern;
  return ts.isForOfStatement(parent) ? parent.initializer === pattern : isAssignment(parent) && parent.left === pattern;
}

/** The declarations of the member that `key` names. There are none on `any`, or for an index signature. */
export function declarationsBehind(checker: TS.TypeChecker, key: TS.Node, name: string): TS.Declaration[] {
  const receiver = receiverTypeOf(checker, key);
  return receiver ? propertiesNamed(checker, receiver, name).flatMap(({ declarations = [] }) => declarations) : [];
}
