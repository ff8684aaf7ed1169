import type * as TS from "typescript";
import { valueBehind, withoutAlias } from "../types/checker/symbols.ts";
import { ts } from "../types/compiler.ts";
import { isStatic, ownMember } from "../types/syntax/classes.ts";
import { isThis, thisScopeOf } from "../types/syntax/this-scope.ts";

/** Longer chains are left to the checker. */
const MAX_HOPS = 8;

/**
 * The member that `object.name` reads, where an annotation or a `new` spells out the object's class or interface.
 * Most `map.delete(…)` calls are settled here by resolving two names, with no type computed.
 */
export function declaredMember(
  checker: TS.TypeChecker,
  access: TS.PropertyAccessExpression,
  hops = 0,
): TS.Symbol | undefined {
  const { expression: object, name } = access;
  const typeName = isThis(object) ? classAround(object)?.name : typeNameOf(declarationOfValue(checker, object, hops));
  return withoutAlias(checker, typeName && checker.getSymbolAtLocation(typeName))?.members?.get(name.escapedText);
}

function declarationOfValue(checker: TS.TypeChecker, value: TS.Expression, hops: number): TS.Node | undefined {
  if (ts.isIdentifier(value)) return valueBehind(checker, value);
  if (!ts.isPropertyAccessExpression(value) || hops > MAX_HOPS) return undefined;
  const owner = isThis(value.expression) && ts.isPrivateIdentifier(value.name) ? classAround(value) : undefined;
  return owner ? ownMember(owner, value.name.text) : declaredMember(checker, value, hops + 1)?.valueDeclaration;
}

/** The class of which `this` is an instance at `node`. */
function classAround(node: TS.Node): TS.ClassLikeDeclaration | undefined {
  const scope = thisScopeOf(node);
  const isOfInstance = scope && ts.isClassElement(scope) && !isStatic(scope);
  return isOfInstance && ts.isClassLike(scope.parent) ? scope.parent : undefined;
}

function typeNameOf(declaration: TS.Node | undefined): TS.Node | undefined {
  if (!declaration) return undefined;
  if (ts.isPropertySignature(declaration)) return referencedName(declaration.type);
  const isVariable =
    ts.isVariableDeclaration(declaration) || ts.isParameter(declaration) || ts.isPropertyDeclaration(declaration);
  if (!isVariable) return undefined;
  const { type, initializer } = declaration;
  if (type) return referencedName(type);
  return initializer && ts.isNewExpression(initializer) ? initializer.expression : undefined;
}

function referencedName(type: TS.TypeNode | undefined): TS.Node | undefined {
  return type && ts.isTypeReferenceNode(type) ? type.typeName : undefined;
}
