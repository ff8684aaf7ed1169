import type { Attribute, Element, Host } from "../../markup/element.ts";
import { isDropped, mismatchOf } from "../mismatch/mismatch.ts";

/** The attributes that the parser withholds. One that a component requires is reported as missing instead. */
export function droppedPropsOf(element: Element, host: Host): Attribute[] {
  if (!host.dialect?.dropsHandlers) return [];
  return element.attributes
    .filter((each) => each.kind === "attribute")
    .filter(({ name }) => isDropped(host, name) && !mismatchOf(element, host).missing.includes(name));
}
