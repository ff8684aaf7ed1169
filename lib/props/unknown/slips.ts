import type * as TS from "typescript";
import { annotatedTypeOf } from "../../markup/annotated-type.ts";
import type { Host } from "../../markup/element.ts";
import { isTypingSlip, nearMiss } from "../../text/near-miss.ts";
import { cachedPerChecker } from "../../types/cache.ts";
import { libraryOf } from "../../types/checker/libraries.ts";
import { ts } from "../../types/compiler.ts";
import { namesWithin } from "../../types/syntax/scopes.ts";
import { type Component, componentOf, staticOf } from "../components/definition.ts";
import { listedMembersOf } from "../components/prop-types.ts";
import { tagsReceivingFrom } from "../components/receiving-tags.ts";
import { usageOf } from "../components/usage.ts";
import { forwardedBy, wrappedBy } from "../components/wrappers.ts";
import { typedReceiver } from "../taken/receiver.ts";
import { isStandardAttribute, standardAttributes, typedAttributesOf } from "../taken/tags.ts";

/** The props that a component is seen to take, though it may take any other. */
interface Vocabulary {
  /** What it declares or reads, what the components behind it do, and the commonest attributes. */
  readonly names: Set<string>;
  /** The HTML and SVG tags that get the rest. */
  readonly tags: Set<string>;
  /** The project's files that these stand in. */
  readonly files: Set<TS.SourceFile>;
  /** The components on the way whose props only a type can tell. */
  readonly hidden: TS.Node[];
}

const MAX_COMPONENTS = 24;
/** What any component may pass on to a tag. Among all of HTML's, any word has a neighbour. */
const COMMON_ATTRIBUTES =
  "className style title disabled placeholder checked target tabIndex autoFocus onClick onChange onSubmit onFocus onBlur onInput onKeyDown onKeyUp onMouseDown onMouseUp onMouseEnter onMouseLeave onMouseOver onMouseOut".split(
    " ",
  );

/**
 * The prop that `name` is a slip for, on a component whose props cannot all be listed: it hands them on, reads them one
 * by one, stands behind a wrapper, or has an index signature. `typed` are the props that its type declares.
 */
export function slipFor(
  host: Host,
  { holders, end }: Component,
  name: string,
  typed: readonly string[],
): string | undefined {
  const { checker } = host.semantics;
  const { names, tags, files, hidden } = vocabularyOf(checker, holders[0] ?? end);
  if (names.has(name) || typed.includes(name)) return undefined;
  const meant = nearMiss(name, names) ?? nearMiss(name, typed) ?? attributeNear(name, tags, host);
  if (meant === undefined || !isTypingSlip(name, meant) || isStandardAttribute(name)) return undefined;
  // A selector or a helper may read it off the props that it is given.
  if ([...files].some((file) => namesWithin(file, name).some(namesMember))) return undefined;
  const declares = (node: TS.Node): boolean =>
    typedReceiver(checker, checker.getTypeAtLocation(node))?.shapes.some(({ props }) => props.has(name)) === true;
  return hidden.some(declares) ? undefined : meant;
}

/** The attribute of one of `tags` that `name` is close to. Their typings are read only if HTML or SVG has such a one. */
function attributeNear(name: string, tags: ReadonlySet<string>, host: Host): string | undefined {
  if (tags.size === 0 || standardAttributes().has(name)) return undefined;
  const standard = nearMiss(name, standardAttributes().keys());
  // Only React minds the case of HTML's names.
  const isLenient = host.renderer !== undefined && host.renderer !== "react";
  // React's typings give `color` to every tag, though HTML acts on it in none, so it is no better a name.
  if (standard === undefined || standard === "color" || (isLenient && isStandardAttribute(name.toLowerCase())))
    return undefined;
  const attributes = [...tags].flatMap((tag) => typedAttributesOf(tag, host) ?? standard);
  return attributes.includes(name) ? undefined : nearMiss(name, attributes);
}

function namesMember(name: TS.Node): boolean {
  const { parent } = name;
  return ts.isBindingElement(parent) || (ts.isPropertyAccessExpression(parent) && parent.name === name);
}

const vocabularyOf = cachedPerChecker((checker, start: TS.Node): Vocabulary => {
  const vocabulary: Vocabulary = { names: new Set(COMMON_ATTRIBUTES), tags: new Set(), files: new Set(), hidden: [] };
  const destinations = new Set([start]);
  const ends = new Set<TS.Node>();
  for (const destination of destinations) {
    const component = componentOf(checker, destination);
    const { body, end } = component;
    if (!body || component.isAnnotated) vocabulary.hidden.push(destination);
    if (ends.has(end) || ends.size === MAX_COMPONENTS || libraryOf(end) !== undefined) continue;
    ends.add(end);
    vocabulary.files.add(end.getSourceFile());
    for (const name of declaredBy(checker, component)) vocabulary.names.add(name);
    for (const tag of tagsReceivingFrom(component)) vocabulary.tags.add(tag);
    for (const next of body ? forwardedBy(body) : wrappedBy(checker, end)) destinations.add(next);
  }
  return vocabulary;
});

function declaredBy(checker: TS.TypeChecker, component: Component): string[] {
  const { body, end } = component;
  const statics = ["propTypes", "defaultProps"].flatMap((name) => staticOf(component, name) ?? []);
  const type = writtenPropsOf(checker, body ?? end);
  return [
    ...statics.flatMap((object) => listedMembersOf(checker, object)),
    ...(body ? usageOf(body).names.keys() : []),
    ...(type?.getProperties().map(({ name }) => name) ?? []),
  ];
}

/** The type of a function's parameter, or the `Props` of `styled.div<Props>`. */
function writtenPropsOf(checker: TS.TypeChecker, node: TS.Node): TS.Type | undefined {
  const isCall = ts.isCallExpression(node) || ts.isTaggedTemplateExpression(node);
  const parameter = ts.isFunctionLike(node) ? node.parameters[0] : undefined;
  const written = isCall ? node.typeArguments?.[0] : parameter && ts.getJSDocType(parameter);
  return written ? checker.getTypeFromTypeNode(written) : parameter && annotatedTypeOf(checker, parameter);
}
