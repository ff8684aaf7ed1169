// Which of the duties that outlive their owner are worth a report. Each family is quiet for reasons of its own.
import type * as TS from "typescript";
import { calleeName, receiverOf } from "../../../types/calls.ts";
import { ts } from "../../../types/compiler.ts";
import { containerOf, contains, isAssignment } from "../../../types/references.ts";
import { isOutsideClosures, someNode } from "../../../types/syntax.ts";
import { ONE_TIME_EVENT } from "../../catalog/lifetimes/registrations.ts";
import { endsWithParent } from "../../judge/parent.ts";
import { EVIDENCE } from "../../model/evidence.ts";
import type { Context } from "../context.ts";
import type { Duty, DutyOf } from "../duties/duty.ts";
import { firesOnce } from "../duties/listeners.ts";
import { spanOf } from "../duties/observables.ts";
import { outlives, type Reach, reachOf, type Scopes } from "../duties/reach.ts";
import { endingsOfTarget } from "../duties/registrations.ts";
import { removalsIn } from "../duties/removals.ts";
import { callbacksOf, delayOf, goesOn } from "../duties/timers.ts";
import { RESTART, TOUCHES_THE_DOM } from "../guesses.ts";
import { allMethodsOf, endsSomething } from "../owners/objects.ts";
import type { Owner } from "../owners/owner.ts";
import { executorAround } from "../owners/promises.ts";
import { isTriggeredBy } from "../owners/triggers.ts";
import { isFreshFunction, stringOf } from "../values/identity.ts";
import { assignmentsTo, conditionsOf, placesReadBy } from "./conditions.ts";
import type { Coverage } from "./coverage.ts";

export interface Situation {
  readonly owner: Owner;
  readonly scopes: Scopes;
  readonly coverage: Coverage;
  /** It is started when the owner is, or is updated, rather than on some event. */
  readonly isAtStart: boolean;
  readonly reruns: boolean;
}

/** A shorter timeout only puts work off, and is over before its owner is likely to end. */
const SHORTEST_WAIT_MS = 250;

export function matters(context: Context, duty: Duty, situation: Situation): boolean {
  if (!endsInEarnest(context, duty, situation)) return false;
  switch (duty.family) {
    case "listener":
      return listenerMatters(context, duty, situation);
    case "timer":
      return timerMatters(context, duty, situation);
    case "subscription":
      return subscriptionMatters(context, duty, situation);
    case "handle":
      return handleMatters(context, duty, situation);
  }
}

/** A dialog's `close` or a player's `stop` need not undo what the constructor set up. */
function endsInEarnest(context: Context, { family, fate }: Duty, { owner, isAtStart }: Situation): boolean {
  if (owner.kind !== "object" || owner.endsForGood) return true;
  const canRestart = owner.holder && allMethodsOf(context, owner.holder).some(({ name = "" }) => RESTART.test(name));
  if (fate.kept.length > 0 && family !== "listener") return family === "handle" || !(isAtStart && canRestart);
  return endsSomething(owner.teardown.body) && !(isAtStart && canRestart);
}

function isMounted({ kind }: Owner): boolean {
  return kind === "effect" || kind === "component";
}

function listenerMatters(context: Context, { listener, start }: DutyOf<"listener">, situation: Situation): boolean {
  const { owner, scopes, coverage, isAtStart, reruns } = situation;
  const { target, handler, event } = listener;
  if (owner.kind === "instance" || coverage.endsItself || executorAround(start)) return false;
  if (coverage.endsOnEvent && !(isMounted(owner) && isAtStart)) return false;
  const reach = target ? reachOf(context, target, scopes) : "global";
  const isNamed = handler !== undefined && !isFreshFunction(handler);
  const name = (event && stringOf(context, event)) ?? "";
  const isOneTime = ONE_TIME_EVENT.test(name) && !(reach === "global" && /^(error|SIG|exit)/.test(name));
  if ((firesOnce(context, listener) || isOneTime) && !(isNamed && (owner.kind === "effect" || removesOthers())))
    return false;
  if (outlives(reach))
    return reach === "global" || isMounted(owner) || isAtStart || target?.getText().startsWith("this.") === true;
  if (reach === "local" || coverage.endsOnEvent || coverage.endsOnRestart) return false;
  // On its own element a listener does no harm, until the next run adds another.
  if (isAtStart && reruns && owner.kind === "effect") return true;
  return isNamed && isAtStart && ((reach === "unknown" && isMounted(owner)) || removesOthers());

  function removesOthers(): boolean {
    return removalsIn(context, context.file, listener.entry).all.some(({ call }) => contains(owner.node, call));
  }
}

function timerMatters(context: Context, duty: DutyOf<"timer">, { owner, coverage, isAtStart }: Situation): boolean {
  const { start, fate, timer } = duty;
  const isStored = fate.kept.length > 0;
  const isInField = fate.kept.some(({ place }) => place.holder);
  if (owner.kind === "instance") return timer.repeats === true && isInField && fate.endings.length === 0;
  if (executorAround(start) && !isInField) return false;
  if (goesOn(context, duty)) {
    if (isMounted(owner)) return !coverage.endsItself || (isAtStart && !isCalledOff(context, duty));
    return !coverage.endsItself && (isInField || !coverage.endsOnEvent);
  }
  if (isCalledOff(context, duty) && (!isStored || fate.endings.length > 0)) return false;
  if (isStored && fate.endings.length === 0) return true;
  const isLong = (delayOf(context, duty) ?? Infinity) >= SHORTEST_WAIT_MS;
  if (!isStored)
    return (
      isLong &&
      isAtStart &&
      owner.kind === "effect" &&
      owner.hook.effect?.endedBy === "returning" &&
      containerOf(start) === owner.node &&
      !onlyTouchesTheDom(context, duty)
    );
  if (coverage.discarded) return true;
  const showsCare = owner.kind === "effect" ? isAtStart : owner.teardown !== undefined;
  return isLong && showsCare && !coverage.endsItself && (owner.kind !== "object" || owner.endsForGood);
}

/** Focusing or scrolling an element that has gone does no harm. */
function onlyTouchesTheDom(context: Context, duty: DutyOf<"timer">): boolean {
  const doesMore = (node: TS.Node): boolean =>
    (ts.isCallExpression(node) && !TOUCHES_THE_DOM.test(calleeName(node) ?? "")) ||
    (isAssignment(node) && ts.isIdentifier(node.left));
  const callbacks = callbacksOf(context, duty);
  return callbacks.length > 0 && !callbacks.some(({ body }) => someNode(body, doesMore));
}

/** The callback first looks at a flag that the owner's end sets. */
function isCalledOff(context: Context, duty: DutyOf<"timer">): boolean {
  const tests = [...conditionsOf(duty.start)];
  const collect = (node: TS.Node): boolean => {
    if (ts.isIfStatement(node)) tests.push(node.expression);
    if (ts.isBinaryExpression(node) && ts.isExpressionStatement(node.parent)) tests.push(node.left);
    return false;
  };
  for (const { body } of callbacksOf(context, duty)) someNode(body, collect, isOutsideClosures);
  if (tests.some((test) => /mounted|destroyed|disposed|aborted|cancell?ed/i.test(test.getText()))) return true;
  const kept = new Set(duty.fate.kept.map(({ place }) => place.key));
  return placesReadBy(context, tests).some(
    (place) =>
      !kept.has(place.key) && assignmentsTo(context, place).some((each) => isTriggeredBy(context, each, "end")),
  );
}

function subscriptionMatters(context: Context, duty: DutyOf<"subscription">, situation: Situation): boolean {
  const { start, fate, isObservable } = duty;
  const { owner, scopes, coverage, isAtStart, reruns } = situation;
  if (owner.kind === "instance" || coverage.endsItself || executorAround(start)) return false;
  if (coverage.endsOnEvent && !(isMounted(owner) && isAtStart)) return false;
  const source = receiverOf(start);
  const isStored = fate.kept.length > 0;
  if (source && isObservable) {
    const span = spanOf(context, source, scopes);
    return span === "endless" || (span === "unknown" && isStored && fate.endings.length === 0);
  }
  if (source && endingsOfTarget(context, source).length > 0) return false;
  const reach: Reach = source
    ? reachOf(context, source, scopes)
    : reachOfArguments(context, start.arguments ?? [], scopes);
  if (reach === "local" || (source?.kind === ts.SyntaxKind.ThisKeyword && !isStored)) return false;
  if (reach === "own") return isAtStart && reruns;
  return (
    isStored ||
    (isAtStart && (isMounted(owner) || outlives(reach))) ||
    (outlives(reach) && calleeName(start) === "subscribe")
  );
}

/** A function with no receiver listens to its first argument, or to something of its own module. */
function reachOfArguments(context: Context, [first]: readonly TS.Expression[], scopes: Scopes): Reach {
  const isSource = first && (ts.isIdentifier(first) || ts.isPropertyAccessExpression(first));
  return isSource && reachOf(context, first, scopes) === "local" ? "local" : "outside";
}

function handleMatters(context: Context, { resource, fate, start }: DutyOf<"handle">, situation: Situation): boolean {
  const { owner, coverage, isAtStart } = situation;
  const { kind, evidence } = resource;
  const home = containerOf(start);
  const isStored = fate.kept.some(({ place }) => !place.variable || containerOf(place.variable) !== home);
  if (!EVIDENCE[evidence].isOwnedUnclosed && !(isStored && owner.kind !== "instance" && ts.isNewExpression(start)))
    return false;
  if (fate.endings.length > 0 && !coverage.discarded && !isMounted(owner)) return false;
  if (endsWithParent(context.project, resource, "field")) return false;
  if (isStored) return true;
  const goesOnAlone = kind.lifetime === "longLived" || kind.worksInBackground === true;
  if (owner.kind === "object") return owner.endsForGood && goesOnAlone;
  return (
    isMounted(owner) &&
    isAtStart &&
    (goesOnAlone || kind.inferred === true) &&
    (fate.endings.length === 0 || !!coverage.discarded)
  );
}
