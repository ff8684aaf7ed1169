import type * as TS from "typescript";
import { rendererExportOf } from "../../markup/packages.ts";
import { tagsAround } from "../../markup/surroundings.ts";
import { cachedPerChecker } from "../../types/cache.ts";
import { ts } from "../../types/compiler.ts";
import type { Semantics } from "../../types/semantics.ts";
import { memberOf, nameOf, someNode } from "../../types/syntax/nodes.ts";
import { type Body, componentOf } from "../components/definition.ts";
import { readsOf, usageOf } from "../components/usage.ts";
import { forwardedBy, wrappedBy } from "../components/wrappers.ts";
import { hasExactTypes } from "../types/exactness.ts";
import type { Placement } from "./placement.ts";

const MAX_COMPONENTS = 24;

/**
 * Whether an element may be given to a library's component, which can read or add any prop, as a data grid does with its
 * columns. Code that `tsc` checks has to declare such props, so this concerns only the rest.
 */
export function mayGoToLibrary(semantics: Semantics, { parent, isLoose }: Placement): boolean {
  if (hasExactTypes(semantics)) return false;
  const { checker, sourceFile } = semantics;
  return parent ? leadsToLibrary(checker, parent) : isLoose && givesValueToLibrary(checker, sourceFile);
}

/** Whether a file has something like `<Grid>{columns}</Grid>`. */
const givesValueToLibrary = cachedPerChecker((checker, file: TS.SourceFile): boolean =>
  someNode(file, (node) => {
    const isChild = ts.isTemplateSpan(node) || (ts.isJsxExpression(node) && ts.isJsxElement(node.parent));
    const value = isChild ? node.expression : undefined;
    const isStored = value !== undefined && (ts.isIdentifier(value) || ts.isCallExpression(value) || !!memberOf(value));
    const [tag] = isStored ? tagsAround(node) : [];
    return tag !== undefined && leadsToLibrary(checker, tag);
  }),
);

/** The tag is a library's, or a component of the project's that hands its children on to one. */
const leadsToLibrary = cachedPerChecker((checker, start: TS.Node): boolean => {
  const tags = new Set([start]);
  for (const tag of tags) {
    if (tags.size > MAX_COMPONENTS || onlyShowsChildren(checker, tag)) continue;
    const { body, end } = componentOf(checker, tag);
    const isWrapper = ts.isCallExpression(end) || ts.isTaggedTemplateExpression(end);
    if (!body && !isWrapper) return true;
    for (const next of body ? takersOfChildren(checker, body) : wrappedBy(checker, end)) tags.add(next);
  }
  return false;
});

function onlyShowsChildren(checker: TS.TypeChecker, tag: TS.Node): boolean {
  const isRenderers = ts.isExpression(tag) && rendererExportOf(checker, tag) !== undefined;
  return isRenderers || (memberOf(tag)?.name ?? nameOf(tag) ?? "").endsWith("Provider");
}

function takersOfChildren(checker: TS.TypeChecker, body: Body): TS.Node[] {
  if (!usageOf(body).names.has("children")) return forwardedBy(body);
  return readsOf(checker, body, "children").flatMap(({ parent }) => tagsAround(parent)[0] ?? []);
}
