import type * as TS from "typescript";
import { remember } from "../types/cache.ts";
import { describeLeak } from "./judge/describe.ts";
import type { LeakFinding } from "./judge/leaks.ts";
import type { LifetimeFindings } from "./lifetimes/analyse.ts";
import type { Leak } from "./lifetimes/judge/leak.ts";
import type { LifetimeLeak } from "./lifetimes/report.ts";

const CALL_RULE = "no-unclosed-resource";
const FIELD_RULE = "no-unclosed-field";

/**
 * Gives each leak to one rule, so that it is reported once. A duty with a lasting owner needs that owner's remedy, so
 * such a finding replaces one that the paths of a single call gave for the same place.
 */
export function shareAmongRules(
  onPaths: readonly LeakFinding[],
  { context, leaks, faults }: LifetimeFindings,
  rulesOn: ReadonlySet<string>,
): { leaks: LeakFinding[]; outlived: Map<string, LifetimeLeak[]> } {
  const bySite = new Map<TS.Node, LeakFinding>(onPaths.map((finding) => [finding.resource.site, finding]));
  const replaced = new Set(
    rulesOn.has("no-ineffective-cleanup") ? faults.flatMap(({ explains = [] }) => explains) : [],
  );
  const outlived = new Map<string, LifetimeLeak[]>();
  for (const leak of leaks) {
    const { start } = leak.duty;
    const rival = rulesOn.has(CALL_RULE) ? bySite.get(start) : undefined;
    if (rival && fitsItsOwner(rival, leak)) continue;
    replaced.add(start);
    remember(outlived, rival ? CALL_RULE : ruleFor(leak, rulesOn), () => []).push({ context, leak });
  }
  return { leaks: onPaths.filter(({ resource }) => !replaced.has(resource.site)), outlived };
}

/** The paths' own message does for a local in a React effect, and for one in an ordinary method. */
function fitsItsOwner(finding: LeakFinding, leak: Leak): boolean {
  const isInMethod = leak.problem === "outlivesOwner" && leak.owner.kind === "object" && leak.duty.family === "handle";
  return isInMethod || describeLeak(finding).messageId === "noEffectCleanup";
}

function ruleFor({ duty, problem }: Leak, rulesOn: ReadonlySet<string>): string {
  const isInField = duty.fate.kept.some(({ place }) => place.holder);
  if (duty.family === "element") return CALL_RULE;
  if (duty.family === "handle") return isInField ? FIELD_RULE : CALL_RULE;
  // An interval that a field holds and nothing clears has always been that rule's, and comments that disable it say so.
  const isUnclosedField = duty.family === "timer" && duty.timer.repeats && isInField && duty.fate.endings.length === 0;
  return isUnclosedField && problem === "outlivesOwner" && rulesOn.has(FIELD_RULE)
    ? FIELD_RULE
    : `no-leaked-${duty.family}`;
}
