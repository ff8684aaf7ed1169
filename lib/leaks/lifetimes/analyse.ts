import type * as TS from "typescript";
import type { Settings } from "../../settings/types.ts";
import { remember } from "../../types/cache.ts";
import { inventoryOf } from "../../types/syntax/inventory.ts";
import { containerOf } from "../../types/syntax/scopes.ts";
import { gradeOf, isAtLeast, signsOf, worstOf } from "../grading/grade.ts";
import { withRepeatsMarked } from "../grading/signs/habits.ts";
import { lastTests } from "../grading/signs/owners.ts";
import type { Context } from "../model/context.ts";
import { isInTest } from "../model/tests.ts";
import type { Acquisition } from "../paths/sites/sites.ts";
import { discardedCleanup, droppedCleanup, misreturnedCleanup, readTooEarly } from "./cleanups/effects.ts";
import type { CleanupFault } from "./cleanups/fault.ts";
import { hiddenTeardown } from "./cleanups/overrides.ts";
import { addedAgain, copyGivenToRemover, missedRemovals } from "./cleanups/removals.ts";
import { misnamedMethods, renamedMethods } from "./cleanups/renamed.ts";
import {
  emptiedFirst,
  invertedGuard,
  silentNotifier,
  unboundEnder,
  undoneByRepeat,
  wrongCanceller,
} from "./cleanups/teardowns.ts";
import type { Duty } from "./duties/duty.ts";
import { dutiesIn } from "./duties/find.ts";
import { type Coverage, coverageOf, isEnded } from "./judge/coverage.ts";
import type { Hunch } from "./judge/hunch.ts";
import { hunchesIn } from "./judge/hunches.ts";
import { startedLate } from "./judge/late.ts";
import type { Leak } from "./judge/leak.ts";
import { outlivedOwner, ownerOf } from "./judge/outlived.ts";
import { forgotten, overwritten } from "./judge/overwritten.ts";
import { piledUp } from "./judge/piled-up.ts";
import { outlivedWork } from "./judge/settling.ts";
import { unpaired, unpairedInterval } from "./judge/unpaired.ts";
import type { Owner } from "./owners/owner.ts";

export interface LifetimeFindings {
  readonly context: Context;
  readonly duties: readonly Duty[];
  /** At most one for each duty, of any grade. */
  readonly leaks: readonly Leak[];
  readonly faults: readonly CleanupFault[];
  readonly hunches: readonly Hunch[];
}

const MAY_START_A_DUTY =
  /Listener|\.\$?o(n|ff|nce)\(|\)\.bind\(|set(Timeout|Interval)|request(Anim|Idle)|watchPosition|[sS]ubscri|\bun(sub|listen|watch|reg)|takeUntil|[eE]ffect|\bwatch\(|\$onAction|debounce|throttle|Promise\.race|disconnectedCallback|\.on[a-z]+ = |@effect/;

/** Without type information, only a file that names one of these is worth a program of its own. */
export function mayHaveLifetimes(text: string, { listeners = [] }: Settings): boolean {
  return MAY_START_A_DUTY.test(text) || listeners.some(({ add }) => text.includes(add));
}

/** Judges each duty against the owners that outlive a call, and each cleanup by whether it can do anything. */
export function analyseLifetimes(context: Context, resources: readonly Acquisition[]): LifetimeFindings {
  const { calls, classes } = inventoryOf(context.file);
  const duties = dutiesIn(context, calls, resources);
  const found: (CleanupFault | undefined)[] = [
    ...missedRemovals(context, calls),
    ...addedAgain(context, duties),
    ...renamedMethods(context),
    ...misnamedMethods(context, calls),
    ...classes.flatMap((each) => hiddenTeardown(context, each)),
  ];
  for (const call of calls) {
    found.push(droppedCleanup(context, call), silentNotifier(context, call), emptiedFirst(context, call));
    found.push(copyGivenToRemover(call), undoneByRepeat(call), invertedGuard(call), ...unboundEnder(context, call));
  }
  const coverages = new Map(duties.map((duty) => [duty, coverageOf(context, duty)]));
  const tended = tendedByOwner(context, coverages);
  const byHome = new Map<TS.Node, Duty[]>();
  for (const duty of duties) remember(byHome, containerOf(duty.start), () => []).push(duty);
  const leaks: Leak[] = [];
  for (const [duty, coverage] of coverages) {
    found.push(wrongCanceller(context, duty), misreturnedCleanup(context, duty), readTooEarly(context, duty, coverage));
    if (!isEnded(coverage) && !coverage.unseen && !duty.fate.isHandedOn)
      found.push(discardedCleanup(context, duty, coverage));
    const siblingsIn = ({ node }: Owner): readonly Duty[] => tended.get(node)?.get(duty.family) ?? [];
    const beside = byHome.get(containerOf(duty.start)) ?? [];
    const ways = [
      outlivedWork(context, duty),
      outlivedOwner(context, duty, coverage, siblingsIn),
      overwritten(context, duty, coverage),
      piledUp(context, duty, coverage),
      unpaired(context, duty, beside),
      unpairedInterval(duty, duties),
      forgotten(context, duty),
      startedLate(context, duty, coverage),
    ];
    const leak = worstOf(ways.flatMap((way) => (way ? withLastSigns(context, way) : [])));
    if (leak) leaks.push(leak);
  }
  // What a test's fixtures leave behind goes with the test, and tests of emitters get removals wrong on purpose.
  const faults = found.filter((fault) => fault !== undefined).filter(({ node }) => !isInTest(node));
  return {
    context,
    duties,
    hunches: context.least === "fault" ? [] : hunchesIn(context, duties),
    leaks: withRepeatsMarked(context, leaks, duties),
    faults: [...new Map(faults.toReversed().map((fault) => [fault.node, fault])).values()],
  };
}

/** The duties that an owner's end does reach, by that owner and their family. */
function tendedByOwner(context: Context, coverages: ReadonlyMap<Duty, Coverage>): Map<TS.Node, Map<string, Duty[]>> {
  const tended = new Map<TS.Node, Map<string, Duty[]>>();
  for (const [duty, { atEnd }] of coverages) {
    const owner = atEnd && ownerOf(context, duty);
    if (owner)
      remember(
        remember(tended, owner.node, () => new Map<string, Duty[]>()),
        duty.family,
        () => [],
      ).push(duty);
  }
  return tended;
}

function withLastSigns(context: Context, leak: Leak): Leak {
  const { least } = context;
  const isWanted = isAtLeast(gradeOf(leak.signs), least);
  return isWanted ? { ...leak, signs: signsOf(least, { context, leak }, lastTests, leak.signs) } : leak;
}
