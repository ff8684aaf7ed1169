import type * as TS from "typescript";
import { withinBudget } from "../../flow/budget.ts";
import { isCall, receiverOf } from "../../types/calls.ts";
import { ts } from "../../types/compiler.ts";
import { unwrap } from "../../types/syntax.ts";
import { pairedCloses } from "../events/collect.ts";
import type { Effect, Trail } from "../events/event.ts";
import { EVIDENCE } from "../model/evidence.ts";
import type { Project } from "../model/project.ts";
import type { Acquisition } from "../sites/sites.ts";
import type { Leak, Observations } from "../tracking/observations.ts";
import { codeOf } from "../tracking/region.ts";
import { endsWithParent } from "./parent.ts";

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

/** Whether a leak of this resource would be reported at all. */
export function mayLeak(project: Project, resource: Acquisition, trail: Trail): boolean {
  const { kind, evidence, start, isEffect } = resource;
  const isClosedSomewhere = hasEffect(trail, "close", "rejection");
  const needsClose =
    !EVIDENCE[evidence].isOwnedUnclosed || kind.lifetime === "optional" || (kind.lifetime === "longLived" && !isEffect);
  if (needsClose && !isClosedSomewhere) return false;
  if (trail.events.some(({ effect, source }) => effect.type === "using" && source === start)) return false;
  return (
    !livesWithTheProcess(resource) &&
    !isReleasedElsewhere(resource, trail) &&
    !endsWithParent(project, resource, trail.holders.length === 0 ? "dropped" : "local")
  );
}

export function leakOf(
  project: Project,
  resource: Acquisition,
  trail: Trail,
  seen: Observations,
): LeakFinding | undefined {
  const { kind, isEffect, start, container } = resource;
  const isClosedOnFailureOnly = kind.lifetime !== undefined && !isEffect && !seen.closesNormally;
  if (isClosedOnFailureOnly) return undefined;
  const leaks = seen.leaks.toSorted((a, b) => (a.threw ?? a.node).end - (b.threw ?? b.node).end);
  const leak =
    leaks.find(({ threw }) => !threw) ?? leaks.find(({ threw }) => threw && counts(threw, resource, trail, seen));
  const isLive =
    leak &&
    (ts.isParameter(start) || withinBudget(() => project.behaviour.isReached(start, codeOf(container))) !== false);
  return isLive ? { project, resource, trail, seen, leak } : undefined;
}

/** Whether an exception is one that careful code would guard the resource against. */
function counts(
  threw: TS.Node,
  { kind, evidence, isEffect }: Acquisition,
  { holders, events }: Trail,
  { escapes }: Observations,
): boolean {
  if (!escapes) return true;
  // Nobody guards the lines that set up an effect or a server, or the other arguments of the call that takes it.
  if (isEffect || kind.lifetime) return false;
  if (isCall(threw) && holders.length === 0) return false;
  // A new object may hold nothing yet, and a plain call rarely fails. Its own set-up counts in any case.
  const isDoubtful = !EVIDENCE[evidence].holdsAtOnce || (kind.inferred === true && isCall(threw));
  const failed = ts.isAwaitExpression(threw) ? unwrap(threw.expression) : threw;
  return !isDoubtful || events.some(({ at, effect }) => at === failed && effect.type === "use");
}

function livesWithTheProcess({ start, container }: Acquisition): boolean {
  const isTopLevel = ts.isSourceFile(container) || ts.isClassStaticBlockDeclaration(container);
  return isTopLevel && !ts.findAncestor(start, (node) => ts.isIterationStatement(node, false));
}

/** `lock()` in one method and `unlock()` in another is a design, not a slip. */
function isReleasedElsewhere(resource: Acquisition, trail: Trail): boolean {
  const { start, container, kind } = resource;
  if (!kind.endedBy.pairedMethods || !isCall(start) || trail.holders.length > 0 || hasEffect(trail, "close"))
    return false;
  const giver = receiverOf(start)?.getText();
  const isGiven = ts.isFunctionLike(container) && container.parameters.some(({ name }) => name.getText() === giver);
  return !isGiven && pairedCloses(resource, start.getSourceFile()).length > 0;
}
