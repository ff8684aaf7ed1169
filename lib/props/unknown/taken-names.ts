import type { Element, Host } from "../../markup/element.ts";
import { packageExportOf } from "../../markup/packages.ts";
import { nearMiss } from "../../text/near-miss.ts";
import { cachedBy } from "../../types/cache.ts";
import { componentAt } from "../taken/receiver.ts";
import type { Receiver, Shape } from "../taken/shape.ts";
import { isStandardAttribute, isUntypedAttribute, synonymOf } from "../taken/tags.ts";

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

export function takesName(audience: Audience, name: string): boolean {
  const { element, host, receiver, shapes, isHidden } = audience;
  const declares = (each: string): boolean => shapes.some(({ props }) => props.has(each));
  if (declares(name) || isAlwaysAllowed(name) || shapes.some(({ takesOther }) => takesOther(name))) return true;
  if (declares(receiver.propNameOf?.(name) ?? name) || isReadByParent(audience, name)) return true;
  if (host.renderer === "solid" && /:|^(?:classList|innerHTML|textContent)$/.test(name)) return true;
  if (host.renderer === "preact" && element.tag.kind === "intrinsic" && /^(?:innerHTML|textContent)$/.test(name))
    return true;
  // The compile steps of CSS libraries take these off any element of native JSX.
  if (!host.dialect && (name === "css" || name === "tw")) return true;
  const isTag = element.tag.kind === "intrinsic";
  if (isTag && isUntypedAttribute(element.tag.name, name)) return true;
  if (isTag ? /[-:]/.test(name) : isHidden && name.includes("-")) {
    return !declares(name.replaceAll(/[-:](.)/g, (_, letter: string) => letter.toUpperCase()));
  }
  // Without typings we cannot tell a rare attribute from a wrong one, and Preact listens to events of any name.
  const isLenient = receiver.propNameOf !== undefined;
  if (receiver.source !== "standard" && !(isLenient && name.startsWith("on"))) return false;
  const meant = meantBy(audience, name);
  const isAlike = meant !== undefined && Math.abs(meant.length - name.length) < 2;
  return !(isAlike || synonymOf(name)) || (isLenient && isStandardAttribute(name.toLowerCase()));
}

/** The prop that an unknown name is likely meant to be. */
export function meantBy({ shapes, receiver }: Audience, name: string): string | undefined {
  const declared = namesIn(shapes);
  const synonym = synonymOf(name);
  if (synonym !== undefined && declared.has(synonym)) return synonym;
  return nearMiss(name, declared) ?? (receiver.propNameOf && nearMiss(name, ["class"]));
}

const namesIn = cachedBy(
  (shapes: readonly Shape[]) =>
    new Set(shapes.flatMap(({ props }) => [...props.keys()]).filter((name) => name !== "key" && name !== "ref")),
);

/** A router reads the `path` of its children, and a JavaScript parent may read any of their props. */
function isReadByParent({ element, host, receiver }: Audience, name: string): boolean {
  const { parentTag: tag } = element;
  if (tag?.kind !== "component") return false;
  const module = tag.value.kind === "code" && packageExportOf(host.semantics.checker, tag.value.node)?.module;
  if (module && /router|^preact-iso/.test(module)) return name === "path" || name === "default";
  const code = receiver.source === "types" ? undefined : componentAt({ ...element, tag }, host)?.body?.getText();
  return code !== undefined && /(?<!this)\.props\b/.test(code) && code.includes(name);
}
