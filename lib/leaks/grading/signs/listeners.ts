import type * as TS from "typescript";
import { signaturesOf, typeOf } from "../../../types/checker/signatures.ts";
import { calleeName, isCall } from "../../../types/syntax/calls.ts";
import { branchesOf } from "../../../types/syntax/expressions.ts";
import { containerOf, contains, namesWithin } from "../../../types/syntax/scopes.ts";
import { PROCESS_EVENT } from "../../catalog/lifetimes/registrations.ts";
import type { Duty, DutyOf } from "../../lifetimes/duties/duty.ts";
import { firesOnce, isForAOneTimeEvent, type Listener } from "../../lifetimes/duties/listeners.ts";
import { isOfAFrame, type Reach, reachOf } from "../../lifetimes/duties/reach.ts";
import { removalsIn } from "../../lifetimes/duties/removals.ts";
import { conditionsOf } from "../../lifetimes/judge/conditions.ts";
import { executorAround } from "../../lifetimes/owners/promises.ts";
import { isTriggeredBy } from "../../lifetimes/owners/triggers.ts";
import { isOfApplication } from "../../lifetimes/users/identities.ts";
import { methodAt } from "../../lifetimes/values/holders.ts";
import { definitionsBehind, isSame, stringOf } from "../../lifetimes/values/identity.ts";
import { placeOf } from "../../lifetimes/values/places.ts";
import { callsNamed } from "../../paths/events/pairs.ts";
import { type Sign, signsOf, type Tests } from "../grade.ts";
import { isLeftToAnEvent, type Situation, wraps } from "../situation.ts";

interface Case extends Situation<DutyOf<"listener">> {
  readonly reach: Reach;
  readonly event: string;
  readonly isNamed: boolean;
  /** Where the owner removes another listener from the same target. */
  readonly removal: TS.Node | undefined;
}

export function listenerSigns(situation: Situation<DutyOf<"listener">>, known: readonly Sign[]): Sign[] {
  const { context, duty, owner, scopes } = situation;
  const { target, handler, event, entry } = duty.listener;
  const isBeside = (other: Listener): boolean =>
    contains(owner.node, other.call) &&
    !duty.fate.endings.includes(other.call) &&
    (target && other.target ? isSame(context, target, other.target) : target === other.target);
  const subject: Case = {
    ...situation,
    reach: target ? reachOf(context, target, scopes) : "global",
    event: (event && stringOf(context, event)) ?? "",
    isNamed: handler !== undefined && branchesOf(handler).every((each) => placeOf(context, each)),
    removal: removalsIn(context, context.file, entry).all.find(isBeside)?.call,
  };
  return signsOf(context.least, subject, tests, known);
}

/** What a method is given, such as a socket, is likely to end before the object does. */
function isHeldForGood({ context, duty, isMounted, isAtStart }: Case): boolean {
  const { target } = duty.listener;
  return isMounted || isAtStart || !!(target && placeOf(context, target)?.holder);
}

function isOnlyEndedByOwner({ coverage }: Case): boolean {
  return !coverage.onEvent && !coverage.onRestart;
}

/** It is added as the one that is removed from the same target is: by name, when the owner starts. */
function isTwin(subject: Case): boolean {
  const { isNamed, isAtStart, event, removal } = subject;
  return isNamed && isAtStart && event !== "error" && !!removal && isOnlyEndedByOwner(subject);
}

/** A component's end removes another listener that an event puts on the same global, so its author has seen the need. */
function hasTendedTwin({ context, duty, reach, isMounted, siblings }: Case): boolean {
  const isAlike = (other: Duty): boolean =>
    other.family === "listener" &&
    other.listener.target?.getText() === duty.listener.target?.getText() &&
    !isTriggeredBy(context, other.start, "start", "update");
  return isMounted && reach === "global" && siblings.some(isAlike);
}

function isHeldFromMount(subject: Case): boolean {
  const { duty, owner, reach, event, isNamed, isMounted, isAtStart } = subject;
  const isOnElement = owner.kind === "effect" || (isMounted && duty.listener.entry.hasDomOptions === true);
  return reach === "unknown" && isNamed && event !== "error" && isAtStart && isOnElement && isOnlyEndedByOwner(subject);
}

/** On its own element a listener does no harm, until the next run adds another. */
function isAddedAtEachRun(subject: Case): boolean {
  return (
    subject.reruns &&
    subject.owner.kind === "effect" &&
    subject.reach !== "local" &&
    isOnlyEndedByOwner(subject) &&
    !isDrawnByItsEffect(subject)
  );
}

/** The effect looks its target up inside something, and destroys what it has drawn there. */
function isDrawnByItsEffect({ context, duty: { listener }, owner }: Case): boolean {
  const isLookUp = (value: TS.Node): boolean =>
    isCall(value) && calleeName(value) === "querySelector" && contains(owner.node, value);
  return (
    !!listener.target &&
    callsNamed(owner.node, "destroy").length > 0 &&
    [...definitionsBehind(context, listener.target)].some(isLookUp)
  );
}

function mayEndFirst(subject: Case): boolean {
  const staysOn = subject.reach === "global" || (subject.reach === "outside" && isHeldForGood(subject));
  return !staysOn && !isHeldFromMount(subject) && !isAddedAtEachRun(subject) && !isTwin(subject);
}

/** In an application, an element is nearly always rendered and dropped with whoever listens to it. One that scrolls need not be. */
function isOnAnElement({ context: { checker }, duty: { listener }, reach, event }: Case): boolean {
  const { target, entry } = listener;
  if (!target || !entry.hasDomOptions || reach === "global" || event === "scroll") return false;
  return (
    typeOf(checker, target).getNonNullableType().getProperty("tagName") !== undefined || isOfAFrame(checker, target)
  );
}

/** A menu or a drag that takes its listener off as it closes, or a target that may go with the component. */
function isSeldomLeft(subject: Case): boolean {
  const { reach, isMounted, isAtStart, reruns, owner } = subject;
  if (isOnAnElement(subject)) return true;
  if (reach === "own" || reach === "unknown") return isMounted && !isHeldFromMount(subject);
  const isToggled = !(isAtStart && !reruns) && !isOnlyEndedByOwner(subject) && !hasTendedTwin(subject);
  return owner.kind === "component" && reach === "global" && isToggled;
}

const tests: Tests<Case> = {
  noTeardown: ({ owner }) => owner.kind === "instance",
  endsItself: (subject) => !hasTendedTwin(subject) && subject.coverage.itself,
  leftToEvent: (subject) =>
    (isLeftToAnEvent(subject) && !hasTendedTwin(subject)) ||
    (!!executorAround(subject.duty.start) && !subject.coverage.itself),
  endsTheProcess: ({ duty, owner, removal }) =>
    duty.listener.target?.getText() === "process" &&
    !removal &&
    namesWithin(owner.node, "exit").some(({ parent }) => parent.getText() === "process.exit"),
  firesOnce({ context, duty, owner, reach, event, isNamed, isAtStart, removal }) {
    // The `mouseup` of a drag comes, whatever becomes of its owner.
    if (!isAtStart && /^(mouse|pointer)up$|^touchend$/.test(event) && firesOnce(context, duty.listener)) return true;
    const isOneTime = isForAOneTimeEvent(context, duty.listener) && !(reach === "global" && PROCESS_EVENT.test(event));
    return (
      (firesOnce(context, duty.listener) || isOneTime) &&
      !(isNamed && owner.kind === "effect") &&
      !(removal && (isNamed || event === "error"))
    );
  },
  wrapsTarget: (subject) =>
    subject.reach !== "global" && !subject.removal && wraps(subject, subject.duty.listener.target),

  globalTarget: ({ reach }) => reach === "global",
  sharedTarget: (subject) => subject.reach === "outside" && isHeldForGood(subject),
  givenTarget: (subject) => subject.reach === "outside" && !isHeldForGood(subject),
  unknownTarget: ({ reach }) => reach === "unknown",
  ownTarget: ({ reach }) => reach === "own",
  leftOnOwnTarget: (subject) =>
    subject.reach === "own" && "teardown" in subject.owner && !!subject.owner.teardown && !isTwin(subject),
  mayEndFirst,
  goesEitherWay: (subject) => mayEndFirst(subject) && subject.coverage.itself,
  namedListener: ({ isNamed, event }) => isNamed && event !== "error",
  heldFromMount: isHeldFromMount,
  addedAtEachRun: isAddedAtEachRun,
  addedAtEachMount: ({ context, duty, owner, reach, isNamed }) =>
    reach === "own" &&
    !isNamed &&
    owner.kind === "component" &&
    owner.framework.remounts === true &&
    methodAt(context, containerOf(duty.start))?.name === owner.framework.mountMethods?.[0] &&
    conditionsOf(duty.start).length === 0,
  siblingEnded: (subject) => isTwin(subject) && subject.removal,
  othersEnded: (subject) =>
    !isTwin(subject) && isOnlyEndedByOwner(subject) && (subject.removal ?? subject.siblings[0]?.start),
  helperMayRemove: ({ context, duty: { listener }, removal }) =>
    !removal &&
    (listener.helper === "guessed" ||
      (!listener.event &&
        signaturesOf(context.checker, listener.call).length === 0 &&
        listener.entry.removedBy[0] === "off")),
  mildInApplication: (subject) => isSeldomLeft(subject) && isOfApplication(subject.context.file),
  endedElsewhere: ({ coverage }) => coverage.onEvent ?? coverage.onRestart,
};
