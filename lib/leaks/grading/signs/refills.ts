// Signs of a field or variable that loses what it holds.
import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { belongsToInstance } from "../../../types/components/markup.ts";
import { hasBody, isCall, withoutAwait } from "../../../types/syntax/calls.ts";
import { nameOfFunction } from "../../../types/syntax/functions.ts";
import { containerOf, contains } from "../../../types/syntax/scopes.ts";
import type { Duty, Kept } from "../../lifetimes/duties/duty.ts";
import { areExclusive, assignmentsTo, conditionsOf, latchesOf } from "../../lifetimes/judge/conditions.ts";
import type { Coverage } from "../../lifetimes/judge/coverage.ts";
import { hookOf } from "../../lifetimes/owners/hooks.ts";
import { ownersOf } from "../../lifetimes/owners/owner.ts";
import { callOfItself, repeats } from "../../lifetimes/owners/repeaters.ts";
import { traceOf, type Trigger } from "../../lifetimes/owners/triggers.ts";
import type { Context } from "../../model/context.ts";
import { RUNS_ONCE } from "../../model/vocabulary.ts";
import { nameAround } from "../../wording/quote.ts";
import type { Tests } from "../grade.ts";

interface Case {
  readonly context: Context;
  readonly duty: Duty;
  readonly kept: Kept;
  readonly coverage: Coverage;
}

const firesByItself = ({ duty }: Pick<Case, "duty">): boolean => duty.family === "timer" && !duty.timer.repeats;

export const refillTests: Tests<Case> = {
  startsOnceForAll: ({ context, duty }) => latchesOf(context, duty.start).length > 0,
  endsItself: ({ coverage }) => coverage.itself,
  firesByItself,
  seldomHarms: ({ duty }) => duty.family === "handle" && duty.resource.kind.seldomHarms,
  repeated: isSureToRepeat,
  mayBeSetAgain(subject) {
    const { context, duty } = subject;
    const isFromOutside = ({ type, node }: Trigger): boolean =>
      type !== "start" && type !== "end" && !(hasBody(node) && RUNS_ONCE.test(nameAround(node) ?? ""));
    const { triggers, steps } = traceOf(context, duty.start);
    // What a timeout's own callback starts again has fired by then.
    const isRearmed = firesByItself(subject) && steps.some((step) => step !== duty.start && contains(duty.start, step));
    return !isSureToRepeat(subject) && !isRearmed && !endsOnTheWay(subject, steps) && triggers.some(isFromOutside);
  },
  setTwice: ({ context, duty: { start }, kept }) =>
    assignmentsTo(context, kept.place).find(
      (each) =>
        each.end <= start.pos &&
        containerOf(each) === containerOf(start) &&
        isCall(withoutAwait(each.right)) &&
        !areExclusive(each, start),
    ),
};

export const emptyingTests: Tests<Pick<Case, "duty">> = {
  emptiedWhileOpen: () => true,
  firesByItself,
  endedElsewhere: ({ duty }) => duty.fate.endings[0],
};

/** A function that leads to the start also leads to an ending. */
function endsOnTheWay({ context, duty }: Case, steps: readonly TS.Node[]): boolean {
  const runs = steps.map(containerOf);
  return duty.fate.endings.some((ending) =>
    traceOf(context, ending).steps.some((step) => runs.some((run) => contains(run, step))),
  );
}

function isSureToRepeat(subject: Case): boolean {
  const { context, duty, kept } = subject;
  if (rerunsWithoutEnding(subject)) return true;
  if (conditionsOf(kept.node).length > 0)
    return firesByItself(subject) && traceOf(context, duty.start).triggers.some((each) => recurs(context, each));
  const { variable } = kept.place;
  const isOfModule = variable && ts.isSourceFile(containerOf(variable)) && !belongsToInstance(variable);
  return isOfModule && ownersOf(context, duty.start).length === 0 ? isCalledFreely(subject) : isUpdated(subject);
}

/** An effect, or one of Svelte's `$:` statements, fills it at each run. A test there only skips some of the runs. */
function rerunsWithoutEnding({ context, duty: { start, fate } }: Case): boolean {
  const home = containerOf(start);
  const reactive = ts.findAncestor(start, (node) => ts.isLabeledStatement(node) && node.label.text === "$");
  const hook = hookOf(context, home);
  const run = ts.isSourceFile(home)
    ? reactive
    : hook?.runs === "effect" && hook.effect?.reruns === "always" && hook.reruns
      ? home
      : undefined;
  return !!run && !fate.endings.some((ending) => traceOf(context, ending).steps.some((step) => contains(run, step)));
}

function isCalledFreely({ context, duty: { start, fate } }: Case): boolean {
  const home = containerOf(start);
  const name = hasBody(home) ? nameOfFunction(home) : undefined;
  if (name === undefined || RUNS_ONCE.test(name) || fate.endings.length > 0) return false;
  return traceOf(context, start, isUnconditional).triggers.some(({ type }) => type === "unknown" || type === "event");
}

/** It is started at each update or event, and only the owner's end ends it. */
function isUpdated(subject: Case): boolean {
  const { context, duty } = subject;
  const { steps, triggers } = traceOf(context, duty.start, isUnconditional);
  if (!triggers.some((trigger) => recurs(context, trigger)) || endsOnTheWay(subject, steps)) return false;
  const isInARun = (node: TS.Node): boolean => steps.some((step) => contains(containerOf(step), node));
  return duty.fate.endings.every((ending) =>
    traceOf(context, ending).triggers.every(({ type, node }) => type === "end" && !isInARun(node)),
  );
}

function isUnconditional(step: TS.Node): boolean {
  return conditionsOf(step).length === 0;
}

function recurs(context: Context, { type, node }: Trigger): boolean {
  if (type === "event")
    return ts.isCallExpression(node) && (repeats(context, node) || !!callOfItself(context, containerOf(node)));
  return type === "update" || (type === "start" && hookOf(context, node)?.reruns === true);
}
