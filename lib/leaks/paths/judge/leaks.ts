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
  wrapped,
} from "../../../types/syntax/calls.ts";
import { containerOf } from "../../../types/syntax/scopes.ts";
import { gradeOf, isAtLeast, type Sign, signsOf, worstOf } from "../../grading/grade.ts";
import { pathTests } from "../../grading/signs/paths.ts";
import { ownedTests } from "../../grading/signs/resources.ts";
import { endsWithCallback } from "../../kinds/listed.ts";
import type { Context } from "../../model/context.ts";
import type { Project } from "../../model/project.ts";
import { RUNS_AT_ONCE } from "../../model/vocabulary.ts";
import { closureAround, valuesOf } from "../events/closures.ts";
import { hasEffect, type Trail } from "../events/event.ts";
import type { Acquisition } from "../sites/sites.ts";
import type { Leak, Observations } from "../tracking/observations.ts";
import { codeOf } from "../tracking/region.ts";

export interface LeakFinding {
  readonly project: Project;
  readonly resource: Acquisition;
  readonly trail: Trail;
  readonly seen: Observations;
  /** The path to tell of: one without an exception, if there is any. */
  readonly leak: Leak;
  readonly signs: readonly Sign[];
}

/** The worst of the paths that lose a resource. `known` are the signs of the resource itself. */
export function leakOf(
  context: Context,
  resource: Acquisition,
  trail: Trail,
  seen: Observations,
  known: readonly Sign[],
): LeakFinding | undefined {
  const { project, least } = context;
  const { start, container } = resource;
  const unlikeliness = ({ threw }: Leak): number => (!threw ? 0 : isLikelyFailure(threw) ? 1 : 2);
  const worst = worstOf(
    [...seen.leaks, ...failedOpenings(resource, trail, seen)]
      .toSorted((a, b) => unlikeliness(a) - unlikeliness(b) || (a.threw ?? a.node).end - (b.threw ?? b.node).end)
      .map((leak) => ({ project, resource, trail, seen, leak }))
      .map((path) => ({ ...path, signs: signsOf(least, path, pathTests, known) })),
  );
  if (!worst || !isAtLeast(gradeOf(worst.signs), least)) return undefined;
  const isLive =
    ts.isParameter(start) || withinBudget(() => project.behaviour.isReached(start, codeOf(container))) !== false;
  return isLive
    ? { ...worst, signs: signsOf(least, { context, resource, trail }, ownedTests, worst.signs) }
    : undefined;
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

/** The paths take a `connect()` that fails to leave nothing behind. Many clients go on trying, or keep a pool. */
function failedOpenings({ kind, container }: Acquisition, trail: Trail, seen: Observations): Leak[] {
  if (!seen.escapes || hasEffect(trail, "close") || !(kind.inferred ?? kind.servesRequests)) return [];
  const handOver = Math.min(
    ...trail.events.filter(({ effect }) => effect.type === "keep" || effect.type === "lend").map(({ at }) => at.pos),
  );
  return trail.events.flatMap(({ at }): Leak[] => {
    const wait = isCall(at) && calleeName(at) === "connect" && at.end <= handOver ? awaitOf(at) : undefined;
    return wait && trail.safe.has(wait) && containerOf(wait) === container
      ? [{ cause: "throw", node: wait, threw: wait }]
      : [];
  });
}
