import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { calleeName, receiverOf } from "../../../types/syntax/calls.ts";
import { namesWithin } from "../../../types/syntax/scopes.ts";
import { isThis } from "../../../types/syntax/this-scope.ts";
import { rxjs } from "../../catalog/lifetimes/subscriptions.ts";
import type { DutyOf } from "../../lifetimes/duties/duty.ts";
import { targetGivenTo } from "../../lifetimes/duties/listeners.ts";
import { operatorsBefore, type Span, spanOf, waitsForAFlag } from "../../lifetimes/duties/observables.ts";
import { outlives, type Reach, reachOf } from "../../lifetimes/duties/reach.ts";
import { baggedSubscriptions } from "../../lifetimes/duties/subscriptions.ts";
import { executorAround } from "../../lifetimes/owners/promises.ts";
import { placeOf, rootOf, valuesIn } from "../../lifetimes/values/places.ts";
import { mayReach, type Sign, signsOf, type Tests } from "../grade.ts";
import { isLeftToAnEvent, type Situation, wraps } from "../situation.ts";

type Subscribed = Situation<DutyOf<"subscription">>;

export function subscriptionSigns(situation: Subscribed, known: readonly Sign[]): Sign[] {
  const { context, duty, scopes } = situation;
  const { least } = context;
  const signs = signsOf(least, situation, endingTests, known);
  if (!mayReach(signs, least)) return signs;
  const source = receiverOf(duty.start);
  if (source && duty.isObservable)
    return signsOf(least, { ...situation, span: spanOf(context, source, scopes) }, streamTests, signs);
  const target = duty.watched ?? targetGivenTo(context, duty.start);
  const reach = target
    ? reachOf(context, target, scopes)
    : source
      ? reachOfSource(situation, source)
      : reachOfArguments(situation);
  return signsOf(least, { ...situation, source, reach }, sourceTests, signs);
}

function reachOfSource({ context, duty, scopes }: Subscribed, source: TS.Expression): Reach {
  return isThis(source) && duty.fate.kept.length === 0 ? "local" : reachOf(context, source, scopes);
}

/** A function with no receiver listens to its first argument, or to something of its own module. */
function reachOfArguments({ context, duty, scopes }: Subscribed): Reach {
  const first = duty.start.arguments?.[0];
  const isSource = first && (ts.isIdentifier(first) || ts.isPropertyAccessExpression(first));
  return isSource && reachOf(context, first, scopes) === "local" ? "local" : "outside";
}

const endingTests: Tests<Subscribed> = {
  noTeardown: ({ owner }) => owner.kind === "instance",
  endsItself: ({ coverage }) => coverage.itself,
  leftToEvent: (subject) =>
    isLeftToAnEvent(subject) || (!!executorAround(subject.duty.start) && !subject.coverage.itself),
  endedElsewhere: ({ coverage }) => coverage.onEvent ?? coverage.onRestart,
};

const streamTests: Tests<Subscribed & { readonly span: Span }> = {
  completes: ({ span }) => span === "bounded",
  endlessSource: ({ span }) => span === "endless",
  unknownTarget: ({ span }) => span === "unknown",
  ownStream: ({ span }) => span === "own",
  tokenUnused: ({ span, duty: { fate } }) => span !== "own" && fate.kept.length > 0 && fate.endings.length === 0,
  endsTooLate: ({ duty }) => operatorsBefore(duty.start).find(waitsForAFlag),
  endsTooEarly: ({ duty }) =>
    operatorsBefore(duty.start).find((each) => ts.isCallExpression(each) && rxjs.untilEnd.test(calleeName(each) ?? "")),
  othersEnded: ({ owner, siblings, duty }) =>
    !operatorsBefore(duty.start).some(waitsForAFlag) &&
    (siblings[0]?.start ?? namesWithin(owner.node, "takeUntil")[0] ?? namesWithin(owner.node, "takeUntilDestroyed")[0]),
};

interface Case extends Subscribed {
  readonly source: TS.Expression | undefined;
  readonly reach: Reach;
}

/** It is kept, or a component has it from its mount on. */
function isHeld({ duty, isAtStart, isMounted }: Case): boolean {
  return duty.fate.kept.length > 0 || (isAtStart && isMounted);
}

function isForGood(subject: Case): boolean {
  return isHeld(subject) || subject.isAtStart || calleeName(subject.duty.start) === "subscribe";
}

const sourceTests: Tests<Case> = {
  wrapsTarget: (subject) => !isHeld(subject) && wraps(subject, subject.source),
  // What a container injects into an object is most often made, and dropped, together with it.
  sharesScope(subject) {
    const { context, owner, source } = subject;
    const place = source && owner.kind === "object" && !isHeld(subject) ? placeOf(context, source) : undefined;
    const isInjected = (value: TS.Node): boolean => ts.isParameter(value) && ts.getDecorators(value) !== undefined;
    return (
      !!place &&
      valuesIn(context, rootOf(context, place)).some(isInjected) &&
      baggedSubscriptions(owner.node).length === 0
    );
  },
  sharedTarget: (subject) => outlives(subject.reach) && isForGood(subject),
  givenTarget: (subject) => outlives(subject.reach) && !isForGood(subject),
  unknownTarget: ({ reach }) => reach === "unknown",
  heldFromMount: (subject) => subject.reach === "unknown" && isHeld(subject),
  ownTarget: ({ reach }) => reach === "own",
  addedAtEachRun: ({ reach, reruns }) => reach === "own" && reruns,
  othersEnded: ({ owner, siblings }) => siblings[0]?.start ?? baggedSubscriptions(owner.node)[0],
};
