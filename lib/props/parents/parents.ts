import type * as TS from "typescript";
import type { Element, Host } from "../../markup/element.ts";
import { packageExportOf } from "../../markup/packages.ts";
import { libraryOf } from "../../types/checker/libraries.ts";
import { ts } from "../../types/compiler.ts";
import { importedBy } from "../../types/programs/imported-files.ts";
import { componentAt } from "../taken/receiver.ts";
import { mayGoToLibrary } from "./libraries.ts";
import { type Placement, placementOf } from "./placement.ts";
import { type Handling, handlingsFrom } from "./reach.ts";

const ROUTERS = /router|^preact-iso|^wouter/;
const ROUTE_PROPS = /^(?:path|default|exact|strict|sensitive|from|index)$/;

/**
 * Whether something that is given the element reads this prop off it, as tabs read their panels' `title`.
 * `isSlip` says that the name is close to one that the element itself takes.
 */
export function isReadByParent(element: Element, host: Host, name: string, isSlip: boolean): boolean {
  const { checker } = host.semantics;
  const placement = placementOf(element, host);
  const { parent } = placement;
  const module = parent && ts.isExpression(parent) ? packageExportOf(checker, parent)?.module : undefined;
  if (module !== undefined && ROUTERS.test(module)) return ROUTE_PROPS.test(name);
  if (!isSlip && mayGoToLibrary(host.semantics, placement)) return true;
  return handlingsOf(element, host, placement).some(
    (handlings) =>
      handlings.some(({ readsProps }) => readsProps) &&
      handlings.some(({ read, takesAll }) => read.has(name) || (takesAll && !isSlip)),
  );
}

/** Whether something that is given the element may add this prop to it, as `cloneElement` does. */
export function isAddedByParent(element: Element, host: Host, name: string): boolean {
  const placement = placementOf(element, host);
  if (mayGoToLibrary(host.semantics, placement)) return true;
  return handlingsOf(element, host, placement).some(
    (handlings) => handlings.some(({ addsProps }) => addsProps) && handlings.some(({ written }) => written.has(name)),
  );
}

/** Whether code near the element looks for this attribute in the DOM: `hasAttribute("opener")`, or `[opener]`. */
export function isReadFromDom({ semantics: { checker, sourceFile } }: Host, name: string): boolean {
  const escaped = name.replaceAll(/\W/g, "\\$&");
  const search = new RegExp(
    String.raw`(?:(?:has|get|remove|toggle)Attribute|\.attr)(?:\?\.)?\(\s*["'\x60]${escaped}["'\x60]|\.attributes\.${escaped}\b|` +
      String.raw`(?:["'\x60>)]|["'\x60][^"'\x60\n]{0,80}|^[\s\w.#>-]*)\[${escaped}(?:[~|^$*]?=|\](?:[^\n;]{0,80}["'\x60]|[^\n;]*\{))`,
    "im",
  );
  const lower = name.toLowerCase();
  const mentions = ({ text }: TS.SourceFile): boolean =>
    (text.includes(name) || text.includes(lower)) && search.test(text);
  return [sourceFile, ...importedBy(checker, sourceFile)].some(
    (file) => libraryOf(file) === undefined && mentions(file),
  );
}

function handlingsOf(element: Element, host: Host, { ancestors, isLoose }: Placement): Handling[][] {
  const { checker, sourceFile } = host.semantics;
  // A helper's element may be meant for the parent that is declared beside its component.
  const home = componentAt(element, host)?.body?.getSourceFile();
  const starts = isLoose ? new Set([sourceFile, home ?? sourceFile]) : ancestors;
  return [...starts].map((start) => handlingsFrom(checker, start));
}
