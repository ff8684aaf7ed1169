import type * as TS from "typescript";
import type { Range } from "../../edits/text.ts";
import type { Element, Host } from "../../markup/element.ts";
import { ts, tsutils } from "../../types/compiler.ts";
import type { Given } from "../values/prop-accepts.ts";
import { hasExactTypes } from "../types/exactness.ts";
import { hasGenericKeys } from "../types/generics.ts";
import { objectTypesOf, ownProperties } from "./spread-keys.ts";
import { contentsOf } from "./spread-contents.ts";

interface PassedProp {
  readonly name: string;
  readonly range: Range;
  readonly value: Given;
}

/** What an element passes to its receiver. */
export interface Passed {
  /** The values that can arrive under each name. */
  readonly props: ReadonlyMap<string, readonly PassedProp[]>;
  /** A spread may pass more than we can list. */
  readonly isOpen: boolean;
}

export function passedBy(element: Element, host: Host): Passed {
  const { checker } = host.semantics;
  const props = new Map<string, PassedProp[]>();
  let isOpen = element.damaged === true;
  const pass = (prop: PassedProp, overrides: boolean): void =>
    void props.set(prop.name, overrides ? [prop] : [...(props.get(prop.name) ?? []), prop]);

  for (const attribute of element.attributes) {
    if (attribute.kind === "attribute") {
      pass(attribute, true);
      continue;
    }
    const { range } = attribute;
    const { written, others, isOpaque, isConditional } = contentsOf(attribute, host);
    isOpen ||= isOpaque;
    for (const { type } of others) {
      const objects = objectTypesOf(checker, type());
      isOpen ||= !hasExactTypes(host.semantics) || mayHaveMore(type(), objects);
      for (const symbol of objects.flatMap(ownProperties)) {
        const isOptional = tsutils.isSymbolFlagSet(symbol, ts.SymbolFlags.Optional);
        const own = checker.getTypeOfSymbol(symbol);
        // The members of a union hang together, so one by one they cannot be judged.
        const value: Given =
          objects.length > 1
            ? { kind: "unknown" }
            : { kind: "member", type: isOptional && props.has(symbol.name) ? own.getNonNullableType() : own };
        pass({ name: symbol.name, range, value }, !isOptional && !isConditional);
      }
    }
    for (const { name, value } of written) pass({ name, range, value }, !isConditional);
  }
  return { props, isOpen };
}

function mayHaveMore(type: TS.Type, objects: readonly TS.Type[]): boolean {
  if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive)) return true;
  if (hasGenericKeys(type) && !type.isTypeParameter()) return true;
  return objects.some((each) => each.getStringIndexType() !== undefined || each.getCallSignatures().length > 0);
}
