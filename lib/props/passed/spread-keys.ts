import type * as TS from "typescript";
import { annotatedTypeOf } from "../../markup/annotated-type.ts";
import { libraryOf } from "../../types/checker/libraries.ts";
import { declarationOf } from "../../types/checker/symbols.ts";
import { ts, tsutils } from "../../types/compiler.ts";
import { isJavaScript } from "../types/exactness.ts";
import { hasGenericKeys } from "../types/generics.ts";
import { type Reference, referenceTo } from "./references.ts";

const MAX_DEPTH = 8;

/** The object types that a spread value may have. `false` and `undefined` spread nothing. */
export function objectTypesOf(checker: TS.TypeChecker, type: TS.Type): TS.Type[] {
  const isObject = (each: TS.Type): boolean => tsutils.isObjectType(each) || each.isIntersection();
  return tsutils.unionConstituents(checker.getBaseConstraintOfType(type) ?? type).filter(isObject);
}

/** The keys of a spread value. */
export interface Keys {
  readonly members: readonly TS.Symbol[];
  /** `tsc` stops checking the names of attributes beside such a spread. */
  readonly isAnyOrGeneric: boolean;
}

export function keysOf(checker: TS.TypeChecker, { node, type: exactType }: Reference, depth = 0): Keys {
  const literal = node && depth < MAX_DEPTH ? literalNamedBy(checker, node) : undefined;
  if (literal) return keysOfLiteral(checker, literal, depth);
  const omitted = new Set<string | undefined>();
  const declared = node && annotatedTypeOf(checker, node, omitted);
  const mayBeNarrowed = !declared || declared.getNonNullableType().isUnion() || declared.flags & ts.TypeFlags.Unknown;
  const type = mayBeNarrowed ? exactType() : declared;
  return {
    members: objectTypesOf(checker, type)
      .flatMap(ownProperties)
      .filter(({ name }) => !omitted.has(name)),
    isAnyOrGeneric: tsutils.isTypeFlagSet(type, ts.TypeFlags.Any) || hasGenericKeys(type),
  };
}

/** Whether only a generic or overloaded call, such as `useThemeProps(…)`, tells a value's type. That is dear to resolve. */
export function needsInference(checker: TS.TypeChecker, { node }: Reference): boolean {
  let source = node;
  for (let hops = 0; source && hops < MAX_DEPTH && !ts.isCallExpression(source); hops++) {
    const declaration = ts.isIdentifier(source) ? declarationOf(checker, source) : undefined;
    const variable =
      declaration && ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
    source = variable && ts.isVariableDeclaration(variable) && !variable.type ? variable.initializer : undefined;
  }
  return source !== undefined && ts.isCallExpression(source) && !annotatedTypeOf(checker, source);
}

/** The object that gives a constant its type. In JavaScript, assignments may add to that. */
function literalNamedBy(checker: TS.TypeChecker, node: TS.Node): TS.ObjectLiteralExpression | undefined {
  const declaration = ts.isIdentifier(node) ? declarationOf(checker, node) : undefined;
  if (!declaration || !ts.isVariableDeclaration(declaration) || declaration.type || isJavaScript(declaration))
    return undefined;
  let value = declaration.initializer;
  if (value && ts.isSatisfiesExpression(value)) value = value.expression;
  return value && ts.isObjectLiteralExpression(value) ? value : undefined;
}

/** Asking for the type of a literal would check each of its values. */
function keysOfLiteral(checker: TS.TypeChecker, { properties }: TS.ObjectLiteralExpression, depth: number): Keys {
  const spreads = properties
    .filter(ts.isSpreadAssignment)
    .map(({ expression }) => keysOf(checker, referenceTo(checker, expression), depth + 1));
  const own = properties.flatMap(({ name }) =>
    name && !ts.isComputedPropertyName(name) ? (checker.getSymbolAtLocation(name) ?? []) : [],
  );
  return {
    members: [...own, ...spreads.flatMap(({ members }) => members)],
    isAnyOrGeneric: spreads.some(({ isAnyOrGeneric }) => isAnyOrGeneric),
  };
}

/** The names that a spread copies: not methods of a class, nor its private members. */
export function ownProperties(type: TS.Type): TS.Symbol[] {
  return type.getProperties().filter(({ name, valueDeclaration: declaration }) => {
    if (/^(?:__@|__#|#)/.test(name)) return false;
    return !declaration || !ts.isClassElement(declaration) || ts.isPropertyDeclaration(declaration);
  });
}

export function isFromLibrary({ declarations }: TS.Symbol): boolean {
  return declarations?.some((declaration) => libraryOf(declaration) !== undefined) ?? false;
}
