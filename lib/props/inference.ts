import type * as TS from "typescript";
import type { Host } from "../markup/element.ts";
import { ts, tsutils } from "../types/compiler.ts";
import { constantOf, type Given, kindsOfValue, typeOfValue } from "./accepts.ts";
import { kindsOf } from "./kinds.ts";
import type { Passed } from "./passed.ts";
import type { Shape } from "./shape.ts";

/** What each type parameter must be, going by the lists that are passed for props of type `T[]`. */
export function inferFromLists(host: Host, { props }: Shape, passed: Passed): Map<TS.Type, TS.Type> {
  const inferred = new Map<TS.Type, TS.Type>();
  for (const [name, [first]] of passed.props) {
    const parameter = props.get(name)?.type?.().getNonNullableType().getNumberIndexType();
    const item =
      first && parameter?.isTypeParameter() ? typeOfValue(host, first.value)?.getNumberIndexType() : undefined;
    if (parameter && item && !inferred.has(parameter)) inferred.set(parameter, item);
  }
  return inferred;
}

/**
 * The type that a generic prop comes to, where a value plainly contradicts it: another kind of value for `T`, a text
 * that is no `keyof T`, or a callback that cannot take a `T`.
 */
export function contradictedType(
  host: Host,
  inferred: ReadonlyMap<TS.Type, TS.Type>,
  declared: TS.Type,
  value: Given,
): string | undefined {
  const { checker } = host.semantics;
  const [target, ...others] = tsutils
    .unionConstituents(declared)
    .filter(({ flags }) => !(flags & ts.TypeFlags.Undefined));
  if (!target || others.length > 0) return undefined;
  const direct = inferred.get(target);
  if (direct) {
    const [wanted, given] = [kindsOf(checker, direct), kindsOfValue(host, value)];
    const clashes = wanted?.size && given?.size && ![...given].some((kind) => wanted.has(kind));
    return clashes ? checker.typeToString(direct) : undefined;
  }

  const bound = target.getSymbol()?.declarations?.find(ts.isTypeParameterDeclaration)?.constraint;
  const keys = bound ? checker.getTypeFromTypeNode(bound) : target;
  const object = keys.isIndexType() ? inferred.get(keys.type) : undefined;
  const key = constantOf(value);
  if (object && tsutils.isObjectType(object) && typeof key === "string") {
    return object.getProperty(key) || object.getStringIndexType() ? undefined : `keyof ${checker.typeToString(object)}`;
  }

  const [offered, taken] = [target, typeOfValue(host, value)].map((type) => {
    const [signature, ...overloads] = type?.getCallSignatures() ?? [];
    const [parameter] = signature && overloads.length === 0 && !signature.typeParameters ? signature.parameters : [];
    return parameter && checker.getTypeOfSymbol(parameter);
  });
  const item = offered && inferred.get(offered);
  if (!item || !taken) return undefined;
  const [given, wanted] = [kindsOf(checker, item), kindsOf(checker, taken)];
  const clashes = given?.size && wanted && !wanted.has("array") && ![...given].some((kind) => wanted.has(kind));
  return clashes ? `(item: ${checker.typeToString(item)}) => …` : undefined;
}
