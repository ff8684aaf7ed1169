import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { type Call, calleeName, isCall } from "../../../types/syntax/calls.ts";
import type { Acquisition } from "../../sites/sites.ts";
import type { Context } from "../context.ts";
import { ownerThroughCallers } from "../owners/callers.ts";
import { ownersOf } from "../owners/owner.ts";
import { executorAround } from "../owners/promises.ts";
import { repeaterAround } from "../owners/repeaters.ts";
import type { Duty } from "./duty.ts";
import { elementDuty } from "./elements.ts";
import { handleDuty } from "./handles.ts";
import { forwardsAnAbort, listenerAddedBy, removerOf } from "./listeners.ts";
import { listenerDuty } from "./registrations.ts";
import { isTiedToComponent, maySubscribe, subscriptionDuty } from "./subscriptions.ts";
import { timerDuty, timerStartedBy } from "./timers.ts";

/** The duties that start among a file's calls. `resources` are its handles. */
export function dutiesIn(context: Context, calls: readonly Call[], resources: readonly Acquisition[]): Duty[] {
  const duties = new Map<TS.Node, Duty>();
  for (const call of calls) {
    const duty = dutyAt(context, call);
    if (duty) duties.set(call, duty);
  }
  for (const resource of resources) {
    const duty =
      duties.has(resource.start) ||
      !mayOutliveItsCall(context, resource.start) ||
      (isCall(resource.start) && isTiedToComponent(context, resource.start))
        ? undefined
        : handleDuty(context, resource);
    if (duty) duties.set(duty.start, duty);
  }
  return [...duties.values()];
}

function dutyAt(context: Context, call: Call): Duty | undefined {
  const timer = timerStartedBy(context, call);
  if (timer) return timerDuty(context, call, timer);
  const element = elementDuty(context, call);
  if (element) return element;
  const listener = listenerAddedBy(context, call);
  const isSubscription = maySubscribe(call) || (listener !== undefined && !listener.entry.isGuessed);
  if ((!listener && !isSubscription) || !(hasOwner(context, call) || (listener && forwardsAnAbort(context, listener))))
    return undefined;
  if (listener && removerOf(context, listener))
    return isTiedToComponent(context, call) ? undefined : listenerDuty(context, listener);
  return isSubscription && calleeName(call) !== "once" ? subscriptionDuty(context, call) : undefined;
}

function hasOwner(context: Context, node: TS.Node): boolean {
  return (
    ownersOf(context, node).length > 0 ||
    !!executorAround(node) ||
    !!repeaterAround(context, node) ||
    !!ownerThroughCallers(context, node)
  );
}

function mayOutliveItsCall(context: Context, start: TS.Node): boolean {
  const statement = ts.findAncestor(start, (node) => ts.isStatement(node) || ts.isBinaryExpression(node));
  return (statement !== undefined && ts.isBinaryExpression(statement)) || ownersOf(context, start).length > 0;
}
