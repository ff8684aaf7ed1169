import type { TSESLint } from "@typescript-eslint/utils";
import type * as TS from "typescript";
import type { RuleContext } from "../rule/create-rule.ts";
import { settingsOf } from "../settings/settings.ts";
import type { Settings } from "../settings/types.ts";
import { remember } from "../types/cache.ts";
import { namesWithin } from "../types/references.ts";
import { semanticsOf } from "../types/semantics.ts";
import { acquiringNames } from "./catalog/catalog.ts";
import { eventsOf } from "./events/collect.ts";
import { type UnclosedField, unclosedFieldOf } from "./judge/fields.ts";
import { type LeakFinding, leakOf, mayLeak } from "./judge/leaks.ts";
import { borrowedSubjects, mayBeMisused, type Misuse, misusesOf } from "./judge/misuses.ts";
import { EVIDENCE } from "./model/evidence.ts";
import type { Project } from "./model/project.ts";
import { projectOf } from "./project.ts";
import { type Acquisition, acquisition, sitesIn } from "./sites/sites.ts";
import { track } from "./tracking/tracker.ts";

export interface ResourceFindings {
  readonly leaks: LeakFinding[];
  readonly misuses: Misuse[];
  readonly unclosedFields: UnclosedField[];
  /** Resources with more paths than the budget allows. */
  readonly overBudget: Acquisition[];
}

const findingsByAst = new WeakMap<object, Map<Project, ResourceFindings>>();
const ACQUIRING_CALL = new RegExp(
  `\\b(${[...acquiringNames].filter((name) => name !== "default").join("|")})\\b|[cC]lose|[dD]ispos|@cleanup|@owning|sqlite`,
);

/** Calls `report` with the file's findings. The analysis runs once, for all the rules of the family. */
export function onResourceFindings(
  context: RuleContext,
  report: (findings: ResourceFindings) => void,
): TSESLint.RuleListener {
  const { sourceCode } = context;
  const settings = settingsOf(context);
  if (!sourceCode.parserServices?.program && !showsResources(sourceCode.text, settings)) return {};
  return {
    Program() {
      const semantics = semanticsOf(context);
      const project = projectOf(semantics, settings);
      const known = remember(findingsByAst, sourceCode.ast, () => new Map<Project, ResourceFindings>());
      report(remember(known, project, () => analyse(project, semantics.sourceFile)));
    },
  };
}

/** Without type information, only a file that names an acquisition or a close is worth a program of its own. */
function showsResources(text: string, { resources = [] }: Settings): boolean {
  return ACQUIRING_CALL.test(text) || resources.some(({ acquire }) => text.includes(acquire));
}

function analyse(project: Project, file: TS.SourceFile): ResourceFindings {
  const findings: ResourceFindings = { leaks: [], misuses: [], unclosedFields: [], overBudget: [] };
  const { acquisitions, closes } = sitesIn(project, file);
  const followed = new Set<TS.Node>();
  // The list grows by the callbacks that a promised resource is given to.
  for (const owned of acquisitions) {
    if (!EVIDENCE[owned.evidence].isOwnedUnclosed && !mentionsCloser(owned)) continue;
    const trail = eventsOf(project, owned);
    for (const { variable } of trail.holders) followed.add(variable);
    for (const { effect } of trail.events) {
      if (effect.type === "continue")
        acquisitions.push(acquisition(project, owned.site, effect.parameter, { ...owned, path: effect.path }));
    }
    const field = unclosedFieldOf(project, owned, trail);
    if (field) findings.unclosedFields.push(field);

    const isSuspect = mayLeak(project, owned, trail);
    if (!isSuspect && !mayBeMisused(trail)) continue;
    const seen = track(project, owned, trail);
    if (!seen && isSuspect) findings.overBudget.push(owned);
    const leak = seen && isSuspect && leakOf(project, owned, trail, seen);
    if (leak) findings.leaks.push(leak);
    if (seen) findings.misuses.push(...misusesOf(owned, trail, seen));
  }
  for (const subject of borrowedSubjects(project, closes, followed)) {
    const trail = eventsOf(project, subject);
    const seen = mayBeMisused(trail) && track(project, subject, trail);
    if (seen) findings.misuses.push(...misusesOf(subject, trail, seen));
  }
  return { ...findings, misuses: [...new Map(findings.misuses.map((misuse) => [misuse.node, misuse])).values()] };
}

/** Only a close would show that such a value is owned, so most need not be followed. */
function mentionsCloser({ container, kind }: Acquisition): boolean {
  const names = [...(kind.endedBy.methods ?? []), "dispose", "asyncDispose"];
  return names.some((name) => namesWithin(container, name).length > 0);
}
