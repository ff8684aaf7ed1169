import type * as TS from "typescript";
import { mapTogether } from "../../../types/checker/together.ts";
import { ts } from "../../../types/compiler.ts";
import { belongsToInstance } from "../../../types/components/markup.ts";
import { type Call, calleeName, hasBody, isCall } from "../../../types/syntax/calls.ts";
import { branchesOf } from "../../../types/syntax/expressions.ts";
import { resultsOf } from "../../../types/syntax/functions.ts";
import { containerOf } from "../../../types/syntax/scopes.ts";
import { isIgnoredType } from "../../kinds/closable.ts";
import { isIgnoredCall } from "../../kinds/listed.ts";
import { type Context, memoized } from "../../model/context.ts";
import { KEEPS_WHAT_IT_MAKES, PUTS_CALLS_OFF, SUBSCRIBES } from "../../model/vocabulary.ts";
import { acquiredBy } from "../../paths/ownership/acquired.ts";
import { type Acquisition, acquisition, isTaggedBorrowed } from "../../paths/sites/sites.ts";
import { ownerThroughCallers } from "../owners/callers.ts";
import { ownersOf } from "../owners/owner.ts";
import { workAround } from "../owners/promises.ts";
import { repeaterAround } from "../owners/repeaters.ts";
import type { Duty } from "./duty.ts";
import { elementDuty } from "./elements.ts";
import { handleDuty } from "./handles.ts";
import { mayStartThroughHelper } from "./helpers.ts";
import { listenerAddedBy, listenerAddedThrough, removerOf } from "./listeners.ts";
import { reactionDuty } from "./reactions.ts";
import { listenerDuty } from "./registrations.ts";
import { isTiedToComponent, maySubscribe, subscriptionDuty } from "./subscriptions.ts";
import { timerDuty, timerStartedBy, wrappedTimerDuty } from "./timers.ts";

/** The duties that start among a file's calls. `resources` are its handles. */
export function dutiesIn(context: Context, calls: readonly Call[], resources: readonly Acquisition[]): Duty[] {
  const duties = new Map<TS.Node, Duty>();
  for (const duty of mapTogether(context.checker, calls, (call) => dutyAt(context, call)))
    if (duty) duties.set(duty.start, duty);
  for (const resource of [...resources, ...calls.flatMap((call) => madeForAComponent(context, call))]) {
    const { start } = resource;
    if (duties.has(start) || !isCall(start) || !mayOutliveItsCall(context, start)) continue;
    const duty = handleDuty(context, resource);
    if (duty && !isTiedToComponent(context, start)) duties.set(start, duty);
  }
  return [...duties.values()];
}

/** What the callback of `useMemo` or `useState` gives. No function loses it, so only its component can. */
function madeForAComponent({ project }: Context, hook: Call): Acquisition[] {
  const maker = KEEPS_WHAT_IT_MAKES.test(calleeName(hook) ?? "") ? hook.arguments?.[0] : undefined;
  const made = maker && hasBody(maker) ? resultsOf(maker).flatMap(branchesOf).filter(isCall) : [];
  return made.flatMap((call) => acquiredBy(project, call).map((owned) => acquisition(project, call, call, owned)));
}

/** The settings or a tag say that what a call gives needs no ending. */
export function isWaived({ project, checker }: Context, { start }: Duty): boolean {
  return (
    isIgnoredCall(project, start) ||
    isIgnoredType(project, checker.getTypeAtLocation(start)) ||
    isTaggedBorrowed(project, start)
  );
}

export const dutyAt = memoized((context, call: Call): Duty | undefined => {
  const timer = timerStartedBy(context, call);
  if (timer) return timerDuty(context, call, timer);
  const element = elementDuty(context, call);
  if (element) return element;
  // What follows asks for symbols and types, so only a duty that something could outlive or repeat is worth it.
  if (ts.isSourceFile(containerOf(call)) && !belongsToInstance(call)) return undefined;
  const reaction = reactionDuty(context, call);
  if (reaction) return reaction;
  const mayBeGivenAFunction =
    call.arguments?.some((each) => !ts.isLiteralExpression(each)) &&
    (PUTS_CALLS_OFF.test(calleeName(call) ?? "") || mayStartThroughHelper(context, call)) &&
    ownersOf(context, call).length > 0;
  const wrappedTimer = mayBeGivenAFunction ? wrappedTimerDuty(context, call) : undefined;
  if (wrappedTimer) return wrappedTimer;
  const listener =
    listenerAddedBy(context, call) ?? (mayBeGivenAFunction ? listenerAddedThrough(context, call) : undefined);
  const isPlainListener = listener !== undefined && !listener.entry.isGuessed;
  const isSubscription = isPlainListener || maySubscribe(call);
  if (!listener && !isSubscription) return undefined;
  if (!isPlainListener && !SUBSCRIBES.test(calleeName(call) ?? "") && !hasAnEnd(context, call)) return undefined;
  if (listener && removerOf(context, listener))
    return isTiedToComponent(context, call) ? undefined : listenerDuty(context, listener);
  return isSubscription && calleeName(call) !== "once" ? subscriptionDuty(context, call) : undefined;
}, undefined);

function hasAnEnd(context: Context, node: TS.Node): boolean {
  if (ownersOf(context, node).some(({ kind }) => kind !== "instance")) return true;
  return (workAround(node) ?? repeaterAround(context, node) ?? ownerThroughCallers(context, node)) !== undefined;
}

function mayOutliveItsCall(context: Context, start: TS.Node): boolean {
  const statement = ts.findAncestor(start, (node) => ts.isStatement(node) || ts.isBinaryExpression(node));
  return (statement !== undefined && ts.isBinaryExpression(statement)) || ownersOf(context, start).length > 0;
}
