import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { calleeName, receiverOf } from "../../../types/syntax/calls.ts";
import { isThis } from "../../../types/syntax/this-scope.ts";
import type { Context } from "../../lifetimes/context.ts";
import type { DutyOf } from "../../lifetimes/duties/duty.ts";
import { spanOf } from "../../lifetimes/duties/observables.ts";
import { outlives, type Reach, reachOf, type Scopes } from "../../lifetimes/duties/reach.ts";
import { endingsOfTarget } from "../../lifetimes/duties/registrations.ts";
import { executorAround } from "../../lifetimes/owners/promises.ts";
import { isLeftToAnEvent, sharesItsScope, type Situation, wraps } from "./situation.ts";

export function subscriptionMatters(context: Context, duty: DutyOf<"subscription">, situation: Situation): boolean {
  const { start, fate, isObservable } = duty;
  const { owner, scopes, isMounted, isAtStart, reruns } = situation;
  if (owner.kind === "instance" || isLeftToAnEvent(situation) || executorAround(start)) return false;
  const source = receiverOf(start);
  const isStored = fate.kept.length > 0;
  if (source && isObservable) {
    const span = spanOf(context, source, scopes);
    return span === "endless" || (span === "unknown" && isStored && fate.endings.length === 0);
  }
  if (source && (endingsOfTarget(context, source).length > 0 || (isThis(source) && !isStored))) return false;
  const reach = source ? reachOf(context, source, scopes) : reachOfArguments(context, start.arguments ?? [], scopes);
  if (reach === "local") return false;
  if (reach === "own") return isAtStart && reruns;
  if (isStored || (isAtStart && isMounted)) return true;
  if (source && (wraps(context, owner, source) || sharesItsScope(context, owner, source))) return false;
  return outlives(reach) && (isAtStart || calleeName(start) === "subscribe");
}

/** A function with no receiver listens to its first argument, or to something of its own module. */
function reachOfArguments(context: Context, [first]: readonly TS.Expression[], scopes: Scopes): Reach {
  const isSource = first && (ts.isIdentifier(first) || ts.isPropertyAccessExpression(first));
  return isSource && reachOf(context, first, scopes) === "local" ? "local" : "outside";
}
