import type { Element, Host } from "../../markup/element.ts";
import { nearMiss } from "../../text/near-miss.ts";
import { cachedBy } from "../../types/cache.ts";
import { leadsTo } from "../../types/programs/imported-files.ts";
import { isReadByParent, isReadFromDom } from "../parents/parents.ts";
import type { Receiver, Shape } from "../taken/shape.ts";
import { isStandardAttribute, synonymOf } from "../taken/tags.ts";
import { isUntypedAttribute } from "../taken/untyped-attributes.ts";

/** What decides whether the receiver of one element takes a name. */
export interface Audience {
  readonly element: Element;
  readonly host: Host;
  readonly receiver: Receiver;
  readonly shapes: readonly Shape[];
  /** Its body is not to be seen, so a hyphenated name may be meant for the DOM, or for a library such as htmx. */
  readonly isHidden: boolean;
}

/** Every renderer takes these, or passes them to the DOM. */
export const isAlwaysAllowed = (name: string): boolean => /^(?:key|ref|children)$|^(?:data|aria)-/.test(name);

/** Whether a name is of use: to the receiver, to a parent, or to code that looks for it in the DOM. */
export function takesName(audience: Audience, name: string): boolean {
  const { element, host } = audience;
  if (receiverTakes(audience, name)) return true;
  if (element.tag.kind === "intrinsic" && isReadFromDom(host, name)) return true;
  return isReadByParent(element, host, name, meantBy(audience, name) !== undefined);
}

function receiverTakes(audience: Audience, name: string): boolean {
  const { element, host, receiver, shapes, isHidden } = audience;
  if (isReactOnlyEvent(audience, name)) return false;
  const declares = (each: string): boolean => shapes.some(({ props }) => props.has(each));
  if (declares(name) || isAlwaysAllowed(name) || shapes.some(({ takesOther }) => takesOther(name))) return true;
  if (declares(receiver.propNameOf?.(name) ?? name)) return true;
  if (host.renderer === "solid" && /:|^(?:classList|innerHTML|textContent)$/.test(name)) return true;
  if (host.renderer === "preact" && element.tag.kind === "intrinsic" && /^(?:innerHTML|textContent)$/.test(name))
    return true;
  // The compile steps of CSS libraries take these off any element of native JSX.
  if (!host.dialect && (name === "css" || name === "tw")) return true;
  const isTag = element.tag.kind === "intrinsic";
  if (isTag && isUntypedAttribute(element.tag.name, name, shapes, host)) return true;
  if (isTag ? /[-:]/.test(name) : isHidden && name.includes("-")) {
    return !declares(name.replaceAll(/[-:](.)/g, (_, letter: string) => letter.toUpperCase()));
  }
  // Without typings we cannot tell a rare attribute from a wrong one, and Preact listens to events of any name.
  const isLenient = isTag && receiver.propNameOf !== undefined;
  if (receiver.source !== "standard" && !(isLenient && name.startsWith("on"))) return false;
  const meant = meantBy(audience, name);
  const isAlike = meant !== undefined && Math.abs(meant.length - name.length) < 2;
  return !(isAlike || synonymOf(name)) || (isLenient && isStandardAttribute(name.toLowerCase()));
}

/** Solid, and Preact without `preact/compat`, listen for a `doubleclick` event, which no browser sends. */
function isReactOnlyEvent({ element, host: { renderer, semantics } }: Audience, name: string): boolean {
  if (name !== "onDoubleClick" || element.tag.kind !== "intrinsic" || !renderer || renderer === "react") return false;
  const loadsCompat = ({ text }: { text: string }): boolean =>
    /["'/]preact(?:@[^/"']*)?\/compat\b|["']ondoubleclick["']/.test(text);
  return !leadsTo(semantics.checker, semantics.sourceFile, (file) => !file.isDeclarationFile && loadsCompat(file));
}

/** The prop that an unknown name is likely meant to be. */
export function meantBy(audience: Audience, name: string): string | undefined {
  const { shapes, receiver } = audience;
  if (isReactOnlyEvent(audience, name)) return "onDblClick";
  const declared = namesIn(shapes);
  const synonym = synonymOf(name);
  if (synonym !== undefined && declared.has(synonym)) return synonym;
  return (
    nearMiss(name, declared) ??
    (receiver.propNameOf && declared.has("className") ? nearMiss(name, ["class"]) : undefined)
  );
}

const namesIn = cachedBy(
  (shapes: readonly Shape[]) =>
    new Set(shapes.flatMap(({ props }) => [...props.keys()]).filter((name) => name !== "key" && name !== "ref")),
);
