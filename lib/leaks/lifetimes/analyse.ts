import type * as TS from "typescript";
import type { Settings } from "../../settings/types.ts";
import { ts } from "../../types/compiler.ts";
import { type Call, isCall } from "../../types/syntax/calls.ts";
import { walk } from "../../types/syntax/nodes.ts";
import type { Acquisition } from "../paths/sites/sites.ts";
import { isInTest } from "../model/tests.ts";
import { discardedCleanup, droppedCleanup, misreturnedCleanup } from "./cleanups/effects.ts";
import type { CleanupFault } from "./cleanups/fault.ts";
import { missedRemovals } from "./cleanups/removals.ts";
import { renamedMethods } from "./cleanups/renamed.ts";
import { emptiedFirst, silentNotifier, unboundEnder, wrongCanceller } from "./cleanups/teardowns.ts";
import type { Context } from "./context.ts";
import { dutiesIn, isWaived } from "./duties/find.ts";
import { coverageOf } from "./judge/coverage.ts";
import { withoutRepeats } from "./judge/habits.ts";
import type { Leak } from "./judge/leak.ts";
import { outlivedOwner } from "./judge/outlived.ts";
import { overwritten } from "./judge/overwritten.ts";
import { piledUp } from "./judge/piled-up.ts";
import { outlivedPromise } from "./judge/settling.ts";

export interface LifetimeFindings {
  readonly context: Context;
  readonly leaks: readonly Leak[];
  readonly faults: readonly CleanupFault[];
}

const MAY_START_A_DUTY =
  /Listener|\.\$?o(n|ff|nce)\(|set(Timeout|Interval)|request(Anim|Idle)|watchPosition|[sS]ubscri|\bun(sub|listen|watch|reg)|takeUntil|Effect|@effect/;

/** Without type information, only a file that names one of these is worth a program of its own. */
export function mayHaveLifetimes(text: string, { listeners = [] }: Settings): boolean {
  return MAY_START_A_DUTY.test(text) || listeners.some(({ add }) => text.includes(add));
}

/** Judges each duty against the owners that outlive a call, and each cleanup by whether it can do anything. */
export function analyseLifetimes(context: Context, resources: readonly Acquisition[]): LifetimeFindings {
  const calls = callsIn(context.file);
  const duties = dutiesIn(context, calls, resources);
  const leaks: Leak[] = [];
  const found: (CleanupFault | undefined)[] = [...missedRemovals(context, calls), ...renamedMethods(context)];
  for (const call of calls) {
    found.push(droppedCleanup(context, call), silentNotifier(context, call), emptiedFirst(context, call));
    found.push(...unboundEnder(context, call));
  }
  for (const duty of duties) {
    const coverage = coverageOf(context, duty);
    found.push(wrongCanceller(context, duty), misreturnedCleanup(context, duty));
    if (!coverage.isEnded) found.push(discardedCleanup(context, duty, coverage));
    const leak =
      outlivedPromise(context, duty) ??
      outlivedOwner(context, duty, coverage) ??
      overwritten(context, duty, coverage) ??
      piledUp(context, duty);
    if (leak && !isInTest(duty.start) && !isWaived(context, duty)) leaks.push(leak);
  }
  // What a test's fixtures leave behind goes with the test, and tests of emitters get removals wrong on purpose.
  const faults = found.filter((fault) => fault !== undefined).filter(({ node }) => !isInTest(node));
  return {
    context,
    leaks: withoutRepeats(context, leaks, duties),
    faults: [...new Map(faults.toReversed().map((fault) => [fault.node, fault])).values()],
  };
}

function callsIn(file: TS.SourceFile): Call[] {
  const calls: Call[] = [];
  walk(file, (node) => {
    if (isCall(node)) calls.push(node);
    return !ts.isTypeNode(node);
  });
  return calls;
}
