import type * as TS from "typescript";
import { needsTellingName } from "../../kinds/closable.ts";
import { isOfApplication } from "../../lifetimes/users/identities.ts";
import { libraryOf } from "../../../types/checker/libraries.ts";
import { declarationOf } from "../../../types/checker/symbols.ts";
import { ts } from "../../../types/compiler.ts";
import { awaitOf, type Call, calleeName, callOf, hasBody, isCall, receiverOf } from "../../../types/syntax/calls.ts";
import { extendedBy, ownMember } from "../../../types/syntax/classes.ts";
import { someNode } from "../../../types/syntax/nodes.ts";
import { containerOf, namesWithin, writerOf } from "../../../types/syntax/scopes.ts";
import { registrationNamed } from "../../catalog/lifetimes/registrations.ts";
import type { DutyOf } from "../../lifetimes/duties/duty.ts";
import { isEndedNowhere, isMemoised } from "../../lifetimes/duties/handles.ts";
import { reachOf } from "../../lifetimes/duties/reach.ts";
import { conditionsOf } from "../../lifetimes/judge/conditions.ts";
import type { Owner } from "../../lifetimes/owners/owner.ts";
import { type Use, usesOf } from "../../lifetimes/values/uses.ts";
import type { Context } from "../../model/context.ts";
import { CLOSERS, HOLDS_ONLY_LISTENERS, SERVES } from "../../model/vocabulary.ts";
import { endsWithParent } from "../../paths/judge/parent.ts";
import type { Acquisition } from "../../paths/sites/sites.ts";
import type { Tests } from "../grade.ts";
import type { Situation } from "../situation.ts";

type Case = Situation<DutyOf<"handle">>;

function isStored({ duty: { start, fate } }: Case): boolean {
  return fate.kept.some(({ place }) => !place.variable || containerOf(place.variable) !== containerOf(start));
}

function otherEndingOf({ coverage }: Case): TS.Node | undefined {
  return coverage.onEvent ?? coverage.itself ?? coverage.onRestart;
}

export const handleTests: Tests<Case> = {
  endsWithParent: ({ context, duty }) => endsWithParent(context.project, duty.resource, "field"),
  foundAgain: ({ duty }) => isFoundAgain(duty.resource),
  leftToEvent: (subject) => !subject.isMounted && otherEndingOf(subject),
  holdsOnlyListeners: ({ context, duty }) => holdsOnlyListeners(context.checker, duty.start),
  watchesOwnElement: ({ context, duty, owner }) => watchesOwnElement(context, duty.start, owner),
  // A server that nothing can stop is meant to serve for good, and a guess from a shape is too little for such a class.
  noTeardown({
    owner,
    duty: {
      resource: { kind },
      start,
    },
  }) {
    const isSure = !kind.inferred || (kind.closing?.isDisposer === true && ts.isNewExpression(start));
    return owner.kind === "instance" && (!isSure || SERVES.test(calleeName(start) ?? ""));
  },
  // A library's `stop`, `disconnect` or `destroy` may mean anything, and nothing here shows that it must be called.
  mildInApplication: (subject) =>
    isOfAnUnknownLibrary(subject) &&
    !subject.siblings[0] &&
    !otherEndingOf(subject) &&
    isOfApplication(subject.context.file),
  madeInRender: ({ duty }) => isMemoised(duty.start),
  seldomHarms: ({ duty }) => duty.resource.kind.seldomHarms,
  storedHandle: isStored,
  abandonedHandle: (subject) => !isStored(subject) && isAbandoned(subject),
  endedNowhere: (subject) =>
    subject.isMounted && !isStored(subject) && !isAbandoned(subject) && isEndedNowhere(subject.duty.resource),
  endedElsewhere: otherEndingOf,
  siblingEnded: ({ siblings }) => siblings[0]?.start,
};

function isOfAnUnknownLibrary({
  context: { checker },
  duty: {
    start,
    resource: { kind },
  },
}: Case): boolean {
  const made = needsTellingName(kind) ? declarationOf(checker, start.expression) : undefined;
  return !!made && libraryOf(made) !== undefined;
}

function isAbandoned(subject: Case): boolean {
  const { context, duty, owner, isMounted, isAtStart } = subject;
  const { start, resource } = duty;
  const { kind } = resource;
  // A lock gives a function too, but is waited for.
  const isListening = kind.endedBy.calling === true && !awaitOf(start);
  const goesOnAlone = kind.lifetime === "longLived" || kind.worksInBackground === true || (isAtStart && isListening);
  if (owner.kind !== "object")
    return isMounted && isAtStart && !otherEndingOf(subject) && (goesOnAlone || kind.inferred === true);
  // What a method listens to may well end by itself.
  const isOnlyDriven = (use: Use): boolean =>
    use.type === "kept" ||
    use.type === "dropped" ||
    (use.type === "member" && !registrationNamed(use.name ?? "") && !!(callOf(use.node) ?? writerOf(use.node)));
  return owner.endsForGood && goesOnAlone && usesOf(context, start).every(isOnlyDriven);
}

/** An emitter, or an object whose closer ends nothing but its own emitters and collections. */
export function holdsOnlyListeners(checker: TS.TypeChecker, start: TS.Node): boolean {
  if (!isCall(start)) return false;
  if (HOLDS_ONLY_LISTENERS.test(calleeName(start) ?? "")) return true;
  const made = ts.isNewExpression(start) ? declarationOf(checker, start.expression) : undefined;
  if (!made || !ts.isClassLike(made) || extendedBy(made)) return false;
  const isHarmless = (call: Call): boolean => {
    const receiver = receiverOf(call);
    const field = receiver && declarationOf(checker, receiver);
    const value = field && ts.isPropertyDeclaration(field) ? field.initializer : undefined;
    const name = value && ts.isNewExpression(value) ? (calleeName(value) ?? "") : "";
    return HOLDS_ONLY_LISTENERS.test(name) || (/^(Map|Set)$/.test(name) && calleeName(call) === "clear");
  };
  const closers = CLOSERS.flatMap((name) => ownMember(made, name) ?? []);
  return (
    closers.length > 0 &&
    closers.every((each) => hasBody(each) && !someNode(each, (node) => isCall(node) && !isHarmless(node)))
  );
}

/** An observer in a custom element or the like, which is shown only that and what lies in it. */
export function watchesOwnElement(context: Context, start: TS.Node, owner: Owner | undefined): boolean {
  if (owner?.kind !== "component" || !owner.framework.remounts || !isCall(start)) return false;
  const targets = usesOf(context, start).flatMap((use) =>
    use.type === "member" && use.name === "observe" ? (callOf(use.node)?.arguments[0] ?? []) : [],
  );
  const scopes = { inner: owner.node, outer: owner.node };
  return targets.length > 0 && targets.every((each) => reachOf(context, each, scopes) === "own");
}

export const elementTests: Tests<Situation> = {
  // A test before it most likely looks for the one that an earlier mount left.
  pageElement: ({ duty, isMounted, isAtStart }) => isMounted && isAtStart && conditionsOf(duty.start).length === 0,
  // A font, a style sheet or a script is meant for the whole page, and taking its tag out unloads nothing.
  mildInApplication: ({ context, duty }) =>
    receiverOf(duty.start)?.getText() === "document.head" && isOfApplication(context.file),
};

export function isFoundAgain({ start, kind: { endedBy } }: Acquisition): boolean {
  return endedBy.lookups?.some((name) => namesWithin(start.getSourceFile(), name).length > 0) === true;
}
