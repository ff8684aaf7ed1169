// Signs of a duty that some outcome of its work leaves behind.
import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { belongsToInstance } from "../../../types/components/markup.ts";
import { calleeName, hasBody, isCall, receiverOf } from "../../../types/syntax/calls.ts";
import { nameOf } from "../../../types/syntax/nodes.ts";
import { containerOf, contains, namesWithin } from "../../../types/syntax/scopes.ts";
import { timerNamed } from "../../catalog/lifetimes/timers.ts";
import type { Duty } from "../../lifetimes/duties/duty.ts";
import { isOneTime, type Listener, waitsForAnAbort } from "../../lifetimes/duties/listeners.ts";
import { spanOf } from "../../lifetimes/duties/observables.ts";
import { outlives, reachOf } from "../../lifetimes/duties/reach.ts";
import { delayOf } from "../../lifetimes/duties/timers.ts";
import { assignmentsTo, conditionsOf } from "../../lifetimes/judge/conditions.ts";
import type { Work } from "../../lifetimes/owners/promises.ts";
import { isOfApplication } from "../../lifetimes/users/identities.ts";
import { stringOf } from "../../lifetimes/values/identity.ts";
import { placeOf } from "../../lifetimes/values/places.ts";
import type { Context } from "../../model/context.ts";
import { ENDS_SOMETHING, RUNS_ONCE, SUBSCRIBES } from "../../model/vocabulary.ts";
import { callsNamed } from "../../paths/events/pairs.ts";
import type { Tests } from "../grade.ts";

interface Case {
  readonly context: Context;
  readonly duty: Duty;
  readonly work: Work;
  /** Its own callback is one of the ways in which the work ends. */
  readonly settles: boolean;
}

/** A deadline that is nearer than this is over before anyone notices that it was left. */
const SHORTEST_DEADLINE_MS = 1000;

export const outcomeTests: Tests<Case> = {
  leftOnAnOutcome: () => true,
  endsWithItsWork: (subject) => stayOf(subject) === "short",
  mayEndWithItsWork: (subject) => stayOf(subject) === "unknown",
  servesNoOutcome: ({ duty, settles }) => !settles && !(duty.family === "timer" && duty.timer.repeats),
  toldByCallback: ({ work, duty }) => work.isByCallback && duty.fate.endings.length < 2,
  runsOnce: ({ work }) =>
    !!work.promise && ts.isSourceFile(containerOf(work.promise)) && !belongsToInstance(work.promise),
  timerCleansUp: ({ duty }) => duty.family === "timer" && duty.fate.kept.length === 0 && isOnlyCleanup(duty.start),
  inApplication: ({ context, duty, work }) =>
    !work.isByCallback &&
    duty.fate.endings.length === 0 &&
    (duty.family === "timer"
      ? !duty.timer.repeats
      : duty.family === "listener" && isOnAnArgument(context, duty.listener)) &&
    isOfApplication(context.file),
  mildInApplication: (subject) => !staysForGood(subject) && isOfApplication(subject.context.file),
  endsTheProcess: ({ work }) =>
    callsNamed(containerOf(work.body), "exit").some(
      (each) =>
        each.pos > work.body.end && each.expression.getText() === "process.exit" && conditionsOf(each).length === 0,
    ),
  endedOnOtherOutcomes: ({ duty: { start, fate } }) => fate.endings.find((each) => !contains(start, each)),
};

/** A listener on a global that only some outcomes remove. A timer that removes it does so in the end, on all. */
function staysForGood({ context, duty, work }: Case): boolean {
  const target = duty.family === "listener" ? duty.listener.target : undefined;
  const isByTimer = (ending: TS.Node): boolean => {
    const { parent } = containerOf(ending);
    return isCall(parent) && timerNamed(calleeName(parent) ?? "") !== undefined;
  };
  const { endings } = duty.fate;
  const isOnGlobal = !!target && reachOf(context, target, { inner: work.body, outer: work.body }) === "global";
  return isOnGlobal && endings.length > 0 && !endings.some(isByTimer);
}

function isOnAnArgument(context: Context, { target }: Listener): boolean {
  const declaration = target && placeOf(context, target)?.variable?.parent;
  return !!declaration && (ts.isParameter(declaration) || ts.isBindingElement(declaration));
}

/** A timer's callback takes something out of a collection, which no other code of the work does, and is no failure. */
function isOnlyCleanup(timer: TS.Node): boolean {
  const removals = callsNamed(containerOf(timer), "delete");
  return (
    removals.length > 0 && removals.every((each) => contains(timer, each)) && namesWithin(timer, "reject").length === 0
  );
}

/** How long it stays when the work is over. */
function stayOf({ context, duty, work }: Case): "long" | "short" | "unknown" {
  if (duty.family === "timer")
    return (duty.timer.repeats ?? (delayOf(context, duty) ?? Infinity) >= SHORTEST_DEADLINE_MS) ? "long" : "short";
  const scopes = { inner: work.body, outer: work.promise ? containerOf(work.body) : work.body };
  const source = duty.family === "listener" ? duty.listener.target : receiverOf(duty.start);
  // `sockets.map((socket) => new Promise(…))` waits once for each.
  const place = source && placeOf(context, source);
  const parameter = place?.variable?.parent;
  if (parameter && ts.isParameter(parameter) && isCall(parameter.parent.parent)) return "short";
  if (duty.family === "subscription" && duty.isObservable && source)
    return spanOf(context, source, scopes) === "endless" ? "long" : "short";
  const reach = source ? reachOf(context, source, scopes) : "global";
  const isMadeForIt = reach === "local" || (reach === "own" && !place?.holder);
  if (duty.family !== "listener")
    return SUBSCRIBES.test(calleeName(duty.start) ?? "") && !isMadeForIt && reach !== "own" ? "long" : "short";
  if (waitsForAnAbort(context, duty.listener)) return outlives(reach) ? "long" : "unknown";
  const isField = !!place?.holder && !assignmentsTo(context, place).some((each) => contains(scopes.outer, each));
  if (
    !isField &&
    (isMadeForIt || !place || (place.variable && contains(scopes.outer, place.variable) && !outlives(reach)))
  )
    return reach === "global" ? "long" : "short";
  return staysOnTarget(context, duty.listener, isField && place.path.length > 0, outlives(reach), scopes.outer)
    ? "long"
    : "unknown";
}

function staysOnTarget(
  context: Context,
  listener: Listener,
  isField: boolean,
  isOlder: boolean,
  outer: TS.Node,
): boolean {
  const event = (listener.event && stringOf(context, listener.event)) ?? "";
  if (!isOneTime(context, listener)) return isField || isOlder;
  // What waits for a start or a stop does so once.
  const name = (hasBody(outer) && nameOf(outer.name)) || "start";
  return isField && event === "error" && !RUNS_ONCE.test(name) && !ENDS_SOMETHING.test(name);
}
