import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { calleeName, hasBody, isCall, receiverOf } from "../../../types/syntax/calls.ts";
import { isOutsideClosures, someNode } from "../../../types/syntax/nodes.ts";
import { containerOf, isAssignment } from "../../../types/syntax/scopes.ts";
import { isThis } from "../../../types/syntax/this-scope.ts";
import { timerNamed } from "../../catalog/lifetimes/timers.ts";
import type { DutyOf } from "../../lifetimes/duties/duty.ts";
import { callbacksOf, delayOf, goesOn } from "../../lifetimes/duties/timers.ts";
import { checksForTheEnd, conditionsOf } from "../../lifetimes/judge/conditions.ts";
import { endsSomething } from "../../lifetimes/owners/objects.ts";
import { executorAround } from "../../lifetimes/owners/promises.ts";
import { isTriggeredBy } from "../../lifetimes/owners/triggers.ts";
import { isOfApplication } from "../../lifetimes/users/identities.ts";
import { TOUCHES_THE_DOM } from "../../model/vocabulary.ts";
import { type Sign, signsOf, type Tests } from "../grade.ts";
import type { Situation } from "../situation.ts";

/** A shorter timeout only puts work off, and is over before its owner is likely to end. An effect ends at each rerun. */
const SHORTEST_WAIT_MS = { effect: 500, other: 1000 };

/** Long enough for a user to leave the page in the meantime, as a rule. */
const VERY_LONG_WAIT_MS = 5000;

type Case = Situation<DutyOf<"timer">>;

export function timerSigns(subject: Case, known: readonly Sign[]): Sign[] {
  const { context, duty } = subject;
  return signsOf(context.least, subject, goesOn(context, duty) ? loopTests : timeoutTests, known);
}

const isInField = ({ duty }: Case): boolean => duty.fate.kept.some(({ place }) => place.holder);

/** Whoever keeps the token means to use it. */
function isTokenUnused({ duty: { fate, timer }, coverage }: Case): boolean {
  return (
    !timer.isEndedByMethod && fate.kept.length > 0 && (fate.endings.length === 0 || coverage.discarded !== undefined)
  );
}

function isInPromise(subject: Case): boolean {
  return executorAround(subject.duty.start) !== undefined && !isInField(subject);
}

const loopTests: Tests<Case> = {
  noTeardown(subject) {
    const { duty, owner, coverage } = subject;
    const canBeStopped = coverage.onEvent ?? coverage.itself ?? coverage.unseen;
    return owner.kind === "instance" && !(duty.timer.repeats && isInField(subject) && !canBeStopped);
  },
  endsItself: (subject) =>
    !(subject.isMounted && subject.isAtStart && !isCalledOff(subject)) && subject.coverage.itself,
  leftToEvent: (subject) =>
    !subject.coverage.itself &&
    (isInPromise(subject) || (!subject.isMounted && !isInField(subject) && subject.coverage.onEvent)),
  goesOn: () => true,
  endedElsewhere: ({ coverage }) => coverage.onEvent ?? coverage.onRestart,
};

const timeoutTests: Tests<Case> = {
  noTeardown: ({ owner }) => owner.kind === "instance",
  leftToEvent: isInPromise,
  pendingTimeout: () => true,
  debounced: ({ duty }) => duty.timer.isEndedByMethod,
  touchesItsOwner(subject) {
    const { duty, owner } = subject;
    const isDropped = !duty.timer.isEndedByMethod && duty.fate.kept.length === 0;
    return isDropped && (owner.kind === "component" || owner.kind === "object") && touchesItsOwner(subject);
  },
  tokenUnused: isTokenUnused,
  longWait: ({ context, duty, owner }) =>
    (delayOf(context, duty) ?? Infinity) >= SHORTEST_WAIT_MS[owner.kind === "effect" ? "effect" : "other"],
  veryLongWait: isVeryLongWait,
  endedElsewhere: ({ coverage }) => coverage.onEvent ?? coverage.onRestart ?? coverage.itself,
  ownerCleansUp: (subject) => subject.duty.fate.kept.length > 0 && showsCare(subject),
  startedByEffect({ duty: { start, fate }, owner, isAtStart }) {
    if (owner.kind !== "effect" || !isAtStart) return false;
    // A watcher that clears its timeout itself is a debounce.
    if (owner.hook.effect?.endedBy !== "returning") return fate.kept.length > 0 && fate.endings.length === 0;
    return fate.kept.length > 0 || containerOf(start) === owner.node;
  },
  // Such a flag makes the callback harmless, but a long wait still holds a process.
  calledOff: (subject) => subject.isMounted && !isTokenUnused(subject) && isCalledOff(subject),
  onlyHoldsTheProcess: (subject) => !subject.isMounted && !isTokenUnused(subject) && isCalledOff(subject),
  inApplication(subject) {
    const { context, duty, owner } = subject;
    const isSoonOver =
      owner.kind === "effect" ? duty.fate.kept.length === 0 : duty.fate.endings.length > 0 && onlySetsState(subject);
    return isSoonOver && isOfApplication(context.file);
  },
  mildInApplication: (subject) =>
    !isTokenUnused(subject) && !isVeryLongWait(subject) && isOfApplication(subject.context.file),
  onlyTouchesDom: (subject) => !isTokenUnused(subject) && onlyTouchesTheDom(subject),
};

function isVeryLongWait({ context, duty, isMounted }: Case): boolean {
  return isMounted && duty.fate.kept.length > 0 && (delayOf(context, duty) ?? 0) >= VERY_LONG_WAIT_MS;
}

/** An owner that cleans up anything at all has forgotten what it does not. */
function showsCare({ context, owner }: Case): boolean {
  if (owner.kind === "instance" || owner.kind === "effect") return false;
  if (owner.teardown) return owner.kind !== "object" || owner.endsForGood;
  const isCleanup = (node: TS.Node): boolean =>
    hasBody(node) && endsSomething(node) && isTriggeredBy(context, node.body, "end");
  return someNode(owner.node, isCleanup);
}

/** The callback sets its owner's state, or calls one of its methods. */
function touchesItsOwner({ context, duty }: Case): boolean {
  const setsState = (node: TS.Node): boolean =>
    (isCall(node) &&
      /^(set(State$|[A-Z])|\$?emit$|on[A-Z])/.test(calleeName(node) ?? "") &&
      !timerNamed(calleeName(node) ?? "")) ||
    (isCall(node) && isThis(receiverOf(node) ?? node)) ||
    isAssignment(node);
  return callbacksOf(context, duty).some(({ body }) => someNode(body, setsState));
}

/** A callback that only assigns does no harm to an owner that has gone, and is over within seconds. */
function onlySetsState({ context, duty }: Case): boolean {
  const doesMore = (node: TS.Node): boolean => isCall(node) && !/^set([A-Z]|$)/.test(calleeName(node) ?? "");
  const callbacks = callbacksOf(context, duty);
  const isBrief = (delayOf(context, duty) ?? 0) <= VERY_LONG_WAIT_MS;
  return isBrief && callbacks.length > 0 && !callbacks.some(({ body }) => someNode(body, doesMore));
}

/** Focusing or scrolling an element that has gone does no harm. */
function onlyTouchesTheDom({ context, duty }: Case): boolean {
  const doesMore = (node: TS.Node): boolean =>
    (ts.isCallExpression(node) && !TOUCHES_THE_DOM.test(calleeName(node) ?? "")) ||
    (isAssignment(node) && !/\.(style|scroll\w+|className)\b/.test(node.left.getText()));
  const callbacks = callbacksOf(context, duty);
  return callbacks.length > 0 && !callbacks.some(({ body }) => someNode(body, doesMore));
}

/** The callback first looks at a flag that the owner's end sets. */
function isCalledOff({ context, duty }: Case): boolean {
  const tests = conditionsOf(duty.start);
  const collect = (node: TS.Node): boolean => {
    if (ts.isIfStatement(node)) tests.push(node.expression);
    if (ts.isBinaryExpression(node) && ts.isExpressionStatement(node.parent)) tests.push(node.left);
    return false;
  };
  for (const { body } of callbacksOf(context, duty)) someNode(body, collect, isOutsideClosures);
  return checksForTheEnd(context, duty, tests);
}
