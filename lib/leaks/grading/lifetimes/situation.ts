import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { calleeName, callOf, hasBody } from "../../../types/syntax/calls.ts";
import { someNode } from "../../../types/syntax/nodes.ts";
import { contains } from "../../../types/syntax/scopes.ts";
import { CLOSING_EVENT } from "../../catalog/lifetimes/registrations.ts";
import type { Context } from "../../lifetimes/context.ts";
import type { Duty } from "../../lifetimes/duties/duty.ts";
import type { Scopes } from "../../lifetimes/duties/reach.ts";
import { latchesOf } from "../../lifetimes/judge/conditions.ts";
import type { Coverage } from "../../lifetimes/judge/coverage.ts";
import { hookOf } from "../../lifetimes/owners/hooks.ts";
import { endsSomething } from "../../lifetimes/owners/objects.ts";
import { type Owner, ownersOf } from "../../lifetimes/owners/owner.ts";
import { isTriggeredBy, triggersOf } from "../../lifetimes/owners/triggers.ts";
import { placeOf, rootOf, valuesIn } from "../../lifetimes/values/places.ts";
import { type Use, usesOfPlace } from "../../lifetimes/values/uses.ts";
import { SUBSCRIBES } from "../../model/vocabulary.ts";

/** What decides whether a duty that outlives its owner is worth a report. */
export interface Situation {
  readonly owner: Owner;
  readonly scopes: Scopes;
  readonly coverage: Coverage;
  /** The owner is an effect or a component, which its framework ends whatever state it is in. */
  readonly isMounted: boolean;
  /** It is started when the owner is, or is updated, rather than on some event. */
  readonly isAtStart: boolean;
  readonly reruns: boolean;
}

/** Undefined where the duty is not this owner's: it starts at the owner's end, or once for all owners. */
export function situationOf(
  context: Context,
  { start }: Duty,
  owner: Owner,
  coverage: Coverage,
): Situation | undefined {
  const outer =
    (owner.kind === "effect" && ownersOf(context, owner.node).find(({ kind }) => kind !== "effect")) || owner;
  const triggers = [...triggersOf(context, start)];
  if (triggers.length > 0 && triggers.every(({ type }) => type === "end")) return undefined;
  const isShared = latchesOf(context, start).some(
    ({ variable, holder }) => !holder && !(variable && contains(outer.node, variable)),
  );
  if (isShared) return undefined;
  const starts = triggers.filter(({ type }) => type === "start" || type === "update");
  return {
    owner,
    scopes: { inner: owner.node, outer: outer.node },
    coverage,
    isMounted: owner.kind === "effect" || owner.kind === "component",
    isAtStart: starts.length > 0,
    reruns: starts.some(({ type, node }) => type === "update" || hookOf(context, node)?.reruns),
  };
}

/** An event that need not come is ending enough, unless the duty lasts from the mount on. */
export function isLeftToAnEvent({ coverage, isMounted, isAtStart }: Situation): boolean {
  return coverage.endsItself || (coverage.endsOnEvent && !(isMounted && isAtStart));
}

/** An owner that cleans up anything at all has forgotten what it does not. */
export function showsCare(context: Context, owner: Owner): boolean {
  if (owner.kind === "instance" || owner.kind === "effect") return false;
  if (owner.teardown) return owner.kind === "component" || owner.endsForGood;
  const isCleanup = (node: TS.Node): boolean =>
    hasBody(node) && endsSomething(node) && isTriggeredBy(context, node.body, "end");
  return someNode(owner.node, isCleanup);
}

/** An object that waits for a source to close is that source's wrapper, and is not outlived by it. */
export function wraps(context: Context, owner: Owner, source: TS.Expression): boolean {
  const place = owner.kind === "object" ? placeOf(context, source) : undefined;
  const waitsForTheEnd = (use: Use): boolean => {
    const call = use.type === "member" && /^(on|add)/.test(use.name ?? "") ? callOf(use.node) : undefined;
    const [first, second] = call?.arguments ?? [];
    return !!call && CLOSING_EVENT.test(first && second ? first.getText() : (calleeName(call) ?? ""));
  };
  return place !== undefined && usesOfPlace(context, place, source).some(waitsForTheEnd);
}

/** What a container injects into an object is most often made, and dropped, together with it. */
export function sharesItsScope(context: Context, owner: Owner, source: TS.Expression): boolean {
  const place = owner.kind === "object" ? placeOf(context, source) : undefined;
  const isInjected = (value: TS.Node): boolean => ts.isParameter(value) && ts.getDecorators(value) !== undefined;
  return (
    place !== undefined && valuesIn(context, rootOf(context, place)).some(isInjected) && !keepsSubscriptions(owner.node)
  );
}

/** A class that hands other results to a bag, as in `this.register(source.onChange(…))`, has forgotten this one. */
function keepsSubscriptions(owner: TS.Node): boolean {
  const isKept = (node: TS.Node): boolean =>
    ts.isCallExpression(node) && SUBSCRIBES.test(calleeName(node) ?? "") && ts.isCallExpression(node.parent);
  return someNode(owner, isKept);
}
