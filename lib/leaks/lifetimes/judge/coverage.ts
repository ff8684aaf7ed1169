import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { calleeName, isCall, isPromiseLink } from "../../../types/syntax/calls.ts";
import { containerOf, contains, namesWithin } from "../../../types/syntax/scopes.ts";
import { timerNamed } from "../../catalog/lifetimes/timers.ts";
import type { Context } from "../context.ts";
import type { Duty } from "../duties/duty.ts";
import { isTriggeredBy, type Trigger, triggersOf } from "../owners/triggers.ts";
import { areExclusive, conditionsOf } from "./conditions.ts";

/** When a duty's endings run. */
export interface Coverage {
  /** At the owner's end, soon after the start, or by code that we cannot see. */
  isEnded: boolean;
  /** In its own callback. */
  endsItself: boolean;
  /** On some event that need not happen. */
  endsOnEvent: boolean;
  /** Just before it is started again. */
  endsOnRestart: boolean;
  /** An ending that was written, but is thrown away. */
  discarded?: Trigger & { type: "never" };
}

export function coverageOf(context: Context, { start, fate }: Duty): Coverage {
  const coverage: Coverage = { isEnded: fate.isHandedOn, endsItself: false, endsOnEvent: false, endsOnRestart: false };
  const home = containerOf(start);
  const follows = (step: TS.Node): boolean => {
    if (contains(start, step) && step.getSourceFile() === start.getSourceFile()) coverage.endsItself = true;
    else if (isDeferred(step)) coverage.isEnded = true;
    else if (containerOf(step) !== home) return true;
    else if (step.end > start.end && !areExclusive(start, step)) coverage.isEnded = true;
    else {
      coverage.endsOnRestart = true;
      // A function that stops or starts, as its argument says, may be what the teardown calls.
      const canOnlyStop = conditionsOf(start).some(
        (test) => !conditionsOf(step).includes(test) && testsAParameter(test, home),
      );
      coverage.isEnded ||= canOnlyStop
        ? isTriggeredBy(context, step, "end", "unknown")
        : isTriggeredBy(context, step, "end");
    }
    return false;
  };
  for (const ending of fate.endings) {
    for (const trigger of triggersOf(context, ending, follows)) {
      if (trigger.type === "end" || trigger.type === "unknown") coverage.isEnded = true;
      else if (trigger.type === "never") coverage.discarded ??= trigger;
      else if (trigger.node === start) coverage.endsItself = true;
      else coverage.endsOnEvent = true;
      if (coverage.isEnded) break;
    }
    if (coverage.isEnded) break;
  }
  return coverage;
}

/** Code that runs when some work is over, or after a set time, puts a bound on what it ends. */
function isDeferred(step: TS.Node): boolean {
  if (isCall(step) && (timerNamed(calleeName(step) ?? "") || (isPromiseLink(step) && calleeName(step) === "finally")))
    return true;
  const isFinally = (node: TS.Node): boolean | "quit" =>
    ts.isFunctionLike(node) || ts.isSourceFile(node)
      ? "quit"
      : ts.isTryStatement(node.parent) && node.parent.finallyBlock === node;
  return ts.findAncestor(step, isFinally) !== undefined;
}

function testsAParameter(test: TS.Expression, home: TS.Node): boolean {
  return ts.isFunctionLike(home) && home.parameters.some(({ name }) => namesWithin(test, name.getText()).length > 0);
}
