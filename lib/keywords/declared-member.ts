import type * as TS from "typescript";
import { cachedBy } from "../types/cache.ts";
import { ts, tsutils } from "../types/compiler.ts";
import { nameOf } from "../types/syntax.ts";
import { isThis, thisScopeOf } from "../types/this-scope.ts";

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
  const named = typeName && checker.getSymbolAtLocation(typeName);
  const type = named && named.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(named) : named;
  return type?.members?.get(name.escapedText);
}

function declarationOfValue(checker: TS.TypeChecker, value: TS.Expression, hops: number): TS.Node | undefined {
  if (ts.isIdentifier(value)) return checker.getSymbolAtLocation(value)?.valueDeclaration;
  if (!ts.isPropertyAccessExpression(value) || hops > MAX_HOPS) return undefined;
  const owner = isThis(value.expression) && ts.isPrivateIdentifier(value.name) ? classAround(value) : undefined;
  return owner ? membersByName(owner).get(value.name.text) : declaredMember(checker, value, hops + 1)?.valueDeclaration;
}

/** The class of which `this` is an instance at `node`. */
function classAround(node: TS.Node): TS.ClassLikeDeclaration | undefined {
  const scope = thisScopeOf(node);
  return scope &&
    ts.isClassElement(scope) &&
    !tsutils.isModifierFlagSet(scope, ts.ModifierFlags.Static) &&
    !ts.isClassStaticBlockDeclaration(scope) &&
    ts.isClassLike(scope.parent)
    ? scope.parent
    : undefined;
}

/** A class's symbol files `#private` members under other names. */
const membersByName = cachedBy(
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
