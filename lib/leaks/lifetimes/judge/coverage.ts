import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { calleeName, isCall, isPromiseLink } from "../../../types/syntax/calls.ts";
import { containerOf, contains, namesWithin } from "../../../types/syntax/scopes.ts";
import { timerNamed } from "../../catalog/lifetimes/timers.ts";
import type { Context } from "../../model/context.ts";
import type { Duty } from "../duties/duty.ts";
import { hookOf } from "../owners/hooks.ts";
import { isTriggeredBy, type Trigger, triggersOf } from "../owners/triggers.ts";
import { areExclusive, conditionsOf } from "./conditions.ts";

/**
 * When an ending runs. `afterwards`: soon after the start. `unseen`: whenever code that we cannot see says. `itself`: in
 * the duty's own callback. `onEvent`: on some event that need not happen. `onRestart`: just before the next start.
 */
export type Timing = "atEnd" | "afterwards" | "unseen" | "itself" | "onEvent" | "onRestart";

/** For each time at which a duty is ended, an ending that runs then. */
export type Coverage = Partial<Record<Timing, TS.Node>> & {
  /** An ending that was written, but is thrown away. */
  discarded?: Trigger & { type: "never" };
};

export function isEnded({ atEnd, afterwards }: Coverage): boolean {
  return (atEnd ?? afterwards) !== undefined;
}

export function coverageOf(context: Context, { start, fate }: Duty, endings = fate.endings): Coverage {
  const coverage: Coverage = {};
  for (const ending of endings) {
    const follows = (step: TS.Node): boolean => {
      const timings = timingsOfStep(context, start, step);
      for (const timing of timings) coverage[timing] ??= ending;
      return timings.length === 0;
    };
    for (const trigger of triggersOf(context, ending, follows)) {
      if (trigger.type === "never") coverage.discarded ??= trigger;
      else coverage[timingOfTrigger(context, start, trigger)] ??= ending;
      if (isEnded(coverage)) break;
    }
    if (isEnded(coverage)) break;
  }
  return coverage;
}

function timingOfTrigger(context: Context, start: TS.Node, { type, node }: Trigger): Timing {
  // What a teardown gives to a wrapper, such as one that logs failures, is run by that.
  if (type === "end" || (type === "unknown" && isCall(node) && isTriggeredBy(context, node, "end"))) return "atEnd";
  return type === "unknown" ? "unseen" : node === start ? "itself" : "onEvent";
}

/** What the place of a call on the way to an ending says by itself. With nothing, its callers decide. */
function timingsOfStep(context: Context, start: TS.Node, step: TS.Node): Timing[] {
  const home = containerOf(start);
  if (contains(start, step) && step.getSourceFile() === start.getSourceFile()) return ["itself"];
  if (isDeferred(step, home)) return ["afterwards"];
  if (containerOf(step) !== home) return [];
  if (step.end > start.end && !areExclusive(start, step)) return ["afterwards"];
  // A function that stops or starts, as its argument says, may be what the teardown calls.
  const canOnlyStop = conditionsOf(start).some(
    (test) => !conditionsOf(step).includes(test) && testsAParameter(test, home),
  );
  // React calls a ref callback that returns nothing once more, with `null`.
  const isRefCallback =
    (canOnlyStop || (step.pos < start.pos ? areExclusive(step, start) : areExclusive(start, step))) &&
    hookOf(context, home)?.name === "ref";
  if (isRefCallback || isTriggeredBy(context, step, "end")) return ["onRestart", "atEnd"];
  return canOnlyStop && isTriggeredBy(context, step, "unknown") ? ["onRestart", "unseen"] : ["onRestart"];
}

/** Code that runs when some work is over, or after a set time, puts a bound on what it ends. */
function isDeferred(step: TS.Node, home: TS.Node): boolean {
  const name = isCall(step) ? (calleeName(step) ?? "") : "";
  if ((timerNamed(name) && contains(home, step)) || (isPromiseLink(step) && name === "finally")) return true;
  const isFinally = (node: TS.Node): boolean | "quit" =>
    ts.isFunctionLike(node) || ts.isSourceFile(node)
      ? "quit"
      : ts.isTryStatement(node.parent) && node.parent.finallyBlock === node;
  return ts.findAncestor(step, isFinally) !== undefined;
}

function testsAParameter(test: TS.Expression, home: TS.Node): boolean {
  return ts.isFunctionLike(home) && home.parameters.some(({ name }) => namesWithin(test, name.getText()).length > 0);
}
