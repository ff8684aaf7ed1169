import type { Attribute, Element } from "../../markup/element.ts";
import { isFlagAttribute, isStandardAttribute, synonymOf } from "../taken/tags.ts";

/**
 * Whether an attribute of a tag is HTML's spelling of `meant`, and works all the same. React warns of `class` and
 * `stroke-width`, and passes them on. It drops a handler, and `true` or `false`, under a name that it does not know.
 */
export function isHarmlessSpelling({ tag }: Element, { name, value }: Attribute, meant: string): boolean {
  if (tag.kind !== "intrinsic" || name.startsWith("on") || value.kind === "literal") return false;
  const isSameAttribute = synonymOf(name) === meant || name.replaceAll(/[-:]/g, "") === meant.toLowerCase();
  return isSameAttribute && isStandardAttribute(name) && (value.kind === "text" || !isFlagAttribute(name));
}
