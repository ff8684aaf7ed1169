import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { type Call, calleeName, callOf, receiverOf } from "../../../types/syntax/calls.ts";
import { namesWithin } from "../../../types/syntax/scopes.ts";
import { pageElements } from "../../catalog/lifetimes/registrations.ts";
import type { Context } from "../../model/context.ts";
import { definitionsBehind } from "../values/identity.ts";
import { placeOf } from "../values/places.ts";
import { usesOf } from "../values/uses.ts";
import { type DutyOf, fateOf } from "./duty.ts";

/** A new element that is put straight into the page's head or body, where no framework will take it out again. */
export function elementDuty(context: Context, start: Call): DutyOf<"element"> | undefined {
  const parent = pageElements.addedBy.includes(calleeName(start) ?? "") ? receiverOf(start) : undefined;
  const element = start.arguments?.[0];
  if (!parent || !element || !pageElements.parents.includes(placeOf(context, parent)?.key ?? "")) return undefined;
  const isMade = (node: TS.Node): boolean => ts.isCallExpression(node) && calleeName(node) === pageElements.madeBy;
  const made = [...definitionsBehind(context, element)].find(isMade);
  if (!made) return undefined;
  // An element can be found again by its id or class, so any removal in the file may be of this one.
  const removals = pageElements.removedBy
    .flatMap((name) => namesWithin(context.file, name))
    .flatMap(({ parent: access }) => (access.getText().includes("classList") ? [] : (callOf(access) ?? [])));
  const fate = fateOf(context, usesOf(context, made), (use) =>
    use.type === "passed" && use.call === start ? "harmless" : undefined,
  );
  return { family: "element", start, element, fate: { ...fate, isHandedOn: fate.isHandedOn || removals.length > 0 } };
}
