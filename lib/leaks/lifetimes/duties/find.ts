import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { type Call, calleeName, isCall } from "../../../types/syntax/calls.ts";
import { isIgnoredType } from "../../kinds/closable.ts";
import { isIgnoredCall } from "../../kinds/listed.ts";
import type { Context } from "../../model/context.ts";
import { type Acquisition, isTaggedBorrowed } from "../../paths/sites/sites.ts";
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
    const { start } = resource;
    if (duties.has(start) || !isCall(start) || !mayOutliveItsCall(context, start)) continue;
    const duty = handleDuty(context, resource);
    if (duty && !isTiedToComponent(context, start)) duties.set(start, duty);
  }
  return [...duties.values()];
}

/** The settings or a tag say that what a call gives needs no ending. */
export function isWaived({ project, checker }: Context, { start }: Duty): boolean {
  return (
    isIgnoredCall(project, start) ||
    isIgnoredType(project, checker.getTypeAtLocation(start)) ||
    isTaggedBorrowed(project, start)
  );
}

function dutyAt(context: Context, call: Call): Duty | undefined {
  const timer = timerStartedBy(context, call);
  if (timer) return timerDuty(context, call, timer);
  const element = elementDuty(context, call);
  if (element) return element;
  const listener = listenerAddedBy(context, call);
  const isPlainListener = listener !== undefined && !listener.entry.isGuessed;
  const isSubscription = isPlainListener || maySubscribe(call);
  if (!listener && !isSubscription) return undefined;
  // What follows asks for types, so only a duty that something could outlive or repeat is worth it.
  const mayPileUp = isPlainListener && (ownersOf(context, call).length > 0 || forwardsAnAbort(context, listener));
  if (!mayPileUp && !hasAnEnd(context, call)) return undefined;
  if (listener && removerOf(context, listener))
    return isTiedToComponent(context, call) ? undefined : listenerDuty(context, listener);
  return isSubscription && calleeName(call) !== "once" ? subscriptionDuty(context, call) : undefined;
}

function hasAnEnd(context: Context, node: TS.Node): boolean {
  if (ownersOf(context, node).some(({ kind }) => kind !== "instance")) return true;
  return (executorAround(node) ?? repeaterAround(context, node) ?? ownerThroughCallers(context, node)) !== undefined;
}

function mayOutliveItsCall(context: Context, start: TS.Node): boolean {
  const statement = ts.findAncestor(start, (node) => ts.isStatement(node) || ts.isBinaryExpression(node));
  return (statement !== undefined && ts.isBinaryExpression(statement)) || ownersOf(context, start).length > 0;
}
