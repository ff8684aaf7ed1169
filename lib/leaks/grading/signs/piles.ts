// Signs of a duty that a function leaves behind each time that it runs.
import type * as TS from "typescript";
import { cachedBy } from "../../../types/cache.ts";
import { variableOf } from "../../../types/checker/references.ts";
import { ts } from "../../../types/compiler.ts";
import { type FunctionWithBody, isCall } from "../../../types/syntax/calls.ts";
import { someNode } from "../../../types/syntax/nodes.ts";
import { containerOf, contains } from "../../../types/syntax/scopes.ts";
import type { Duty } from "../../lifetimes/duties/duty.ts";
import { firesOnce, forwardsAnAbort, isOneTime, waitsForAnAbort } from "../../lifetimes/duties/listeners.ts";
import { spanOf } from "../../lifetimes/duties/observables.ts";
import { outlives, type Reach, reachOf } from "../../lifetimes/duties/reach.ts";
import { assignmentsTo, conditionsOf, latchesOf } from "../../lifetimes/judge/conditions.ts";
import { callOfItself, type Repeater } from "../../lifetimes/owners/repeaters.ts";
import { isTriggeredBy } from "../../lifetimes/owners/triggers.ts";
import { isOfApplication } from "../../lifetimes/users/identities.ts";
import { methodAt } from "../../lifetimes/values/holders.ts";
import { definitionsBehind } from "../../lifetimes/values/identity.ts";
import { ANY_MEMBER, placeOf } from "../../lifetimes/values/places.ts";
import type { Context } from "../../model/context.ts";
import { RUNS_ONCE, SETS_UP_LISTENERS, SUBSCRIBES } from "../../model/vocabulary.ts";
import { nameAround } from "../../wording/quote.ts";
import type { Tests } from "../grade.ts";

interface Case {
  readonly context: Context;
  readonly duty: Duty;
  /** The function, and what makes it run again, where that is an event or a route. */
  readonly run: FunctionWithBody;
  readonly repeater: Repeater | undefined;
  readonly target: TS.Expression | undefined;
}

export const pileTests: Tests<Case> = {
  startsOnceForAll: ({ context, duty }) => latchesOf(context, duty.start).length > 0,
  goesWithItsRun: (subject) => !isForwardedAbort(subject) && !staysAfterRun(subject),
  repeated: (subject) => isSureToRepeat(subject),
  mayRepeat: (subject) => !isSureToRepeat(subject) && !isSetUp(subject),
  lastingTarget: (subject) => !isSureToRepeat(subject) && reachOfTarget(subject) === "global",
  holdsCallState: (subject) => !isSureToRepeat(subject) && readsOfRun(subject, () => true),
  mayBeNewTarget: (subject) => isGivenToRun(subject.context, subject.target, subject.run) && !isForwardedAbort(subject),
  inApplication: (subject) =>
    isForwardedAbort(subject) && isSureToRepeat(subject) && isOfApplication(subject.context.file),
  endedOnlyAtTheEnd: ({ duty }) => duty.fate.endings[0],
};

function reachOfTarget({ context, run, target }: Case): Reach {
  const outer = methodAt(context, run)?.holder ?? run;
  return target ? reachOf(context, target, { inner: outer, outer }) : "global";
}

function isForwardedAbort({ context, duty, run, target }: Case): boolean {
  const isIt = duty.family === "listener" && !!target && waitsForAnAbort(context, duty.listener);
  return isIt && outlives(reachOf(context, target, { inner: run, outer: run }));
}

/** Whether each run adds something new to a target that is there before it, and after. */
function staysAfterRun({ context, duty, run, repeater, target }: Case): boolean {
  const place = target && placeOf(context, target);
  if (target) {
    const isMadeInRun = !!place?.variable && contains(run, place.variable) && !isGivenToRun(context, target, run);
    if (!place || isMadeInRun || place.path.includes(ANY_MEMBER) || (repeater && isGivenToRun(context, target, run)))
      return false;
    const isReplaced = (each: TS.Node): boolean =>
      contains(run, each) || (!!repeater && !ts.isConstructorDeclaration(containerOf(each)));
    if (place.global === undefined && assignmentsTo(context, place).some(isReplaced)) return false;
  }
  if (duty.family === "subscription")
    return !duty.isObservable || (!!target && spanOf(context, target, { inner: run, outer: run }) === "endless");
  if (duty.family !== "listener") return true;
  const { handler, entry } = duty.listener;
  // The DOM adds one function only once.
  return !!handler && !entry.isGuessed && (isNewAtEachRun(context, handler, run) || !entry.hasDomOptions);
}

/** A parameter of a named function, which its callers may give the same target again and again. */
function isGivenToRun(context: Context, target: TS.Expression | undefined, run: TS.Node): boolean {
  const declaration = target && placeOf(context, target)?.variable?.parent;
  return !!declaration && ts.isParameter(declaration) && declaration.parent === run && !isCall(run.parent);
}

function isNewAtEachRun(context: Context, handler: TS.Expression | undefined, run: TS.Node): boolean {
  return (
    !!handler && [...definitionsBehind(context, handler)].some((each) => contains(run, each) && !ts.isParameter(each))
  );
}

function isSetUp({ context, duty, run }: Case): boolean {
  const name = nameAround(run) ?? "";
  return (
    [RUNS_ONCE, SUBSCRIBES, SETS_UP_LISTENERS].some((guess) => guess.test(name)) ||
    isTriggeredBy(context, duty.start, "start")
  );
}

const isSureToRepeat = cachedBy((subject: Case): boolean => {
  const { context, duty, run, repeater, target } = subject;
  if (duty.fate.endings.length > 0) return false;
  if (duty.family !== "listener") return repeater?.servesAClient === true && (duty.family === "timer" || !!target);
  if (forwardsAnAbort(context, duty.listener)) return true;
  if (firesOnce(context, duty.listener) || isGivenToRun(context, target, run)) return false;
  if (repeater) return repeater.servesAClient || conditionsOf(duty.start).length === 0;
  const place = target && placeOf(context, target);
  const isReplaced =
    place &&
    place.global === undefined &&
    assignmentsTo(context, place).some((each) => !ts.isConstructorDeclaration(containerOf(each)));
  if (isOneTime(context, duty.listener) || isReplaced || !isNewAtEachRun(context, duty.listener.handler, run))
    return false;
  if (callOfItself(context, run)) return true;
  // A method that is no set-up leaves a listener that holds on to what this one call made.
  const holder = methodAt(context, run)?.holder;
  return (
    !!holder &&
    ts.isClassLike(holder) &&
    !isSetUp(subject) &&
    outlives(reachOfTarget(subject)) &&
    readsOfRun(subject, ts.isNewExpression)
  );
});

/** Whether its callback reads a variable of the run whose value `matches`. */
function readsOfRun({ context, duty, run }: Case, matches: (value: TS.Node) => boolean): boolean {
  const isOfRun = (node: TS.Node): boolean => {
    const declaration = variableOf(context.checker, node)?.parent;
    if (!declaration || !contains(run, declaration) || contains(duty.start, declaration)) return false;
    return matches((ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined) ?? declaration);
  };
  return duty.start.arguments?.slice(-1).some((each) => someNode(each, isOfRun)) === true;
}
