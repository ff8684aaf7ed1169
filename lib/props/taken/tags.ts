import type * as Properties from "property-information";
import type { Host } from "../../markup/element.ts";
import { cachedBy, remember } from "../../types/cache.ts";
import { GLOBAL, libraryOf } from "../../types/checker/libraries.ts";
import { ts } from "../../types/compiler.ts";
import { load } from "../../types/load.ts";
import type { Kind } from "../types/kinds.ts";
import { CLOSED, type Prop, type Receiver, type Shape, shapesOfType } from "./shape.ts";
import { tagTypingsOf } from "./tag-typings.ts";

const SYNONYMS = new Map([
  ["class", "className"],
  ["for", "htmlFor"],
  ["ondblclick", "onDoubleClick"],
]);

const properties = (): typeof Properties => load("property-information") as typeof Properties;

/** What an HTML or SVG tag accepts, in the spellings that its renderer reads. */
export function tagReceiverOf(name: string, host: Host): Receiver | undefined {
  const { semantics, site, dialect, renderer } = host;
  const { checker } = semantics;
  // A custom element takes anything, and so may the tags of a hand-written `h`.
  if (name.includes("-") || (dialect?.values === "holes" && !renderer)) return undefined;
  const isNative = ts.isJsxOpeningLikeElement(site);
  const typings = isNative
    ? undefined
    : (tagTypingsOf(semantics, renderer ?? "react") ?? (renderer ? undefined : tagTypingsOf(semantics, "preact")));
  const symbol = isNative ? checker.getSymbolAtLocation(site.tagName) : typings?.tags.getProperty(name);
  const library = symbol?.valueDeclaration && libraryOf(symbol.valueDeclaration);
  // React alone insists on its own spellings. react-jsx-parser translates the others for it.
  const isStrict = isNative
    ? library !== "preact" && library !== "solid-js"
    : renderer === "react" && dialect?.values !== "braces";
  // `<constructor>` finds the member that every object has.
  if (symbol && symbol.flags & ts.SymbolFlags.Property && library !== GLOBAL) {
    const shapes = typings?.shapesOf(symbol) ?? shapesOfType(checker, checker.getTypeOfSymbol(symbol));
    return { shapes, source: "types", ...(isStrict ? {} : { propNameOf: lenientNames(shapes) }) };
  }
  if (typings || symbol || !/^[a-z]/.test(name)) return undefined;
  const insists = isStrict && !isNative;
  const shapes = [standardShape(insists)];
  return { shapes, source: "standard", ...(insists ? {} : { propNameOf: lenientNames(shapes) }) };
}

/** The attributes of all HTML and SVG tags together. */
export function standardAttributes(): ReadonlyMap<string, Prop> {
  return standardShape(false).props;
}

/** The attributes that the renderer's typings give a tag, if they are installed. */
export function typedAttributesOf(tag: string, { semantics, renderer }: Host): string[] | undefined {
  const typings = tagTypingsOf(semantics, renderer ?? "react");
  const symbol = typings?.tags.getProperty(tag);
  return symbol && typings?.shapesOf(symbol).flatMap(({ props }) => [...props.keys()]);
}

/** Whether an attribute of HTML takes `true` and `false`. */
export function isFlagAttribute(name: string): boolean {
  const { find, html } = properties();
  const { boolean, booleanish, overloadedBoolean } = find(html, name);
  return boolean || booleanish || overloadedBoolean;
}

/** Whether HTML or SVG has an attribute of just this spelling. */
export function isStandardAttribute(name: string): boolean {
  const { find, html, svg } = properties();
  return [find(html, name), find(svg, name)].some(({ defined, attribute }) => defined && attribute === name);
}

/** React's name for an attribute of HTML in lower case, as `tabIndex` is for `tabindex`. */
export function reactNameOf(attribute: string): string {
  const { find, html, hastToReact } = properties();
  const { defined, property } = find(html, attribute);
  return defined && /^(?!on)[a-z]+$/.test(attribute) ? (hastToReact[property] ?? property) : attribute;
}

/** Reads `onclick` as `onClick`, `class` as `className`, and `stroke-width` as `strokeWidth`. */
const lenientNames = cachedBy((shapes: readonly Shape[]) => {
  const declared = new Set(shapes.flatMap(({ props }) => [...props.keys()]));
  const byLowerCase = new Map([...declared].map((name) => [name.toLowerCase(), name]));
  return (attribute: string): string => {
    if (declared.has(attribute)) return attribute;
    const lower = attribute.toLowerCase();
    const joined = /[-:]/.test(lower) && isStandardAttribute(lower) ? lower.replaceAll(/[-:]/g, "") : lower;
    return byLowerCase.get(joined) ?? byLowerCase.get(SYNONYMS.get(lower)?.toLowerCase() ?? "") ?? attribute;
  };
});

const standardShapes = new Map<boolean, Shape>();

/** The attributes of all tags together, as React spells them, for a project that has no typings. */
function standardShape(isReact: boolean): Shape {
  return remember(standardShapes, isReact, () => {
    const { html, svg, hastToReact } = properties();
    const names = Object.keys({ ...html.property, ...svg.property })
      .filter((name) => !name.startsWith("aria"))
      .map((name) => hastToReact[name] ?? name);
    const own = "dangerouslySetInnerHTML defaultValue defaultChecked suppressHydrationWarning onDoubleClick".split(" ");
    const kindsFor = (name: string): Set<Kind> | undefined =>
      /^on[A-Z]/.test(name) ? new Set(["function"]) : name === "style" && isReact ? new Set(["object"]) : undefined;
    const props = [...names, ...own]
      .filter((name) => !isReact || name !== "onDblClick")
      .map((name): [string, Prop] => [name, { name, required: false, kinds: kindsFor(name) }]);
    return { props: new Map(props), takesOther: CLOSED };
  });
}

/** How the renderer spells an attribute that is written as in HTML. */
export function synonymOf(attribute: string): string | undefined {
  return SYNONYMS.get(attribute);
}
