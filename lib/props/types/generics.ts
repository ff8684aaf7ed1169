import type * as TS from "typescript";
import { ts, tsutils } from "../../types/compiler.ts";

const MAX_DEPTH = 4;
const MAX_TYPES = 500;

/** Whether a type's keys depend on a type parameter, as those of `P` and `Omit<P, "id">` do. */
export function hasGenericKeys(type: TS.Type, depth = 0): boolean {
  if (type.flags & ts.TypeFlags.Instantiable) return true;
  if (depth > MAX_DEPTH) return false;
  const next = (each: TS.Type): boolean => hasGenericKeys(each, depth + 1);
  if (type.isUnionOrIntersection()) return type.types.some(next);
  if (!tsutils.isObjectType(type) || !(type.objectFlags & ts.ObjectFlags.Mapped)) return false;
  return type.aliasTypeArguments?.some(next) ?? tsutils.isObjectFlagSet(type, ts.ObjectFlags.Instantiated);
}

/** Whether a type may mention a type parameter anywhere. */
export function isGeneric(checker: TS.TypeChecker, type: TS.Type, seen = new Set<TS.Type>()): boolean {
  if (type.flags & (ts.TypeFlags.InstantiableNonPrimitive | ts.TypeFlags.Index) || seen.size > MAX_TYPES) return true;
  if (seen.has(type)) return false;
  seen.add(type);
  const next = (each: TS.Type): boolean => isGeneric(checker, each, seen);
  if (tsutils.isTemplateLiteralType(type) || type.isUnionOrIntersection()) return type.types.some(next);
  if (!tsutils.isObjectType(type)) return false;

  if (type.aliasSymbol) return type.aliasTypeArguments?.some(next) ?? false;
  if (tsutils.isTypeReference(type))
    return checker
      .getTypeArguments(type)
      .slice(0, type.target.typeParameters?.length ?? 0)
      .some(next);
  if (type.isClassOrInterface()) return false;
  const typeOf = (symbol: TS.Symbol): TS.Type => checker.getTypeOfSymbol(symbol);
  return (
    [
      ...type.getProperties().map(typeOf),
      ...checker.getIndexInfosOfType(type).map((info) => info.type),
      ...type
        .getCallSignatures()
        .flatMap((signature) => [...signature.parameters.map(typeOf), signature.getReturnType()]),
    ].some(next) || hasGenericKeys(type)
  );
}
