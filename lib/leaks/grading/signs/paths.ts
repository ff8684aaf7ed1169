// Signs of one path that loses a resource.
import type * as TS from "typescript";
import { isLikelyFailure } from "../../../flow/exits.ts";
import { ts } from "../../../types/compiler.ts";
import { awaitOf, calleeName, isCall, nameOfHolder } from "../../../types/syntax/calls.ts";
import { someNode, unwrap } from "../../../types/syntax/nodes.ts";
import { contains } from "../../../types/syntax/scopes.ts";
import { conditionsOf } from "../../lifetimes/judge/conditions.ts";
import { isOfApplication } from "../../lifetimes/users/identities.ts";
import { EVIDENCE } from "../../model/evidence.ts";
import type { Project } from "../../model/project.ts";
import { isInScript } from "../../model/tests.ts";
import { FAILS_BY_ITS_INPUT, GIVING_BACK, MAKES_FILE, OPENING, SETTLES } from "../../model/vocabulary.ts";
import { type Event, hasEffect, type Trail } from "../../paths/events/event.ts";
import { loopAround } from "../../paths/judge/process.ts";
import type { Acquisition } from "../../paths/sites/sites.ts";
import { visiblyThrows } from "../../paths/throwing/throwing-body.ts";
import type { Leak, Observations } from "../../paths/tracking/observations.ts";
import type { Tests } from "../grade.ts";
import { doubtOf } from "./resources.ts";

interface LostPath {
  readonly project: Project;
  readonly resource: Acquisition;
  readonly trail: Trail;
  readonly seen: Observations;
  readonly leak: Leak;
}

export const pathTests: Tests<LostPath> = {
  keptOpenOnPurpose({ resource, trail, seen, leak }) {
    const { kind, evidence, inherited } = resource;
    // With no close at all, the signs of the resource have said what there is to say.
    if (!inherited && !hasEffect(trail, "close", "rejection")) return !!leak.threw && !!doubtOf(resource, trail);
    const isSwitchedOff = ({ effect, at }: Event): boolean =>
      effect.type === "close" && conditionsOf(at).some((test) => test.getText().includes("process.env."));
    if (trail.events.some(isSwitchedOff)) return true;
    const isOnlyShownByClose = !EVIDENCE[evidence].anyPathCounts || (!!kind.lifetime && !!doubtOf(resource, trail));
    return isOnlyShownByClose && !((seen.closesNormally || inherited) && skipsAClose(leak, resource, trail));
  },
  inApplication: (path) => isOfApplication(path.resource.start.getSourceFile()) && isCheapFailure(path),
  mildInApplication: (path) => isMild(path) && isOfApplication(path.resource.start.getSourceFile()),
  inScript: ({ resource: { start }, leak: { threw } }) =>
    isInScript(start) && ((!!threw && !ts.isThrowStatement(threw)) || isOfApplication(start.getSourceFile())),
  notOpenThere: isNotOpenThere,
  failedConnect: ({ trail, leak: { threw } }) => !!threw && trail.safe.has(threw),
  unlikelyFailure: ({ project, resource, trail, seen, leak: { threw } }) =>
    !!threw && !trail.safe.has(threw) && !counts(project.checker, threw, resource, trail, seen),
  plainCallFails: ({ project, resource, trail, seen, leak: { threw } }) =>
    !!threw &&
    !isLikelyFailure(threw) &&
    !/^JSON\./.test(threw.getText()) &&
    !counts(project.checker, threw, resource, trail, seen),
};

/** A temporary file that a failure leaves holds nothing that runs out. A deadline for work that is given up fires in vain. */
function isMild({ resource: { kind, start }, leak: { node, threw } }: LostPath): boolean {
  if (isTemporaryFile(kind, start)) return !!threw;
  if (!isCall(start) || calleeName(start) !== "setTimeout") return false;
  const startsWork = (each: TS.Node): boolean => ts.isFunctionLike(each) || ts.isAwaitExpression(each);
  return !!threw || (ts.isReturnStatement(node) && !contains(node.parent, start) && !someNode(node.parent, startsWork));
}

function isTemporaryFile(kind: Acquisition["kind"], start: TS.Node): boolean {
  return kind.isName === true || (isCall(start) && MAKES_FILE.includes(calleeName(start) ?? ""));
}

/** Only a failure loses it, nothing on the way fails by its input, and nobody else waits for what is lost. */
function isCheapFailure({ resource: { kind, start, container }, trail, leak: { threw } }: LostPath): boolean {
  if (!threw || ts.isThrowStatement(threw)) return false;
  if (isCall(start) && calleeName(start) === "setTimeout") return true;
  const { methods = [], pairedMethods, calling } = kind.endedBy;
  if (pairedMethods || calling || GIVING_BACK.test(methods[0] ?? "") || SETTLES.test(methods.join())) return false;
  const end = trail.events.findLast(({ effect }) => effect.type === "close")?.at.pos ?? container.end;
  const failsByItsInput = (node: TS.Node): boolean =>
    node.pos >= start.end &&
    node.end <= end &&
    (ts.isThrowStatement(node) ||
      (isCall(node) &&
        FAILS_BY_ITS_INPUT.test(calleeName(node) ?? "") &&
        !node.arguments?.every(ts.isStringLiteralLike)));
  return !someNode(container, failsByItsInput, (node) => node.end > start.end && node.pos < end);
}

/** A new object is left before its `open` or `init`, or where that says no. Or a file is left where it does not exist. */
function isNotOpenThere({ resource: { kind, start }, trail, leak: { node, threw } }: LostPath): boolean {
  if (threw || !ts.isReturnStatement(node)) return false;
  const closes = trail.events.filter(({ effect }) => effect.type === "close").map(({ at }) => at);
  if (isTemporaryFile(kind, start))
    return [node, ...closes]
      .flatMap(conditionsOf)
      .some((test) => test.pos > start.end && /exists/i.test(test.getText()));
  const opens = ({ at }: Event): boolean => at !== start && isCall(at) && OPENING.test(calleeName(at) ?? "");
  const opening = kind.inferred && ts.isNewExpression(start) ? trail.events.find(opens)?.at : undefined;
  if (!opening) return false;
  const result = nameOfHolder(awaitOf(opening) ?? opening);
  const testsIt = (test: TS.Node): boolean => contains(test, opening) || test.getText() === `!${result ?? ""}`;
  return node.end <= opening.pos || conditionsOf(node).some(testsIt);
}

/** Whether a path leaves before a close that the author wrote, and is not one on which they chose to keep it open. */
function skipsAClose(
  { cause, node, threw }: Leak,
  { kind, start, inherited }: Acquisition,
  { events }: Trail,
): boolean {
  const closes = events.filter(({ effect }) => ["close", "rejection", inherited && "keep"].includes(effect.type));
  const place = threw ?? node;
  if (kind.lifetime === "perRound") {
    // Leaving the function leaves one response behind. Going round again leaves one each time.
    const goesRound = cause === "continue" || (cause === "end" && contains(loopAround(start) ?? start, node));
    return goesRound && (!threw || ts.isThrowStatement(threw));
  }
  if (cause === "rejection") return true;
  if (!threw) return cause !== "end" && closes.some(({ at }) => at.pos >= place.end) && !isAfterFinally(place, closes);
  return isLikelyFailure(threw) && closes.some(({ at }) => at.pos >= place.end) && !isHandled(threw, closes);
}

/** A `finally` around `node` closes it, on a condition that we cannot follow. */
function isAfterFinally(node: TS.Node, closes: readonly Event[]): boolean {
  return isGuardedBy(node, closes, ({ finallyBlock }) => [finallyBlock]);
}

/** The same for a failure, which a `catch` handles too. */
function isHandled(node: TS.Node, closes: readonly Event[]): boolean {
  return isGuardedBy(node, closes, ({ catchClause, finallyBlock }) => [catchClause, finallyBlock]);
}

function isGuardedBy(
  node: TS.Node,
  closes: readonly Event[],
  clausesOf: (guard: TS.TryStatement) => (TS.Node | undefined)[],
): boolean {
  const guards = (each: TS.Node): boolean =>
    ts.isTryStatement(each) &&
    clausesOf(each).some((clause) => clause && node.end <= clause.pos && closes.some(({ at }) => contains(clause, at)));
  return ts.findAncestor(node, guards) !== undefined;
}

/** Whether an exception is one that careful code would guard the resource against. */
function counts(
  checker: TS.TypeChecker,
  threw: TS.Node,
  { kind, evidence, isEffect, error, inherited }: Acquisition,
  { holders, events }: Trail,
  { escapes }: Observations,
): boolean {
  // In a callback, an exception ends the process.
  if (error ?? inherited) return false;
  const isSturdy = kind.worksInBackground === true || kind.isName === true || kind.closing?.onFailure !== undefined;
  if (isSturdy && !kind.lifetime && !isLikelyFailure(threw)) return false;
  if (!escapes) return true;
  // Nobody guards the lines that set up an effect, a server or a folder, or the other arguments of the call that takes it.
  if (isEffect || kind.lifetime || kind.isName) return false;
  if (isCall(threw) && (holders.length === 0 || !(isLikelyFailure(threw) || visiblyThrows(checker, threw))))
    return false;
  // A new object may hold nothing yet, and a plain call rarely fails. Its own set-up counts in any case.
  const isDoubtful = !EVIDENCE[evidence].holdsAtOnce || (kind.inferred === true && isCall(threw));
  const failed = ts.isAwaitExpression(threw) ? unwrap(threw.expression) : threw;
  return !isDoubtful || events.some(({ at, effect }) => at === failed && effect.type === "use");
}
