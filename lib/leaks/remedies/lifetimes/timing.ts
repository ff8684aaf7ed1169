// When a start runs, beside its owner's own start and end. That decides whether a cleanup can answer for it.
import type * as TS from "typescript";
import { calleeName, isCall } from "../../../types/syntax/calls.ts";
import { containerOf, contains, namesWithin } from "../../../types/syntax/scopes.ts";
import type { Framework } from "../../catalog/lifetimes/frameworks.ts";
import { timerNamed } from "../../catalog/lifetimes/timers.ts";
import type { Duty } from "../../lifetimes/duties/duty.ts";
import { conditionsOf } from "../../lifetimes/judge/conditions.ts";
import { waitBefore } from "../../lifetimes/judge/late.ts";
import { hookOf } from "../../lifetimes/owners/hooks.ts";
import type { Owner } from "../../lifetimes/owners/owner.ts";
import { traceOf, type Trigger } from "../../lifetimes/owners/triggers.ts";
import { VISITS } from "../../lifetimes/values/carriers.ts";
import { methodAt } from "../../lifetimes/values/holders.ts";
import type { Context } from "../../model/context.ts";
import { RUNS_ONCE, TELLS_OF_A_BROWSER } from "../../model/vocabulary.ts";
import { loopAround } from "../../paths/judge/process.ts";
import { nameAround } from "../../wording/quote.ts";
import type { Ending } from "./ending.ts";

/** Its owner's start leads to it through a wait, so the cleanup may have run by then. */
export function mayStartLate(context: Context, { start }: Duty): boolean {
  const { steps, triggers } = traceOf(context, start);
  const isDelayed = (step: TS.Node): boolean =>
    step !== start && isCall(step) && !!timerNamed(calleeName(step) ?? "") && containerOf(step) !== containerOf(start);
  const isLoop = steps.some((step) => step !== start && contains(start, step));
  return (
    triggers.some(({ type }) => type === "start") && (steps.some(waitBefore) || (!isLoop && steps.some(isDelayed)))
  );
}

/** Whether it may run more than once before its owner's end. */
export function mayRepeat(context: Context, { start }: Pick<Duty, "start">, owner: Owner): boolean {
  const { steps, triggers } = traceOf(context, start);
  const isVisit = (step: TS.Node): boolean => step !== start && isCall(step) && VISITS.test(calleeName(step) ?? "");
  if (steps.some((step) => loopAround(step) ?? isVisit(step))) return true;
  // A method that the start calls is public more often than it is meant for others.
  const calls = triggers.filter(({ type, node }) => type === "start" || type === "update" || !methodAt(context, node));
  const [only, other] = calls;
  // A loop that asks for its own next frame is started once, whoever does that.
  if (!only && namesItsOwnMethod(context, start)) return false;
  if (!only) return triggers.length === 0 || !triggers.every(({ node }) => RUNS_ONCE.test(nameAround(node) ?? ""));
  return !!other || only.type !== "start" || (only.node !== owner.node && hookOf(context, only.node)?.reruns === true);
}

function namesItsOwnMethod(context: Context, start: TS.Node): boolean {
  const name = methodAt(context, containerOf(start))?.name;
  return (
    name !== undefined && isCall(start) && !!timerNamed(calleeName(start) ?? "") && namesWithin(start, name).length > 0
  );
}

/** Where a component can be mounted again, what only its making starts would be missing after the first unmount. */
export function isNotStartedAgain(context: Context, { start }: Duty, { onceMethods }: Framework): boolean {
  const isOnce = ({ type, node }: Trigger): boolean =>
    type === "start" &&
    !hookOf(context, node) &&
    (onceMethods ?? []).concat("").includes(methodAt(context, node)?.name ?? "");
  return onceMethods !== undefined && traceOf(context, start).triggers.some(isOnce);
}

/** It starts once each time that its component comes back from a pause, so the pause is the place to end it. */
export function startsAtEachResume(context: Context, start: TS.Node, { pauses }: Framework): boolean {
  return !!pauses && hookOf(context, containerOf(start))?.name === pauses.resumedBy && !loopAround(start);
}

/** The tests of whether it runs in a browser that lead to a node. */
export function browserTestsOf(context: Context, node: TS.Node): TS.Expression[] {
  return traceOf(context, node)
    .steps.flatMap(conditionsOf)
    .filter(
      (test) =>
        TELLS_OF_A_BROWSER.test(test.getText()) &&
        !/^(this\.)?_?(client|server|browser)$/.test(test.getText().replace(/^browser$/, "")),
    );
}

/** A test or a hook keeps it from running on a server. */
export function startsOnlyInABrowser(context: Context, start: TS.Node): boolean {
  const isHooked = traceOf(context, start).triggers.some(({ node }) => hookOf(context, node)?.runs === "mount");
  return isHooked || browserTestsOf(context, start).length > 0;
}

export function needsABrowser({ code }: Ending): boolean {
  return /(?<![.\w])(window|document|navigator|cancelAnimationFrame|cancelIdleCallback|removeEventListener)\b/.test(
    code,
  );
}
