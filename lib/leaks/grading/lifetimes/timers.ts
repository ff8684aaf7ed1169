import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { calleeName } from "../../../types/syntax/calls.ts";
import { isOutsideClosures, someNode } from "../../../types/syntax/nodes.ts";
import { containerOf, isAssignment } from "../../../types/syntax/scopes.ts";
import type { Context } from "../../lifetimes/context.ts";
import type { DutyOf } from "../../lifetimes/duties/duty.ts";
import { callbacksOf, delayOf, goesOn } from "../../lifetimes/duties/timers.ts";
import { assignmentsTo, conditionsOf, placesReadBy } from "../../lifetimes/judge/conditions.ts";
import { executorAround } from "../../lifetimes/owners/promises.ts";
import { isTriggeredBy } from "../../lifetimes/owners/triggers.ts";
import { TELLS_OF_THE_END, TOUCHES_THE_DOM } from "../../model/vocabulary.ts";
import { showsCare, type Situation } from "./situation.ts";

/** A shorter timeout only puts work off, and is over before its owner is likely to end. An effect ends at each rerun. */
const SHORTEST_WAIT_MS = { effect: 500, other: 1000 };

export function timerMatters(context: Context, duty: DutyOf<"timer">, situation: Situation): boolean {
  const { owner, coverage, isMounted, isAtStart } = situation;
  const { start, fate, timer } = duty;
  const isStored = fate.kept.length > 0;
  const isInField = fate.kept.some(({ place }) => place.holder);
  if (owner.kind === "instance") return timer.repeats === true && isInField && fate.endings.length === 0;
  if (executorAround(start) && !isInField) return false;
  if (goesOn(context, duty)) {
    if (isMounted) return !coverage.endsItself || (isAtStart && !isCalledOff(context, duty));
    return !coverage.endsItself && (isInField || !coverage.endsOnEvent);
  }
  // Whoever keeps the token means to use it.
  if (isStored && (fate.endings.length === 0 || coverage.discarded)) return true;
  const isLong = (delayOf(context, duty) ?? Infinity) >= SHORTEST_WAIT_MS[owner.kind === "effect" ? "effect" : "other"];
  if (!isLong || coverage.endsItself || isCalledOff(context, duty) || onlyTouchesTheDom(context, duty)) return false;
  if (owner.kind !== "effect") return isStored && showsCare(context, owner);
  return isAtStart && (isStored || (owner.hook.effect?.endedBy === "returning" && containerOf(start) === owner.node));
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
  const tests = conditionsOf(duty.start);
  const collect = (node: TS.Node): boolean => {
    if (ts.isIfStatement(node)) tests.push(node.expression);
    if (ts.isBinaryExpression(node) && ts.isExpressionStatement(node.parent)) tests.push(node.left);
    return false;
  };
  for (const { body } of callbacksOf(context, duty)) someNode(body, collect, isOutsideClosures);
  if (tests.some((test) => TELLS_OF_THE_END.test(test.getText()))) return true;
  const kept = new Set(duty.fate.kept.map(({ place }) => place.key));
  return placesReadBy(context, tests).some(
    (place) =>
      !kept.has(place.key) && assignmentsTo(context, place).some((each) => isTriggeredBy(context, each, "end")),
  );
}
