import type * as TS from "typescript";
import { namesWithin } from "../../types/syntax/scopes.ts";
import { gradeOf, mayReach, signsOf, worstOf } from "../grading/grade.ts";
import { resourceTests } from "../grading/signs/resources.ts";
import { isLock } from "../model/closers.ts";
import type { Context } from "../model/context.ts";
import { EVIDENCE } from "../model/evidence.ts";
import { eventsOf } from "./events/collect.ts";
import { type LeakFinding, leakOf } from "./judge/leaks.ts";
import { borrowedSubjects, mayBeMisused, type Misuse, misusesOf } from "./judge/misuses.ts";
import { loopAround, runsInABrowser } from "./judge/process.ts";
import { type Acquisition, acquisition, inLastCallback, sitesIn } from "./sites/sites.ts";
import { track } from "./tracking/tracker.ts";

export interface PathFindings {
  readonly acquisitions: Acquisition[];
  readonly leaks: LeakFinding[];
  readonly misuses: Misuse[];
  /** Resources with more paths than the budget allows. */
  readonly overBudget: Acquisition[];
}

/** Follows each resource that a file acquires along the paths of its function. */
export function analysePaths(context: Context): PathFindings {
  const { project, least } = context;
  const { acquisitions, closes } = sitesIn(context);
  const findings: PathFindings = { acquisitions, leaks: [], misuses: [], overBudget: [] };
  const followed = new Set<TS.Node>();
  // The list grows by the callbacks that a promised resource is given to.
  for (const owned of acquisitions) {
    if (!isWorthFollowing(owned)) continue;
    const trail = eventsOf(project, owned);
    for (const { variable } of trail.holders) followed.add(variable);
    for (const { effect } of trail.events) {
      if (effect.type === "continue")
        acquisitions.push(acquisition(project, owned.site, effect.parameter, { ...owned, path: effect.path }));
    }
    const resumed = inLastCallback(owned, trail);
    if (resumed) acquisitions.push(resumed);

    const isDisposed = trail.events.some(({ effect, source }) => effect.type === "using" && source === owned.start);
    const signs = isDisposed ? [] : signsOf(least, { context, resource: owned, trail }, resourceTests);
    const mayLeak = !isDisposed && mayReach(signs, least);
    if (!mayLeak && !mayBeMisused(trail)) continue;
    const seen = track(project, owned, trail);
    if (!seen && gradeOf(signs) === "fault") findings.overBudget.push(owned);
    const leak = seen && mayLeak && leakOf(context, owned, trail, seen, signs);
    // The callbacks that a resource passes through share one report.
    const earlier = owned.inherited ? findings.leaks.findIndex(({ resource }) => resource.site === owned.site) : -1;
    const rival = findings.leaks[earlier];
    if (leak && rival) findings.leaks[earlier] = worstOf([rival, leak]) ?? rival;
    else if (leak) findings.leaks.push(leak);
    if (seen && mayBeMisused(trail)) findings.misuses.push(...misusesOf(owned, trail, seen));
  }
  for (const subject of borrowedSubjects(project, closes, followed)) {
    const trail = eventsOf(project, subject);
    const seen = mayBeMisused(trail) && track(project, subject, trail);
    if (seen) findings.misuses.push(...misusesOf(subject, trail, seen));
  }
  return { ...findings, misuses: [...new Map(findings.misuses.map((misuse) => [misuse.node, misuse])).values()] };
}

/** Where only a close would show that a value is owned, most need not be followed. */
function isWorthFollowing({ start, container, kind, evidence, inherited }: Acquisition): boolean {
  const { lifetime, endedBy } = kind;
  if (lifetime === "perRound" && (!loopAround(start) || runsInABrowser(start.getSourceFile()))) return false;
  if (inherited || isLock(kind) || (EVIDENCE[evidence].isOwnedUnclosed && lifetime !== "optional")) return true;
  const names = [endedBy.methods, endedBy.functions, endedBy.ownerMethods, "dispose", "asyncDispose"].flat();
  return names.some((name) => name !== undefined && namesWithin(container, name).length > 0);
}
