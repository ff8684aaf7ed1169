import type { Attribute, Edit, Element, Host, Range, Spread } from "../markup/element.ts";
import { packageExportOf } from "../markup/packages.ts";
import { nearMiss } from "../text/near-miss.ts";
import { ts } from "../types/compiler.ts";
import { libraryOf } from "../types/origin.ts";
import { accepts, constantOf } from "./accepts.ts";
import { hasExactTypes, isJavaScript } from "./checked.ts";
import type { Component } from "./component.ts";
import { componentAt, type Receiver, receiverOf } from "./receiver.ts";
import type { Shape } from "./shape.ts";
import { type Contents, contentsOf, isAnyOrGeneric, objectTypesOf, ownProperties } from "./spreads.ts";
import { isStandardAttribute, synonymOf } from "./tags.ts";
import { usageOf } from "./usage.ts";

/** An attribute, or a spread, that passes what its receiver does not take. */
export interface UnknownProps {
  readonly range: Range;
  readonly inSpread: boolean;
  readonly names: readonly string[];
  /** The prop that the first name is likely meant to be. */
  readonly meant: string | undefined;
  /** Offered where the result compiles. */
  readonly rename: Edit | undefined;
}

interface Check {
  readonly element: Element;
  readonly host: Host;
  readonly receiver: Receiver;
  readonly shapes: readonly Shape[];
  /** Only a hyphenated form of a declared name counts: others may be meant for the DOM, or for a library such as htmx. */
  readonly mayTakeHyphens: boolean;
  /** Every name that the element passes. */
  readonly passed: ReadonlySet<string>;
}

/** Every renderer takes these, or passes them to the DOM. */
export const isAlwaysAllowed = (name: string): boolean => /^(?:key|ref|children)$|^(?:data|aria)-/.test(name);

export function unknownPropsOf(element: Element, host: Host, everyExtra: boolean): UnknownProps[] {
  const { attributes, tag } = element;
  if (element.damaged || attributes.every((each) => each.kind === "attribute" && isAlwaysAllowed(each.name))) return [];
  const component = componentAt(element, host);
  if (component?.body && usageOf(component.body).forwards) return [];
  const isSeenByTsc = !host.dialect && isCheckedByTsc(element, host, component);
  const written = attributes.filter((each) => each.kind === "attribute");
  const isMissedByTsc = ({ name }: Attribute): boolean => name.includes("-") && !ts.isCallExpression(host.site);
  if (isSeenByTsc && written.length === attributes.length && !written.some(isMissedByTsc)) return [];
  const receiver = receiverOf(element, host);
  if (!receiver || (tag.kind === "intrinsic" && written.some(({ name }) => name === "is"))) return [];

  const spreads = new Map(
    attributes.filter((each) => each.kind === "spread").map((each) => [each, spreadOf(each, host)]),
  );
  const passed = new Set(
    [...written, ...[...spreads.values()].flatMap((each) => [...each.written, ...each.members])].map(
      ({ name }) => name,
    ),
  );
  const shapes = shapesInPlay(receiver, written, host);
  const check = { element, host, receiver, shapes, passed, mayTakeHyphens: !component?.body };
  if (isSeenByTsc && isWeakTypeError(check)) return [];

  const blindsTsc = (): boolean =>
    [...spreads.values()].some(({ others }) => others.some(({ type }) => isAnyOrGeneric(type())));
  return attributes.flatMap((each) => {
    if (each.kind === "spread") return unknownInSpread(check, each, spreads.get(each), everyExtra);
    if (!isUnknown(check, each.name) || (isSeenByTsc && !isMissedByTsc(each) && !blindsTsc())) return [];
    const meant = meantBy(check, each.name);
    return { range: each.nameRange, inSpread: false, names: [each.name], meant, rename: rename(check, each, meant) };
  });
}

/** `tsc` does not read `propTypes`, nor the props that `createElement` is given for a tag. */
function isCheckedByTsc({ tag }: Element, { semantics, site }: Host, component: Component | undefined): boolean {
  const { body } = component ?? {};
  if (body && isJavaScript(body) && !component?.isAnnotated) {
    const [parameter] = ts.isClassLike(body) ? [] : body.parameters;
    const isInferred =
      !ts.isClassLike(body) && (!parameter || !ts.isIdentifier(parameter.name) || ts.getJSDocType(parameter));
    if (!isInferred && !(ts.isClassLike(body) && ts.getJSDocAugmentsTag(body))) return false;
  }
  if (ts.isCallExpression(site) && tag.kind === "intrinsic") return false;
  return semantics.typed ? hasExactTypes(semantics) : !isJavaScript(site);
}

/** `tsc` does report a spread that has nothing in common with props that are all optional. */
function isWeakTypeError({ element, host, shapes, passed }: Check): boolean {
  if (element.children.length > 0 || element.attributes.some(({ kind }) => kind === "attribute")) return false;
  const isWeak = ({ props }: Shape): boolean =>
    props.size > 0 && [...props.values()].every(({ name, required }) => !required && !passed.has(name));
  return (
    !ts.isCallExpression(host.site) &&
    shapes.every(isWeak) &&
    [...passed].every((name) => !isAlwaysAllowed(name) && !name.includes("-"))
  );
}

type SpreadNames = Contents & { readonly members: readonly { name: string; isFromLibrary: boolean }[] };

function spreadOf(spread: Spread, host: Host): SpreadNames {
  const contents = contentsOf(spread, host);
  const members = contents.others
    .flatMap(({ type }) => objectTypesOf(host.semantics.checker, type()).flatMap(ownProperties))
    .map(({ name, declarations }) => ({
      name,
      get isFromLibrary() {
        return !!declarations?.[0] && libraryOf(declarations[0]) !== undefined;
      },
    }));
  return { ...contents, members };
}

function unknownInSpread(
  check: Check,
  { range }: Spread,
  spread: SpreadNames | undefined,
  everyExtra: boolean,
): UnknownProps[] {
  const written = spread?.written.filter(({ name }) => isUnknown(check, name)) ?? [];
  const isTypo = (name: string): boolean => !check.passed.has(meantBy(check, name) ?? name);
  const others = spread?.members.filter(
    (each) => isUnknown(check, each.name) && (everyExtra || (!each.isFromLibrary && isTypo(each.name))),
  );
  const extras = [...new Set([...written, ...(others ?? [])].map(({ name }) => name))];
  const [first] = [...extras.filter(isTypo), ...extras];
  if (first === undefined) return [];
  const meant = isTypo(first) ? meantBy(check, first) : undefined;
  const [key, ...namesakes] = written.filter(({ name }) => name === first);
  const edit = key && namesakes.length === 0 ? rename(check, key, meant) : undefined;
  return [{ range, inSpread: true, names: [...new Set([first, ...extras])], meant, rename: edit }];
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

function isUnknown(check: Check, name: string): boolean {
  const { element, host, receiver, shapes } = check;
  const declares = (each: string): boolean => shapes.some(({ props }) => props.has(each));
  if (declares(name) || isAlwaysAllowed(name) || shapes.some(({ takesOther }) => takesOther(name))) return false;
  if (declares(receiver.propNameOf?.(name) ?? name) || isReadByParent(check, name)) return false;
  if (host.renderer === "solid" && /:|^(?:classList|innerHTML|textContent)$/.test(name)) return false;
  const isTag = element.tag.kind === "intrinsic";
  if (/[-:]/.test(name) && (isTag || (check.mayTakeHyphens && name.includes("-")))) {
    return declares(name.replaceAll(/[-:](.)/g, (_, letter: string) => letter.toUpperCase()));
  }
  // Without typings we cannot tell a rare attribute from a wrong one, and Preact listens to events of any name.
  const needsLookalike =
    receiver.source === "standard" || (isTag && receiver.propNameOf !== undefined && name.startsWith("on"));
  if (!needsLookalike) return true;
  return meantBy(check, name) !== undefined && !(receiver.propNameOf && isStandardAttribute(name.toLowerCase()));
}

/** A router reads the `path` of its children, and a JavaScript parent may read any of their props. */
function isReadByParent({ element, host, receiver }: Check, name: string): boolean {
  const { parentTag: tag } = element;
  if (tag?.kind !== "component") return false;
  const module =
    tag.value.kind === "code" ? packageExportOf(host.semantics.checker, tag.value.node)?.module : undefined;
  if (module !== undefined && /router|^preact-iso/.test(module)) return name === "path" || name === "default";
  const body = receiver.source === "types" ? undefined : componentAt({ ...element, tag }, host)?.body;
  return body !== undefined && /(?<!this)\.props\b/.test(body.getText()) && body.getText().includes(name);
}

function meantBy({ shapes, receiver }: Check, name: string): string | undefined {
  const declared = new Set(shapes.flatMap(({ props }) => [...props.keys()]));
  if (receiver.propNameOf && declared.has("className")) declared.add("class");
  const synonym = synonymOf(name);
  return synonym !== undefined && declared.has(synonym) ? synonym : nearMiss(name, declared);
}

function rename({ host, shapes, passed }: Check, attribute: Attribute, meant: string | undefined): Edit | undefined {
  if (meant === undefined || passed.has(meant)) return undefined;
  const { nameRange: range, value } = attribute;
  const key = value.kind === "code" ? value.node.parent : undefined;
  const inObject = key !== undefined && ts.isObjectLiteralElement(key) && ts.isObjectLiteralExpression(key.parent);
  if (!(inObject ? /^[\w$]+$/ : /^[\w$-]+$/).test(meant) || (key && key.getSourceFile() !== host.site.getSourceFile()))
    return undefined;
  const fits = shapes.some((shape) => {
    const prop = shape.props.get(meant);
    return prop !== undefined && accepts(host, shape, prop, value);
  });
  // A constant widens its literals, or is held to a type of its own.
  const isInConstant = inObject && (range[0] < host.site.pos || range[0] > host.site.end);
  if (!host.dialect && hasExactTypes(host.semantics) && !fits) return undefined;
  if (isInConstant && !survivesWidening(host, shapes, attribute, meant)) return undefined;
  return { range, text: key && ts.isShorthandPropertyAssignment(key) ? `${meant}: ${attribute.name}` : meant };
}

function survivesWidening(host: Host, shapes: readonly Shape[], { value }: Attribute, meant: string): boolean {
  const { checker } = host.semantics;
  if (value.kind !== "code" || ts.findAncestor(value.node, ts.isVariableDeclaration)?.type) return false;
  const type = checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(value.node));
  return shapes.every((shape) => {
    const prop = shape.props.get(meant);
    return !prop || accepts(host, shape, prop, { kind: "member", type });
  });
}
