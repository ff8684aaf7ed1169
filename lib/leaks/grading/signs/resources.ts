// Signs of a resource that a function acquires, whichever path loses it.
import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { awaitOf, type Call, calleeName, endOfChain, isCall, receiverOf } from "../../../types/syntax/calls.ts";
import { containerOf, contains, namesWithin } from "../../../types/syntax/scopes.ts";
import { callbackOf } from "../../kinds/listed.ts";
import { ownersOf } from "../../lifetimes/owners/owner.ts";
import { isOfApplication } from "../../lifetimes/users/identities.ts";
import { isDisposer } from "../../model/closers.ts";
import type { Context } from "../../model/context.ts";
import { EVIDENCE, HABITUAL } from "../../model/evidence.ts";
import type { ResourceKind } from "../../model/kind.ts";
import { isInTest } from "../../model/tests.ts";
import { OPENING, RUNNING, STAYS_FOR_ITS_USERS } from "../../model/vocabulary.ts";
import { type Event, hasEffect, type Trail } from "../../paths/events/event.ts";
import { callsNamed } from "../../paths/events/pairs.ts";
import { endsWithParent } from "../../paths/judge/parent.ts";
import { runsOnce } from "../../paths/judge/process.ts";
import type { Acquisition } from "../../paths/sites/sites.ts";
import type { Tests } from "../grade.ts";
import { holdsOnlyListeners, isFoundAgain, watchesOwnElement } from "./handles.ts";
import { ownerLasts } from "./owners.ts";

export interface Followed {
  readonly context: Context;
  readonly resource: Acquisition;
  readonly trail: Trail;
}

const isNeverClosed = ({ resource, trail }: Followed): boolean =>
  !resource.inherited && !hasEffect(trail, "close", "rejection");

/** These come before the paths are walked, and may spare that. */
export const resourceTests: Tests<Followed> = {
  notShownOwned: (subject) => isNeverClosed(subject) && doubtOf(subject.resource, subject.trail) === "notOwned",
  meantToLast: (subject) => isNeverClosed(subject) && doubtOf(subject.resource, subject.trail) === "mayLast",
  foundAgain: ({ resource }) => isFoundAgain(resource),
  runsOnce: ({ context, resource }) => runsOnce(context.checker, resource.start),
  heldForCaller: ({ resource, trail }) => isHeldForTheCaller(resource, trail),
  endsWithParent: ({ context, resource, trail }) =>
    endsWithParent(context.project, resource, trail.holders.length === 0 ? "dropped" : "local"),
  mildInApplication: ({ context, resource: { kind, start } }) =>
    (kind.isName === true || kind.inferred === true) && isInTest(start) && isOfApplication(context.file),
  leftByHabit: ({ resource: { kind, start } }) =>
    kind.isName === true && isInTest(start) && isLeftEverywhere(start, kind),
  seldomHarms: ({ resource }) => resource.kind.seldomHarms,
  lostOnAPath: () => true,
};

/** These are put only to what would be reported. */
export const ownedTests: Tests<Followed> = {
  holdsOnlyListeners: (subject) =>
    isNeverClosed(subject) && holdsOnlyListeners(subject.context.checker, subject.resource.start),
  watchesOwnElement: ({ context, resource: { start } }) =>
    watchesOwnElement(context, start, ownersOf(context, start)[0]),
  ownerLasts({ context, resource: { start, isEffect } }) {
    const owner = isEffect ? ownersOf(context, start)[0] : undefined;
    return owner?.kind === "effect" && !owner.hook.reruns && ownerLasts(context, owner);
  },
};

/** Why only a close on some path would show that the function must close it. */
export function doubtOf(
  { kind, evidence, isEffect, start }: Acquisition,
  trail: Trail,
): "notOwned" | "mayLast" | undefined {
  if (!EVIDENCE[evidence].isOwnedUnclosed || (kind.inferred && isInTest(start) && isLeftByTests(start, kind)))
    return "notOwned";
  const listens = ({ effect, at }: Event): boolean =>
    effect.type === "reopen" &&
    isCall(at) &&
    (calleeName(at) === "listen" || (calleeName(at) === "start" && !!at.arguments?.length));
  const stays = isCall(start) && STAYS_FOR_ITS_USERS.test(calleeName(start) ?? "") && !isInTest(start);
  if (kind.inferred && !isEffect && (stays || trail.events.some(listens))) return "mayLast";
  if (kind.lifetime !== "longLived") return kind.lifetime && "notOwned";
  return isEffect || (kind.servesRequests && isOnlyAsked(trail)) ? undefined : "mayLast";
}

/** Whether a test may leave an object that is known only by its shape: all the others do, or it only holds memory. */
function isLeftByTests(start: TS.Node, { endedBy: { methods = [] } }: ResourceKind): boolean {
  if (methods[0] === "dispose") return true;
  const file = start.getSourceFile();
  const name = isCall(start) ? calleeName(start) : undefined;
  const calls = namesWithin(file, name ?? "").flatMap((each) => [each.parent, each.parent.parent].find(isCall) ?? []);
  const isClosed = (call: Call): boolean => {
    const { parent } = awaitOf(call) ?? call;
    const isUsing = ts.isVariableDeclaration(parent) && (parent.parent.flags & ts.NodeFlags.Using) !== 0;
    return (
      isUsing ||
      methods.some((method) =>
        containerOf(call)
          .getText()
          .includes(isDisposer(method) ? method : `.${method}(`),
      )
    );
  };
  return calls.filter((call) => !isClosed(call)).length >= HABITUAL;
}

/** A file that makes many temporary folders, and names nothing that would remove one. */
function isLeftEverywhere(start: TS.Node, { endedBy: { functions = [] } }: ResourceKind): boolean {
  const file = start.getSourceFile();
  const made = isCall(start) ? callsNamed(file, calleeName(start) ?? "") : [];
  return made.length >= HABITUAL && functions.every((name) => namesWithin(file, name).length === 0);
}

/** The function waits for an answer from it, and leaves it nothing to do afterwards. */
function isOnlyAsked({ events }: Trail): boolean {
  const calls = events.flatMap(({ effect }) => (effect.type === "use" ? effect.call : []));
  const requests = calls.filter((call) => !OPENING.test(calleeName(call) ?? ""));
  const goesOn = (call: Call): boolean =>
    (RUNNING.test(calleeName(call) ?? "") && ts.isExpressionStatement((awaitOf(call) ?? call).parent)) ||
    callbackOf(call) !== undefined;
  const isAnswered = (call: Call): boolean =>
    awaitOf(endOfChain(call)) !== undefined ||
    events.some(({ effect }) => effect.type === "return" && effect.what === "promise");
  return requests.some(isAnswered) && !requests.some(goesOn);
}

/** `lock()` in one method and `unlock()` in another is a design, not a slip. */
function isHeldForTheCaller({ start, container, kind }: Acquisition, trail: Trail): boolean {
  const { pairedMethods } = kind.endedBy;
  if (!pairedMethods || !isCall(start) || trail.holders.length > 0 || hasEffect(trail, "close")) return false;
  const giver = receiverOf(start)?.getText();
  if (ts.isFunctionLike(container) && container.parameters.some(({ name }) => name.getText() === giver)) return false;
  // The other method may reach the lock by another way, so any release outside this function counts.
  return pairedMethods.some((name) =>
    callsNamed(start.getSourceFile(), name).some((call) => !contains(container, call) && receiverOf(call)),
  );
}
