import type * as TS from "typescript";
import type { Host } from "../../markup/element.ts";
import { remember } from "../../types/cache.ts";
import { describeType } from "../../types/checker/type-text.ts";
import { ts, tsutils } from "../../types/compiler.ts";
import { constantOf, type Given, kindsOfValue, typeOfValue } from "./prop-accepts.ts";
import { hasExactTypes } from "../types/exactness.ts";
import { isGeneric } from "../types/generics.ts";
import { isNullishType, type Kind, kindsOf } from "../types/kinds.ts";
import { literalFits } from "./literal-fits.ts";
import type { Passed } from "../passed/passed-props.ts";
import type { Shape } from "../taken/shape.ts";

type Inferred = ReadonlyMap<TS.Type, TS.Type>;

/** What each type parameter must be, going by what is passed for props of type `T[]`, or else of type `T`. */
export function inferParameters(host: Host, { props }: Shape, passed: Passed): Inferred {
  const [fromLists, fromValues] = [new Map<TS.Type, TS.Type>(), new Map<TS.Type, TS.Type>()];
  for (const [name, [first]] of passed.props) {
    const declared = props.get(name)?.type?.();
    const target = declared && soleMemberOf(declared);
    if (!target || !first) continue;
    const isList = tsutils.isObjectType(target);
    const parameter = isList ? target.getNumberIndexType() : target;
    if (!parameter?.isTypeParameter()) continue;
    const type = first.value.kind === "text" ? host.semantics.checker.getStringType() : typeOfValue(host, first.value);
    const candidate = isList ? itemOf(type) : type;
    if (candidate) remember(isList ? fromLists : fromValues, parameter, () => candidate);
  }
  return new Map([...fromValues, ...fromLists]);
}

/** The type that a generic prop comes to, where a value plainly contradicts it. */
export function contradictedType(host: Host, inferred: Inferred, declared: TS.Type, value: Given): string | undefined {
  const target = soleMemberOf(declared);
  if (!target) return undefined;
  return (
    otherKind(host, inferred.get(target), value) ??
    unmetBound(host, target, value) ??
    unknownKey(host, inferred, target, value) ??
    unfitCallback(host, inferred, target, value)
  );
}

/** The `T` of `T | null | undefined`. */
function soleMemberOf(type: TS.Type): TS.Type | undefined {
  const [member, ...others] = tsutils.unionConstituents(type).filter((each) => !isNullishType(each));
  return others.length === 0 ? member : undefined;
}

function boundOf(checker: TS.TypeChecker, type: TS.Type | undefined): TS.Type | undefined {
  const bound = type?.getSymbol()?.declarations?.find(ts.isTypeParameterDeclaration)?.constraint;
  return bound && checker.getTypeFromTypeNode(bound);
}

function areDisjoint(given: ReadonlySet<Kind> | undefined, wanted: ReadonlySet<Kind> | undefined): boolean {
  return !!given?.size && !!wanted?.size && ![...given].some((kind) => wanted.has(kind));
}

/** The type of a list's items. A string has an index too, but is no list. */
function itemOf(type: TS.Type | undefined): TS.Type | undefined {
  return type && !(type.flags & ts.TypeFlags.StringLike) ? type.getNumberIndexType() : undefined;
}

/** Names alone are compared: the types of the members may have been widened, for want of a context. */
function lacksMember({ semantics }: Host, given: TS.Type | undefined, wanted: TS.Type): boolean {
  if (!given || !hasExactTypes(semantics) || !tsutils.isObjectType(given) || !tsutils.isObjectType(wanted))
    return false;
  const required = wanted.getProperties().filter(({ flags }) => !(flags & ts.SymbolFlags.Optional));
  return (
    !semantics.checker.isArrayLikeType(wanted) &&
    required.some(({ name }) => !name.startsWith("__") && !given.getProperty(name))
  );
}

/** A string for a `T` that is a number. */
function otherKind(host: Host, wanted: TS.Type | undefined, value: Given): string | undefined {
  const { checker } = host.semantics;
  const clashes = wanted && areDisjoint(kindsOfValue(host, value), kindsOf(checker, wanted));
  return clashes ? describeType(checker, wanted) : undefined;
}

/** A text outside `T extends "a" | "b"`, or an object, or a list of them, that lacks the `id` of `T extends { id: number }`. */
function unmetBound(host: Host, target: TS.Type, value: Given): string | undefined {
  const { checker } = host.semantics;
  const isList = tsutils.isObjectType(target);
  const bound = boundOf(checker, isList ? target.getNumberIndexType() : target);
  if (!bound || isGeneric(checker, bound)) return undefined;
  const constant = isList ? undefined : constantOf(value);
  if (constant !== undefined && constant !== null)
    return literalFits(checker, constant, bound) ? undefined : describeType(checker, bound);

  const type = typeOfValue(host, value);
  const isUnmet = lacksMember(host, isList ? itemOf(type) : type, bound);
  return isUnmet ? describeType(checker, bound) + (isList ? "[]" : "") : undefined;
}

/** A text that is no `keyof T`. */
function unknownKey(host: Host, inferred: Inferred, target: TS.Type, value: Given): string | undefined {
  const { checker } = host.semantics;
  const keys = boundOf(checker, target) ?? target;
  const object = keys.isIndexType() ? inferred.get(keys.type) : undefined;
  const key = constantOf(value);
  if (!object || !tsutils.isObjectType(object) || typeof key !== "string") return undefined;
  return object.getProperty(key) || object.getStringIndexType() ? undefined : `keyof ${describeType(checker, object)}`;
}

/** A callback that cannot take a `T`. */
function unfitCallback(host: Host, inferred: Inferred, target: TS.Type, value: Given): string | undefined {
  const { checker } = host.semantics;
  const [offered, taken] = [target, typeOfValue(host, value)].map((type) => {
    const [signature, ...overloads] = type?.getCallSignatures() ?? [];
    const [parameter] = signature && overloads.length === 0 && !signature.typeParameters ? signature.parameters : [];
    return parameter && checker.getTypeOfSymbol(parameter);
  });
  const item = offered && inferred.get(offered);
  if (!item || !taken) return undefined;
  const wanted = kindsOf(checker, taken);
  // A rest parameter has the type of a list, and a method may be given a callback that asks for more.
  const isMethod = target.getSymbol()?.declarations?.some(ts.isMethodSignature);
  const clashes =
    !wanted?.has("array") &&
    (areDisjoint(kindsOf(checker, item), wanted) || (!isMethod && lacksMember(host, item, taken)));
  return clashes ? `(item: ${describeType(checker, item)}) => …` : undefined;
}
