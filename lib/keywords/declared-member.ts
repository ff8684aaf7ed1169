import type * as TS from "typescript";
import { cachedBy } from "../types/cache.ts";
import { ts } from "../types/compiler.ts";
import { containerOf } from "../types/references.ts";
import { nameOf } from "../types/syntax.ts";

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
  const typeName = typeNameOf(declarationOfValue(checker, access.expression, hops));
  const named = typeName && checker.getSymbolAtLocation(typeName);
  const type = named && named.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(named) : named;
  return type?.members?.get(access.name.escapedText);
}

function declarationOfValue(checker: TS.TypeChecker, value: TS.Expression, hops: number): TS.Node | undefined {
  if (ts.isIdentifier(value)) return checker.getSymbolAtLocation(value)?.valueDeclaration;
  if (!ts.isPropertyAccessExpression(value) || hops > MAX_HOPS) return undefined;
  if (value.expression.kind !== ts.SyntaxKind.ThisKeyword)
    return declaredMember(checker, value, hops + 1)?.valueDeclaration;
  let scope = containerOf(value);
  while (ts.isArrowFunction(scope)) scope = containerOf(scope);
  return ts.isClassElement(scope) && ts.isClassLike(scope.parent)
    ? fieldsByName(scope.parent).get(value.name.text)
    : undefined;
}

const fieldsByName = cachedBy(
  ({ members }: TS.ClassLikeDeclaration) => new Map(members.map((member) => [nameOf(member.name), member])),
);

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
