import type * as TS from "typescript";
import { calleeName, callOf } from "../../types/syntax/calls.ts";
import { CLOSING_EVENT } from "../catalog/lifetimes/registrations.ts";
import type { Duty } from "../lifetimes/duties/duty.ts";
import type { Scopes } from "../lifetimes/duties/reach.ts";
import type { Coverage } from "../lifetimes/judge/coverage.ts";
import { hookOf } from "../lifetimes/owners/hooks.ts";
import { type Owner, ownersOf } from "../lifetimes/owners/owner.ts";
import { triggersOf } from "../lifetimes/owners/triggers.ts";
import { placeOf } from "../lifetimes/values/places.ts";
import { type Use, usesOfPlace } from "../lifetimes/values/uses.ts";
import type { Context } from "../model/context.ts";

/** A duty that may be open at its owner's end, with what most signs ask about it. */
export interface Situation<Started extends Duty = Duty> {
  readonly context: Context;
  readonly duty: Started;
  readonly owner: Owner;
  readonly scopes: Scopes;
  readonly coverage: Coverage;
  /** The owner is an effect or a component, which its framework ends whatever state it is in. */
  readonly isMounted: boolean;
  /** It is started when the owner is, or is updated, rather than on some event. */
  readonly isAtStart: boolean;
  readonly reruns: boolean;
  /** The other duties of its family that the same owner's end does reach. */
  readonly siblings: readonly Duty[];
}

export function situationOf(
  context: Context,
  duty: Duty,
  owner: Owner,
  coverage: Coverage,
  siblings: readonly Duty[],
): Situation {
  const outer =
    (owner.kind === "effect" && ownersOf(context, owner.node).find(({ kind }) => kind !== "effect")) || owner;
  const starts = [...triggersOf(context, duty.start)].filter(({ type }) => type === "start" || type === "update");
  return {
    context,
    duty,
    owner,
    scopes: { inner: owner.node, outer: outer.node },
    coverage,
    isMounted: owner.kind === "effect" || owner.kind === "component",
    isAtStart: starts.length > 0,
    reruns: starts.some(({ type, node }) => type === "update" || hookOf(context, node)?.reruns),
    siblings,
  };
}

/** An event that need not come is ending enough, unless the duty lasts from the mount on. */
export function isLeftToAnEvent({ coverage, isMounted, isAtStart }: Situation): boolean {
  return !coverage.itself && !!coverage.onEvent && !(isMounted && isAtStart);
}

/** An object that waits for a source to close is that source's wrapper, and is not outlived by it. */
export function wraps({ context, owner }: Situation, source: TS.Expression | undefined): boolean {
  const place = source && !("framework" in owner) && owner.kind !== "effect" ? placeOf(context, source) : undefined;
  const waitsForTheEnd = (use: Use): boolean => {
    const call = use.type === "member" && /^(on|add)/.test(use.name ?? "") ? callOf(use.node) : undefined;
    const [first, second] = call?.arguments ?? [];
    return !!call && CLOSING_EVENT.test(first && second ? first.getText() : (calleeName(call) ?? ""));
  };
  return !!source && !!place && usesOfPlace(context, place, source).some(waitsForTheEnd);
}
