import type * as TS from "typescript";
import { ts } from "../types/compiler.ts";
import { gradeOf } from "./grading/grade.ts";
import type { LifetimeFindings } from "./lifetimes/analyse.ts";
import type { Hunch } from "./lifetimes/judge/hunch.ts";
import type { Leak } from "./lifetimes/judge/leak.ts";
import type { PathFindings } from "./paths/analyse.ts";
import type { LeakFinding } from "./paths/judge/leaks.ts";
import { describeLeak } from "./wording/paths.ts";

const CALL_RULE = "no-unclosed-resource";
export const CLEANUP_RULE = "no-ineffective-cleanup";
const FIELD_RULE = "no-unclosed-field";
export const SUSPECT_RULE = "no-suspected-leak";

/** What either judge found. */
export type Found = LeakFinding | Leak | Hunch;

export function siteOf(found: Found): TS.Node {
  return "duty" in found ? found.duty.start : "resource" in found ? found.resource.site : found.node;
}

/**
 * Gives each leak to one rule, so that it is reported once. A duty with a lasting owner needs that owner's remedy, so
 * such a finding replaces one of the same grade that the paths of a single call gave for the same place.
 */
export function shareAmongRules(
  onPaths: PathFindings,
  { leaks, faults, hunches }: LifetimeFindings,
  rulesOn: ReadonlySet<string>,
): Map<Found, string> {
  const isFault = ({ signs }: Found): boolean => gradeOf(signs) === "fault";
  const rivals = new Map<TS.Node, LeakFinding>(onPaths.leaks.map((finding) => [siteOf(finding), finding]));
  const disposables = new Set(
    onPaths.acquisitions.filter(({ evidence }) => evidence === "disposer").map(({ site }) => site),
  );
  const taken = new Set(rulesOn.has(CLEANUP_RULE) ? faults.flatMap(({ explains = [] }) => explains) : []);
  const rules = new Map<Found, string>();
  const give = (found: Found, rule: string): void => {
    if (!taken.has(siteOf(found))) rules.set(found, rule);
    taken.add(siteOf(found));
  };
  for (const leak of leaks.filter(isFault)) {
    const rival = rulesOn.has(CALL_RULE) ? rivals.get(siteOf(leak)) : undefined;
    if (rival && isFault(rival)) give(fitsItsOwner(rival, leak) ? rival : leak, CALL_RULE);
    else give(leak, ruleFor(leak, disposables.has(siteOf(leak)), rulesOn));
  }
  for (const finding of onPaths.leaks.filter(isFault)) give(finding, CALL_RULE);
  for (const found of [...leaks, ...onPaths.leaks, ...hunches])
    if (gradeOf(found.signs) === "suspect") give(found, SUSPECT_RULE);
  return rules;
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
