import type * as TS from "typescript";
import type { Element, Host } from "../../markup/element.ts";
import { cachedBy, cachedPerChecker, remember } from "../../types/cache.ts";
import { ts, tsutils } from "../../types/compiler.ts";
import { extendedBy } from "../../types/syntax/classes.ts";
import { docTags } from "../../types/syntax/doc-tags.ts";
import { type Body, type Component, componentOf, staticOf } from "../components/definition.ts";
import { doesWithout } from "../components/guards.ts";
import { membersOf, propOfValidator } from "../components/prop-types.ts";
import { usageOf } from "../components/usage.ts";
import { type Reference, referenceOf } from "../passed/references.ts";
import { isJavaScript } from "../types/exactness.ts";
import { CLOSED, OPEN, type Prop, type Receiver, type Shape, shapesOfType } from "./shape.ts";
import { reactNameOf, tagReceiverOf } from "./tags.ts";

const receiversByNode = cachedBy<TS.TypeChecker, WeakMap<TS.Node, Receiver | undefined>>(() => new WeakMap());

/** What the source shows of an element's component. It asks for no types, as a rule. */
export function componentAt({ tag }: Element, host: Host): Component | undefined {
  const node = tag.kind === "component" ? referenceOf(host, tag.value, "component")?.node : undefined;
  return node && componentOf(host.semantics.checker, node);
}

/** Undefined where the code does not show what the element's receiver takes. */
export function receiverAt(element: Element, host: Host): Receiver | undefined {
  const { tag } = element;
  if (tag.kind === "intrinsic") return tagReceiverOf(tag.name, host);
  const receiver = componentReceiverAt(element, host);
  return receiver && host.dialect?.translates ? { ...receiver, propNameOf: reactNameOf } : receiver;
}

function componentReceiverAt({ tag }: Element, host: Host): Receiver | undefined {
  const reference = tag.kind === "component" ? referenceOf(host, tag.value, "component") : undefined;
  if (!reference) return undefined;
  const { checker } = host.semantics;
  const component = reference.node && componentOf(checker, reference.node);
  // What the compiler infers for `withTheme(({ size }) => …)` in JavaScript is a guess.
  if (component && !component.body && !component.isAnnotated && isJavaScript(component.end)) return undefined;
  const isUntyped = component?.body && (isJavaScript(component.body) || !host.semantics.typed);
  if (!isUntyped) return typedReceiver(checker, reference.type());
  const key = component.holders[0] ?? component.end;
  return remember(receiversByNode(checker), key, () => untypedReceiver(checker, component, reference));
}

export const typedReceiver = cachedPerChecker((checker, type: TS.Type): Receiver | undefined => {
  const members = tsutils.unionConstituents(checker.getApparentType(type.getNonNullableType()));
  const overloads = members.map((member) => shapesOfCallee(checker, member));
  if (overloads.some((shapes) => shapes.length === 0)) return undefined;
  const defaultProps = members[0]?.getProperty("defaultProps");
  const isSet = defaultProps && !(defaultProps.flags & ts.SymbolFlags.Optional);
  const defaults = isSet ? checker.getTypeOfSymbol(defaultProps).getProperties() : [];
  return { shapes: overloads.flat(), source: "types", defaults: new Set(defaults.map(({ name }) => name)) };
});

function shapesOfCallee(checker: TS.TypeChecker, callee: TS.Type): Shape[] {
  const constructors = callee.getConstructSignatures();
  return (constructors.length > 0 ? constructors : callee.getCallSignatures()).flatMap<Shape>((signature) => {
    const symbol = constructors.length > 0 ? signature.getReturnType().getProperty("props") : signature.parameters[0];
    if (!symbol) return { props: new Map<string, Prop>(), takesOther: constructors.length > 0 ? OPEN : CLOSED };
    const type = checker.getTypeOfSymbol(symbol);
    if (checker.isArrayLikeType(type)) return { props: new Map<string, Prop>(), takesOther: OPEN };
    const isGeneric = signature.typeParameters !== undefined;
    return shapesOfType(checker, type).map((shape) => ({ ...shape, isGeneric }));
  });
}

/** The types that the compiler infers for a JavaScript component are not to be trusted; only those that are written. */
function untypedReceiver(checker: TS.TypeChecker, component: Component, reference: Reference): Receiver | undefined {
  const { body, isAnnotated } = component;
  if (!body) return undefined;
  const usage = usageOf(body);
  const defaultProps = staticOf(component, "defaultProps");
  const defaulted = defaultProps ? membersOf(checker, defaultProps) : new Map<string, TS.Node>();
  const defaults = {
    has: (name: string) =>
      usage.defaults.has(name) ||
      (defaulted?.has(name) ?? true) ||
      (isJavaScript(body) && doesWithout(checker, body, name)),
  };

  const written = isAnnotated ? typedReceiver(checker, reference.type())?.shapes : writtenShapes(checker, body);
  const documented =
    written?.filter(({ props }) => !props.has("valueOf")).flatMap(({ props }) => [...props.keys()]) ?? [];
  const mentioned = [...documented, ...usage.names.keys(), ...(defaulted?.keys() ?? [])].map(
    (name) => [name, { name, required: false }] as const,
  );
  if (written && describes(documented, [...usage.names.keys()])) {
    const readProps = mentioned.filter(([name]) => !documented.includes(name));
    const shapes = written.map((shape) => ({ ...shape, props: new Map([...readProps, ...shape.props]) }));
    // A line of JSDoc often outlives the prop that it describes.
    const isUnread = (name: string): boolean =>
      isJavaScript(body) && !usage.forwards && usage.names.size > 0 && !usage.names.has(name);
    return { shapes, source: "types", defaults: { has: (name) => defaults.has(name) || isUnread(name) } };
  }

  // A base class of the project's may read, or declare, more.
  const inherits =
    ts.isClassLike(body) && !/(?:^|\.)(?:Pure)?Component$/.test(extendedBy(body)?.expression.getText() ?? "");
  const propTypes = staticOf(component, "propTypes");
  if (propTypes) {
    const validators = membersOf(checker, propTypes);
    const declared = [...(validators ?? [])].map(
      ([name, node]) => [name, propOfValidator(checker, name, node)] as const,
    );
    const shape = {
      props: new Map<string, Prop>([...mentioned, ...declared]),
      takesOther: validators && !inherits ? CLOSED : OPEN,
    };
    return { shapes: [shape], source: "propTypes", defaults };
  }
  // A written type that we cannot resolve may declare more than the parameter lists.
  const isHidden = isAnnotated || (isJavaScript(body) ? hasUnreadTypes(body) : written !== undefined);
  if (!usage.isListed || isHidden || inherits) return undefined;
  return { shapes: [{ props: new Map(mentioned), takesOther: CLOSED }], source: "parameter" };
}

/** typescript-eslint's native trees hide the types in comments. */
function hasUnreadTypes(body: Body): boolean {
  const isTyped = ["param", "type", "extends", "augments"].some((tag) =>
    docTags(body, tag).some((text) => text.startsWith("{")),
  );
  const isType = (tag: TS.JSDocTag): boolean =>
    ts.isJSDocParameterTag(tag) || ts.isJSDocTypeTag(tag) || ts.isJSDocAugmentsTag(tag);
  return isTyped && !ts.getJSDocTags(body).some(isType);
}

function writtenShapes(checker: TS.TypeChecker, body: Body): Shape[] | undefined {
  if (ts.isClassLike(body)) {
    const base = ts.getJSDocAugmentsTag(body)?.class ?? extendedBy(body);
    const [props] = base?.typeArguments ?? [];
    return props && shapesOfType(checker, checker.getTypeFromTypeNode(props));
  }
  const [parameter] = body.parameters;
  const isWritten = parameter && (parameter.type ?? ts.getJSDocType(parameter) ?? ts.getJSDocType(body));
  return isWritten ? shapesOfCallee(checker, checker.getTypeAtLocation(body)) : undefined;
}

/** `@param {User} user` above `({ user })` types the whole parameter, which is not what was meant. */
function describes(documented: readonly string[], read: readonly string[]): boolean {
  const names = read.filter((name) => name !== "children");
  return documented.length > 0 && (names.length === 0 || names.some((name) => documented.includes(name)));
}
