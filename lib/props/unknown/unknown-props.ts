import type { Edit, Range } from "../../edits/text.ts";
import { annotatedTypeOf } from "../../markup/annotated-type.ts";
import type { Attribute, Element, Host, Spread } from "../../markup/element.ts";
import { nearMiss } from "../../text/near-miss.ts";
import { libraryOf } from "../../types/checker/libraries.ts";
import { isStyled } from "../../types/checker/styled.ts";
import { ts } from "../../types/compiler.ts";
import type { Component } from "../components/definition.ts";
import { usageOf } from "../components/usage.ts";
import { isReadByParent } from "../parents/parents.ts";
import { contentsOf } from "../passed/spread-contents.ts";
import { isFromLibrary, keysOf, needsInference } from "../passed/spread-keys.ts";
import { componentAt, receiverAt } from "../taken/receiver.ts";
import { OPEN, type Receiver, type Shape } from "../taken/shape.ts";
import { synonymOf } from "../taken/tags.ts";
import { hasExactTypes } from "../types/exactness.ts";
import { isCheckedByTsc } from "../types/left-to-tsc.ts";
import { accepts, constantOf } from "../values/prop-accepts.ts";
import { isHarmlessSpelling } from "./html-spellings.ts";
import { rename, renameUnchecked } from "./rename.ts";
import { isHyphenatedInJsx, isWeakTypeError } from "./seen-by-tsc.ts";
import { slipFor } from "./slips.ts";
import { type Audience, isAlwaysAllowed, meantBy, takesName } from "./taken-names.ts";

/** An attribute, or a spread, that passes what its receiver does not take. */
export interface UnknownProps {
  readonly range: Range;
  readonly inSpread: boolean;
  readonly names: readonly string[];
  /** The prop that the first name is likely meant to be. */
  readonly meant: string | undefined;
  /** Offered where the result compiles. */
  readonly rename: Edit | undefined;
  /** It is HTML's spelling of `meant`, and works. */
  readonly isHarmless?: boolean;
}

interface Check extends Audience {
  /** Every name that the element passes. */
  readonly passed: ReadonlySet<string>;
  readonly everyExtra: boolean;
}

interface SpreadNames {
  readonly range: Range;
  readonly written: readonly Attribute[];
  /** The keys of other values that may be reported. A name that a library declares is no slip of the project's. */
  readonly others: readonly string[];
  readonly all: readonly string[];
  readonly blindsTsc: boolean;
}

/** The cheap reasons for silence come first: in native JSX they settle nearly every element. */
export function unknownPropsOf(element: Element, host: Host, everyExtra: boolean): UnknownProps[] {
  const { attributes, tag } = element;
  if (element.damaged || attributes.every((each) => each.kind === "attribute" && isAlwaysAllowed(each.name))) return [];
  const written = attributes.filter((each) => each.kind === "attribute");
  const component = componentAt(element, host);
  if (tag.kind === "intrinsic" && written.some(({ name }) => name === "is")) return [];
  if (component && isOpen(component)) return slipsOn(element, host, component);

  const isChecked = isCheckedByTsc(element, host, component);
  // Inferring what is spread into a library's component would take half of a run on MUI code, for next to no finds.
  const infers = everyExtra || !isChecked || !component || libraryOf(component.end) === undefined;
  const spreads = attributes
    .filter((each) => each.kind === "spread")
    .map((each) => namesOf(each, host, everyExtra, infers));
  const isSeenByTsc = isChecked && !spreads.some(({ blindsTsc }) => blindsTsc);
  const suspects = isSeenByTsc ? written.filter((each) => isHyphenatedInJsx(each, host)) : written;
  const others = spreads.flatMap((each) => each.others);
  const names = [...suspects, ...spreads.flatMap((each) => each.written)].map(({ name }) => name);
  if (names.length + others.length === 0) return [];
  const declared = annotatedNamesOf(component, host);
  const isHarmless = (name: string): boolean => !everyExtra && !synonymOf(name) && !nearMiss(name, declared);
  const isSettled =
    names.every((name) => declared.has(name)) && others.every((name) => declared.has(name) || isHarmless(name));
  if (declared.size > 0 && isSettled) return [];
  const receiver = receiverAt(element, host);
  if (!receiver) return component ? slipsOn(element, host, component) : [];
  if (component && !hasExactTypes(host.semantics) && receiver.shapes.some(({ takesOther }) => takesOther === OPEN)) {
    return slipsOn(element, host, component, receiver.shapes);
  }

  const passed = new Set([...written.map(({ name }) => name), ...spreads.flatMap(({ all }) => all)]);
  const shapes = shapesInPlay(receiver, written, host);
  const check = { element, host, receiver, shapes, isHidden: !component?.body, passed, everyExtra };
  if (isSeenByTsc && isWeakTypeError(check, passed)) return [];
  return [
    ...suspects.flatMap((each) => unknownAttribute(check, each) ?? []),
    ...spreads.flatMap((each) => unknownInSpread(check, each) ?? []),
  ];
}

/** It hands its props on, as what `styled` makes does too. */
function isOpen({ body, end }: Component): boolean {
  return body ? usageOf(body).forwards : isStyled(end);
}

/** Where any name may be of use, only a slip for a prop that is not passed is a fault. */
function slipsOn(element: Element, host: Host, component: Component, shapes: readonly Shape[] = []): UnknownProps[] {
  if (isCheckedByTsc(element, host, component)) return [];
  const typed = shapes.flatMap(({ props }) => [...props.keys()]);
  const written = element.attributes.filter((each) => each.kind === "attribute");
  return written.flatMap((attribute) => {
    const { name, nameRange: range } = attribute;
    const meant = isAlwaysAllowed(name) ? undefined : slipFor(host, component, name, typed);
    if (meant === undefined || written.some((each) => each.name === meant)) return [];
    if (isReadByParent(element, host, name, true)) return [];
    return { range, inSpread: false, names: [name], meant, rename: renameUnchecked(attribute, meant) };
  });
}

/** A component's own annotation is far cheaper to read than the type that `forwardRef` or `memo` makes of it. */
function annotatedNamesOf(component: Component | undefined, { semantics, dialect }: Host): ReadonlySet<string> {
  const body = component?.body;
  const parameter = body && !ts.isClassLike(body) && !dialect ? body.parameters[0] : undefined;
  const props = parameter && annotatedTypeOf(semantics.checker, parameter);
  return new Set(props && !props.isUnion() ? props.getProperties().map(({ name }) => name) : []);
}

function namesOf(spread: Spread, host: Host, everyExtra: boolean, infers: boolean): SpreadNames {
  const { written, others } = contentsOf(spread, host);
  const { checker } = host.semantics;
  const keys = others.filter((each) => infers || !needsInference(checker, each)).map((each) => keysOf(checker, each));
  const members = keys.flatMap((each) => each.members);
  const suspects = members.filter((member) => !isAlwaysAllowed(member.name) && (everyExtra || !isFromLibrary(member)));
  return {
    range: spread.range,
    written,
    others: suspects.map(({ name }) => name),
    all: [...written, ...members].map(({ name }) => name),
    blindsTsc: keys.some(({ isAnyOrGeneric }) => isAnyOrGeneric),
  };
}

function unknownAttribute(check: Check, attribute: Attribute): UnknownProps | undefined {
  const { name, nameRange: range } = attribute;
  if (takesName(check, name)) return undefined;
  const meant = meantBy(check, name);
  const found = { range, inSpread: false, names: [name], meant };
  if (meant === undefined || check.passed.has(meant)) return { ...found, rename: undefined };
  const isHarmless = isHarmlessSpelling(check.element, attribute, meant);
  return { ...found, rename: rename(check, attribute, meant), isHarmless };
}

function unknownInSpread(check: Check, spread: SpreadNames): UnknownProps | undefined {
  const isTypo = (name: string): boolean => !check.passed.has(meantBy(check, name) ?? name);
  const written = spread.written.filter(({ name }) => !takesName(check, name));
  // A value that serves other ends has words of its own: its `mount` is no slip for `count`.
  const isSlip = (name: string): boolean =>
    isTypo(name) && meantBy(check, name)?.[0]?.toLowerCase() === name[0]?.toLowerCase();
  const others = spread.others.filter((name) => !takesName(check, name) && (check.everyExtra || isSlip(name)));
  const extras = [...written.map(({ name }) => name), ...others];
  const typo = extras.find(isTypo);
  if (extras.length === 0) return undefined;
  const meant = typo === undefined ? undefined : meantBy(check, typo);
  const [key, ...namesakes] = written.filter(({ name }) => name === typo);
  const edit = key && meant !== undefined && namesakes.length === 0 ? rename(check, key, meant) : undefined;
  const names = [...new Set(typo === undefined ? extras : [typo, ...extras])];
  return { range: spread.range, inSpread: true, names, meant, rename: edit };
}

/** The members of a union that no written discriminant rules out. */
function shapesInPlay({ shapes }: Receiver, written: readonly Attribute[], host: Host): readonly Shape[] {
  if (shapes.length === 1 || !host.dialect) return shapes;
  const constants = written.filter(({ value }) => constantOf(value) !== undefined);
  const fitting = shapes.filter((shape) =>
    constants.every(({ name, value }) => {
      const prop = shape.props.get(name);
      return !prop?.type?.().isLiteral() || accepts(host, shape, prop, value);
    }),
  );
  return fitting.length > 0 ? fitting : shapes;
}
