import type { Range } from "../../edits/text.ts";
import type { Element, Host } from "../../markup/element.ts";
import { remember } from "../../types/cache.ts";
import { describeType, withSortedUnions } from "../../types/checker/type-text.ts";
import { ts, tsutils } from "../../types/compiler.ts";
import { accepts, constantOf, type Given, tagAccepts, typeOfValue } from "../values/prop-accepts.ts";
import { isAddedByParent } from "../parents/parents.ts";
import { isJavaScript } from "../types/exactness.ts";
import { staticOf } from "../components/definition.ts";
import { contradictedType, inferParameters } from "../values/type-parameters.ts";
import { isIterable, kindsOf } from "../types/kinds.ts";
import { type Passed, passedBy } from "../passed/passed-props.ts";
import { membersOf } from "../components/prop-types.ts";
import { componentAt, receiverAt } from "../taken/receiver.ts";
import type { Prop, Receiver, Shape } from "../taken/shape.ts";
import { providesUntypedContext } from "./untyped-context.ts";

export interface Mistyped {
  readonly name: string;
  readonly range: Range;
  readonly expected: string;
  readonly actual: string;
}

/** How an element falls short of the overload, or union member, that it comes closest to. */
interface Mismatch {
  readonly missing: readonly string[];
  readonly mistyped: readonly Mistyped[];
}

interface Result extends Mismatch {
  readonly shape: Shape;
}

interface Call {
  readonly element: Element;
  readonly host: Host;
  readonly receiver: Receiver;
  readonly passed: Passed;
}

const NONE: Mismatch = { missing: [], mistyped: [] };
const mismatches = new WeakMap<Element, Mismatch>();

export function mismatchOf(element: Element, host: Host): Mismatch {
  return remember(mismatches, element, () => {
    const isBareTag = element.tag.kind === "intrinsic" && element.attributes.length === 0;
    const receiver = isBareTag ? undefined : receiverAt(element, host);
    if (!receiver) return NONE;
    const call = { element, host, receiver, passed: passedBy(element, host) };
    const results = receiver.shapes.map((shape) => ({
      shape,
      missing: missingFrom(call, shape),
      mistyped: mistypedFor(call, shape),
    }));
    if (results.length <= 1) return results[0] ?? NONE;
    return element.tag.kind === "intrinsic" ? inEveryShape(results) : closestOf(call, results);
  });
}

function closestOf(call: Call, results: readonly Result[]): Mismatch {
  const costs = results.map(({ shape, missing, mistyped }) => {
    const unknown = [...call.passed.props.keys()].filter((name) => !shape.props.has(name) && !shape.takesOther(name));
    const wrongDiscriminants = mistyped.filter(({ name }) => isDiscriminant(shape.props.get(name)));
    return 10_000 * wrongDiscriminants.length + 100 * unknown.length + missing.length + mistyped.length;
  });
  const closest = results[costs.indexOf(Math.min(...costs))];
  if (!closest) return NONE;
  const { missing, mistyped } = closest;
  const peers = results.filter(
    (each) => each.missing.length + each.mistyped.length <= missing.length + mistyped.length,
  );
  return { missing, mistyped: mistyped.filter(({ name }) => !picksAmong(call, name, peers)) };
}

/** A discriminant of type `"a" | "b"` fits no one member of a union, but is fine if each of its values picks one. */
function picksAmong({ host, passed }: Call, name: string, peers: readonly Result[]): boolean {
  const [given, ...others] = passed.props.get(name) ?? [];
  const type = given && others.length === 0 ? typeOfValue(host, given.value) : undefined;
  if (!type?.isUnion() || !type.types.every(({ flags }) => flags & ts.TypeFlags.Unit)) return false;
  return type.types.every((member) =>
    peers.some(({ shape }) => {
      const prop = shape.props.get(name);
      return prop !== undefined && accepts(host, shape, prop, { kind: "member", type: member });
    }),
  );
}

const isDiscriminant = (prop: Prop | undefined): boolean =>
  prop?.type !== undefined && tsutils.isTypeFlagSet(prop.type(), ts.TypeFlags.Literal);

/** Typings split a tag into a union to say which ARIA roles go with what, which is stricter than any renderer. */
function inEveryShape(results: readonly Mismatch[]): Mismatch {
  const isInAll = ({ name }: Mistyped): boolean =>
    results.every(({ mistyped }) => mistyped.some((each) => each.name === name));
  return { missing: [], mistyped: results[0]?.mistyped.filter(isInAll) ?? [] };
}

/** Whether the parser withholds a prop that the element passes. */
export const isDropped = ({ dialect }: Host, name: string): boolean =>
  dialect?.dropsHandlers === true && /^on./i.test(name);

function missingFrom({ element, host, receiver, passed }: Call, { props }: Shape): string[] {
  if (passed.isOpen) return [];
  const arriving = [...passed.props.keys()].filter((name) => !isDropped(host, name));
  const given = new Set(arriving.map((name) => receiver.propNameOf?.(name) ?? name));
  if (element.children.length > 0) given.add("children");
  const missing = [...props.values()]
    .filter(({ name, required }) => required && !given.has(name) && !receiver.defaults?.has(name))
    .map(({ name }) => name);
  // `Button.defaultProps = …` does not always show in the type.
  const component = missing.length > 0 ? componentAt(element, host) : undefined;
  const defaultProps = component && staticOf(component, "defaultProps");
  const defaults = defaultProps && membersOf(host.semantics.checker, defaultProps);
  return missing.filter((name) => !defaults?.has(name) && !isAddedByParent(element, host, name));
}

function mistypedFor(call: Call, shape: Shape): Mistyped[] {
  const { element, host, receiver, passed } = call;
  const isTag = element.tag.kind === "intrinsic";
  // In Solid, a function may stand for the value that it returns.
  const inferred = shape.isGeneric && host.renderer !== "solid" ? inferParameters(host, shape, passed) : undefined;
  const mistyped = new Map<number, Mistyped>();
  for (const { name, range, value } of [...passed.props.values()].flat()) {
    const prop = shape.props.get(receiver.propNameOf?.(name) ?? name);
    if (!prop || name === "key" || name === "ref" || mistyped.has(range[0])) continue;
    const fits = (isTag ? tagAccepts : accepts)(host, shape, prop, value) || isDefaulted(call, name, value);
    const expected = fits
      ? inferred && prop.type && contradictedType(host, inferred, prop.type(), value)
      : describeProp(host, prop);
    if (!expected || (name === "value" && providesUntypedContext(element, host))) continue;
    mistyped.set(range[0], { name, range, expected, actual: describeValue(host, value) });
  }
  return [...mistyped.values(), ...(isTag ? [] : mistypedChildren(call, shape))];
}

/** A value that may be missing, for a prop that the receiver does without. JavaScript says that with `null` too. */
function isDefaulted({ host, receiver }: Call, name: string, value: Given): boolean {
  const type = receiver.defaults?.has(name) ? typeOfValue(host, value) : undefined;
  const missing = ts.TypeFlags.Undefined | (isJavaScript(host.site) ? ts.TypeFlags.Null : 0);
  return type !== undefined && tsutils.unionConstituents(type).some(({ flags }) => flags & missing);
}

function mistypedChildren({ element: { children, damaged }, host }: Call, shape: Shape): Mistyped[] {
  const prop = shape.props.get("children");
  const [first, second] = children;
  const hasControlTags = children.some(({ value }) => value.kind === "element" && value.element.tag.kind === "control");
  // Solid wraps children in a getter, and react-jsx-parser wraps text in elements.
  if (
    !prop?.type ||
    !first ||
    damaged ||
    hasControlTags ||
    host.renderer === "solid" ||
    host.dialect?.names === "props"
  )
    return [];
  const { checker } = host.semantics;
  const fault = (range: Range, actual: string): Mistyped[] => [
    { name: "children", range, expected: describeProp(host, prop), actual },
  ];
  if (!second)
    return accepts(host, shape, prop, first.value) ? [] : fault(first.range, describeValue(host, first.value));

  const type = prop.type();
  const kinds = kindsOf(checker, type);
  if (!kinds || kinds.has("array")) {
    const [list, ...others] = tsutils
      .unionConstituents(type)
      .filter((each) => tsutils.isObjectType(each) && isIterable(each));
    const item = others.length === 0 ? list?.getNumberIndexType() : undefined;
    const wrong = item && children.find(({ value }) => !accepts(host, shape, { ...prop, type: () => item }, value));
    return wrong ? fault(wrong.range, describeValue(host, wrong.value)) : [];
  }
  return fault(second.range, `${children.length} children`);
}

function describeProp({ semantics: { checker } }: Host, { type, kinds, oneOf }: Prop): string {
  if (type) return describeType(checker, type());
  return oneOf
    ? withSortedUnions(oneOf.map((option) => JSON.stringify(option)).join(" | "))
    : [...(kinds ?? [])].join(" | ");
}

function describeValue(host: Host, value: Given): string {
  const constant = constantOf(value);
  if (constant !== undefined)
    return JSON.stringify(
      typeof constant === "string" && constant.length > 40 ? `${constant.slice(0, 40)}…` : constant,
    );
  const type = typeOfValue(host, value);
  return type ? describeType(host.semantics.checker, type) : value.kind === "element" ? "Element" : "string";
}
