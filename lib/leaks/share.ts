import type * as TS from "typescript";
import { remember } from "../types/cache.ts";
import { ts } from "../types/compiler.ts";
import { describeLeak } from "./wording/paths.ts";
import type { LeakFinding } from "./paths/judge/leaks.ts";
import type { LifetimeFindings } from "./lifetimes/analyse.ts";
import type { Leak } from "./lifetimes/judge/leak.ts";
import type { LifetimeLeak } from "./report.ts";
import type { Acquisition } from "./paths/sites/sites.ts";

const CALL_RULE = "no-unclosed-resource";
const CLEANUP_RULE = "no-ineffective-cleanup";
const FIELD_RULE = "no-unclosed-field";

/**
 * Gives each leak to one rule, so that it is reported once. A duty with a lasting owner needs that owner's remedy, so
 * such a finding replaces one that the paths of a single call gave for the same place.
 */
export function shareAmongRules(
  onPaths: { readonly leaks: readonly LeakFinding[]; readonly acquisitions: readonly Acquisition[] },
  { context, leaks, faults }: LifetimeFindings,
  rulesOn: ReadonlySet<string>,
): { leaks: LeakFinding[]; outlived: Map<string, LifetimeLeak[]> } {
  const rivals = new Map<TS.Node, LeakFinding>(onPaths.leaks.map((finding) => [finding.resource.site, finding]));
  const disposables = new Set(
    onPaths.acquisitions.filter(({ evidence }) => evidence === "disposer").map(({ site }) => site),
  );
  const taken = new Set(rulesOn.has(CLEANUP_RULE) ? faults.flatMap(({ explains = [] }) => explains) : []);
  const outlived = new Map<string, LifetimeLeak[]>();
  for (const leak of leaks) {
    const { start } = leak.duty;
    const rival = rulesOn.has(CALL_RULE) ? rivals.get(start) : undefined;
    if (taken.has(start) || (rival && fitsItsOwner(rival, leak))) continue;
    taken.add(start);
    const rule = rival ? CALL_RULE : ruleFor(leak, disposables.has(start), rulesOn);
    remember(outlived, rule, () => []).push({ context, leak });
  }
  return { leaks: onPaths.leaks.filter(({ resource }) => !taken.has(resource.site)), outlived };
}

/** The paths' own message does for a local in a React effect, and for one in an ordinary method. */
function fitsItsOwner(finding: LeakFinding, leak: Leak): boolean {
  const isInMethod = leak.problem === "outlivesOwner" && leak.owner.kind === "object" && leak.duty.family === "handle";
  return (
    (isInMethod && !ts.isConstructorDeclaration(finding.resource.container)) ||
    describeLeak(finding).messageId === "noEffectCleanup"
  );
}

function ruleFor({ duty, problem }: Leak, isDisposable: boolean, rulesOn: ReadonlySet<string>): string {
  const isInField = duty.fate.kept.some(({ place }) => place.holder);
  if (duty.family === "element") return CALL_RULE;
  if (duty.family === "handle") return isInField ? FIELD_RULE : CALL_RULE;
  // Comments that disable the field rule rely on its reporting an interval or a Disposable that nothing ends.
  const isResource = isDisposable || (duty.family === "timer" && duty.timer.repeats === true);
  const isUnclosedField = isResource && isInField && problem === "outlivesOwner" && duty.fate.endings.length === 0;
  return isUnclosedField && rulesOn.has(FIELD_RULE) ? FIELD_RULE : `no-leaked-${duty.family}`;
}
