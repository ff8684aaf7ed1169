import type * as TS from "typescript";
import { withinBudget } from "../../../flow/budget.ts";
import { isLikelyFailure } from "../../../flow/exits.ts";
import { referencesTo } from "../../../types/checker/references.ts";
import { ts } from "../../../types/compiler.ts";
import {
  awaitOf,
  type Call,
  calleeName,
  endOfChain,
  isCall,
  isPromiseLink,
  methodCallOn,
  receiverOf,
  wrapped,
} from "../../../types/syntax/calls.ts";
import { containerOf, contains, namesWithin } from "../../../types/syntax/scopes.ts";
import { closureAround, valuesOf } from "../events/closures.ts";
import type { Effect, Trail } from "../events/event.ts";
import { callsNamed } from "../events/pairs.ts";
import { callbackOf, endsWithCallback } from "../../kinds/listed.ts";
import { isDisposer } from "../../model/closers.ts";
import { EVIDENCE, HABITUAL } from "../../model/evidence.ts";
import type { ResourceKind } from "../../model/kind.ts";
import { OPENING, RUNNING, RUNS_AT_ONCE } from "../../model/vocabulary.ts";
import type { Project } from "../../model/project.ts";
import type { Acquisition } from "../sites/sites.ts";
import { isInTest } from "../../model/tests.ts";
import type { Leak, Observations } from "../tracking/observations.ts";
import { codeOf } from "../tracking/region.ts";
import { endsWithParent } from "./parent.ts";
import { counts, skipsAClose } from "./paths.ts";
import { runsOnce } from "./process.ts";

export interface LeakFinding {
  readonly project: Project;
  readonly resource: Acquisition;
  readonly trail: Trail;
  readonly seen: Observations;
  /** The path to tell of: one without an exception, if there is any. */
  readonly leak: Leak;
}

export function hasEffect({ events }: Trail, ...types: Effect["type"][]): boolean {
  return events.some(({ effect }) => types.includes(effect.type));
}

/** Whether only a close on some path shows that the function must close it. */
function needsClose({ kind, evidence, isEffect, start }: Acquisition, trail: Trail): boolean {
  if (!EVIDENCE[evidence].isOwnedUnclosed) return true;
  if (kind.inferred && isInTest(start) && isLeftByTests(start, kind)) return true;
  if (kind.lifetime !== "longLived") return kind.lifetime !== undefined;
  return !isEffect && !(kind.servesRequests && isOnlyAsked(trail));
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

/** Whether a leak of this resource would be reported at all. */
export function mayLeak(project: Project, resource: Acquisition, trail: Trail): boolean {
  const { start, inherited } = resource;
  if (needsClose(resource, trail) && !inherited && !hasEffect(trail, "close", "rejection")) return false;
  if (trail.events.some(({ effect, source }) => effect.type === "using" && source === start)) return false;
  return (
    !runsOnce(project.checker, start) &&
    !isHeldForTheCaller(resource, trail) &&
    !endsWithParent(project, resource, trail.holders.length === 0 ? "dropped" : "local")
  );
}

export function leakOf(
  project: Project,
  resource: Acquisition,
  trail: Trail,
  seen: Observations,
): LeakFinding | undefined {
  const { kind, evidence, start, container, inherited } = resource;
  const isOnlyShownByClose = !EVIDENCE[evidence].anyPathCounts || (!!kind.lifetime && needsClose(resource, trail));
  if (isOnlyShownByClose && !seen.closesNormally && !inherited) return undefined;
  const leaks = seen.leaks
    .filter((leak) => !isOnlyShownByClose || skipsAClose(leak, resource, trail))
    .filter(({ threw }) => !threw || counts(project.checker, threw, resource, trail, seen))
    .toSorted((a, b) => (a.threw ?? a.node).end - (b.threw ?? b.node).end);
  const leak =
    leaks.find(({ threw }) => !threw) ?? leaks.find(({ threw }) => threw && isLikelyFailure(threw)) ?? leaks[0];
  const isLive =
    leak &&
    (ts.isParameter(start) || withinBudget(() => project.behaviour.isReached(start, codeOf(container))) !== false);
  return isLive ? { project, resource, trail, seen, leak } : undefined;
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

/** Whether a callback or a promise that the function does not wait for may still need the resource when it ends. */
export function isNeededLater({ project, trail }: LeakFinding): boolean {
  const runsLater = (call: Call): boolean =>
    !awaitOf(endOfChain(call)) && !RUNS_AT_ONCE.test(calleeName(call) ?? "") && !isPromiseLink(call);
  const givesCallback = (reference: TS.Node): boolean => {
    const { parent } = wrapped(reference);
    const call = methodCallOn(reference) ?? (isCall(parent) ? parent : undefined);
    return !!call && runsLater(call) && endsWithCallback(project, call);
  };
  return trail.holders.some(({ variable }) =>
    referencesTo(project.checker, variable).some((reference) => {
      const closure = closureAround(reference, containerOf(variable));
      if (!closure) return givesCallback(reference);
      const { parent } = wrapped(closure);
      return isCall(parent)
        ? runsLater(parent) || (isPromiseLink(parent) && !awaitOf(endOfChain(parent)))
        : valuesOf(project.checker, closure).length > 0;
    }),
  );
}
