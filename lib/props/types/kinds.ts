import type * as TS from "typescript";
import { ts, tsutils } from "../../types/compiler.ts";

/** A coarse type, for where exact ones are missing or not to be trusted. */
export type Kind = "string" | "number" | "boolean" | "bigint" | "symbol" | "function" | "array" | "object";

const PRIMITIVES: readonly (readonly [TS.TypeFlags, Kind])[] = [
  [ts.TypeFlags.StringLike, "string"],
  [ts.TypeFlags.NumberLike, "number"],
  [ts.TypeFlags.BooleanLike, "boolean"],
  [ts.TypeFlags.BigIntLike, "bigint"],
  [ts.TypeFlags.ESSymbolLike, "symbol"],
];

export const isNullishType = (type: TS.Type): boolean =>
  tsutils.isTypeFlagSet(type, ts.TypeFlags.Null | ts.TypeFlags.VoidLike | ts.TypeFlags.Never);

export const isPrimitive = (kind: Kind): boolean => PRIMITIVES.some(([, each]) => each === kind);

/** The kinds of a type's values, but for `null` and `undefined`. Undefined where they can be anything. */
export function kindsOf(checker: TS.TypeChecker, type: TS.Type): Set<Kind> | undefined {
  const kinds = new Set<Kind>();
  for (const member of tsutils.unionConstituents(checker.getBaseConstraintOfType(type) ?? type)) {
    if (isNullishType(member)) continue;
    const parts = tsutils.intersectionConstituents(member);
    const primitive = PRIMITIVES.find(([flags]) => parts.some((part) => part.flags & flags))?.[1];
    if (primitive) kinds.add(primitive);
    else if (member.flags & ts.TypeFlags.NonPrimitive) kinds.add("object").add("array").add("function");
    else if (!parts.every(tsutils.isObjectType) || checker.isTypeAssignableTo(checker.getNumberType(), member))
      return undefined;
    else if (isFunctionType(member)) kinds.add("function");
    else if (checker.isArrayLikeType(member)) kinds.add("array");
    else {
      kinds.add("object");
      if (checker.isTypeAssignableTo(checker.getStringType(), member)) kinds.add("string");
      if (isIterable(member)) kinds.add("array");
    }
  }
  return kinds;
}

export function isIterable(type: TS.Type): boolean {
  return (
    type.getNumberIndexType() !== undefined || type.getProperties().some(({ name }) => name.startsWith("__@iterator"))
  );
}

function isFunctionType(type: TS.Type): boolean {
  return (
    type.getCallSignatures().length + type.getConstructSignatures().length > 0 || type.getSymbol()?.name === "Function"
  );
}
