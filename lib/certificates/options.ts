import type * as TS from "typescript";
import { cachedPerChecker, remember } from "../types/cache.ts";
import { functionOf } from "../types/checker/definition.ts";
import { keysNamed } from "../types/checker/member-access.ts";
import { referencesTo } from "../types/checker/references.ts";
import { returnsOf, sourceOf, textOf } from "../types/checker/trace.ts";
import { ts, tsutils } from "../types/compiler.ts";
import { isCall, wrapped } from "../types/syntax/calls.ts";
import { branchesOf, isNullish, valueOfProperty } from "../types/syntax/expressions.ts";
import { memberOf, nameOf } from "../types/syntax/nodes.ts";
import { isAssignment, writerOf } from "../types/syntax/scopes.ts";
import { apiOf, isCertificateApi } from "./apis.ts";

/** What the code shows of one property of an options object. */
interface Option {
  /** The values that are written for it. */
  readonly values: readonly TS.Expression[];
  /** It may hold some other value. */
  readonly open: boolean;
  /** It may be left out. */
  readonly optional: boolean;
}

const ABSENT: Option = { values: [], open: false, optional: true };
const UNKNOWN: Option = { values: [], open: true, optional: true };

/** Options can be built from themselves, and from each other many times over. */
const MAX_OBJECTS = 64;

/** Reads a property through constants, spreads, conditions and the project's functions that return the object. */
export function optionOf(checker: TS.TypeChecker, object: TS.Expression | undefined, name: string): Option {
  let objects = 0;

  function inExpression(expression: TS.Expression): Option {
    if (++objects > MAX_OBJECTS) return UNKNOWN;
    const source = sourceOf(checker, expression);
    const branches = branchesOf(source);
    if (branches[0] !== source)
      return either([...branches.map(inExpression), ...(ts.isBinaryExpression(source) ? [ABSENT] : [])]);
    const writes = [...new Set([expression.getSourceFile(), source.getSourceFile()])].flatMap(
      (file) => writesIn(checker, file, name).get(source) ?? [],
    );
    const last = writes.at(-1);
    if (last) return { ...UNKNOWN, values: isAssignment(last) ? [last.right] : [] };
    if (mayBeChanged(checker, source)) return UNKNOWN;
    if (ts.isObjectLiteralExpression(source)) return inLiteral(source);
    const maker = ts.isCallExpression(source) ? functionOf(checker, source.expression) : undefined;
    const returned = maker ? returnsOf(maker).filter(ts.isExpression) : [];
    if (returned.length > 0) return either(returned.map(inExpression));
    return isNullish(source) ? ABSENT : inType(checker, expression, name);
  }

  function inLiteral({ properties }: TS.ObjectLiteralExpression): Option {
    const layers: Option[] = [];
    for (const property of properties.toReversed()) {
      const layer = ts.isSpreadAssignment(property) ? inExpression(property.expression) : inProperty(property, name);
      layers.push(layer);
      if (!layer.optional) return { ...either(layers), optional: false };
    }
    return either([...layers, ABSENT]);
  }

  return object ? inExpression(object) : ABSENT;
}

function either(options: readonly Option[]): Option {
  return {
    values: options.flatMap(({ values }) => values),
    open: options.some(({ open }) => open),
    optional: options.some(({ optional }) => optional),
  };
}

function inProperty(property: TS.ObjectLiteralElementLike, name: string): Option {
  const key = nameOf(property.name);
  if (key !== name) return key === undefined ? UNKNOWN : ABSENT;
  const value = valueOfProperty(property);
  return { values: value ? [value] : [], open: !value, optional: false };
}

/** An object that is not in view lacks a property if its type lists others and not that one. */
function inType(checker: TS.TypeChecker, expression: TS.Expression, name: string): Option {
  const type = checker.getNonNullableType(checker.getTypeAtLocation(expression));
  const lacks = tsutils.unionConstituents(type).every((member) => {
    const isListed = (member.flags & ts.TypeFlags.StructuredType) !== 0 && member.getProperties().length > 0;
    return isListed && !member.getStringIndexType() && !member.getProperty(name);
  });
  if (lacks) return ABSENT;
  const property = type.getProperty(name);
  const held = property && checker.getTypeOfSymbol(property);
  const isRequired =
    held &&
    !(property.flags & ts.SymbolFlags.Optional) &&
    !(held.flags & ts.TypeFlags.Any) &&
    checker.getNonNullableType(held) === held;
  return { ...UNKNOWN, optional: !isRequired };
}

const writesByName = cachedPerChecker<TS.SourceFile, Map<string, Map<TS.Node, TS.Node[]>>>(() => new Map());

/** The file's assignments to, and deletions of, properties called `name`, by the object that they change. */
function writesIn(checker: TS.TypeChecker, file: TS.SourceFile, name: string): ReadonlyMap<TS.Node, TS.Node[]> {
  return remember(writesByName(checker, file), name, () => {
    const writes = new Map<TS.Node, TS.Node[]>();
    for (const { parent: access } of keysNamed(file, name)) {
      const member = memberOf(access);
      const write = member && (ts.isDeleteExpression(access.parent) ? access.parent : writerOf(access));
      if (write) remember(writes, sourceOf(checker, member.object), () => []).push(write);
    }
    return writes;
  });
}

/** Whether the variable that holds an object is written through brackets, or given to code that may fill it in. */
const mayBeChanged = cachedPerChecker((checker, object: TS.Expression): boolean => {
  const { parent: variable } = wrapped(object);
  const name = ts.isVariableDeclaration(variable) ? variable.name : undefined;
  if (!name || !ts.isIdentifier(name) || name === object) return false;
  return referencesTo(checker, name).some((reference) => {
    const { parent } = wrapped(reference);
    if (ts.isElementAccessExpression(parent)) return writerOf(parent) !== undefined;
    if (!isCall(parent)) return false;
    const api = apiOf(checker, parent);
    return !isCertificateApi(api) && !api.startsWith("global.console.");
  });
});

/** The option is not given, or is given as `undefined`. */
export function isLeftOut({ values, open }: Option): boolean {
  return !open && values.every(isNullish);
}

/** The option is given a value, at least on some path. */
export function isGiven({ values, open, optional }: Option): boolean {
  return values.length > 0 ? !values.every(isNullish) : open && !optional;
}

/** The one value that the option always has. */
export function onlyValueOf({ values, open, optional }: Option): TS.Expression | undefined {
  return values.length === 1 && !open && !optional ? values[0] : undefined;
}

/** The string that an option always is. */
export function optionText(
  checker: TS.TypeChecker,
  object: TS.Expression | undefined,
  name: string,
): string | undefined {
  return textOf(checker, onlyValueOf(optionOf(checker, object, name)));
}
