import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { belongsToInstance } from "../../../types/components/markup.ts";
import { hasBody, receiverOf } from "../../../types/syntax/calls.ts";
import { nameOfFunction } from "../../../types/syntax/functions.ts";
import { containerOf, contains } from "../../../types/syntax/scopes.ts";
import type { Context } from "../../model/context.ts";
import { RUNS_ONCE } from "../../model/vocabulary.ts";
import type { Duty, Kept } from "../duties/duty.ts";
import { spanOf } from "../duties/observables.ts";
import { hookOf } from "../owners/hooks.ts";
import { ownersOf } from "../owners/owner.ts";
import { callOfItself, repeats } from "../owners/repeaters.ts";
import { traceOf, type Trigger } from "../owners/triggers.ts";
import { conditionsOf } from "./conditions.ts";
import type { Coverage } from "./coverage.ts";
import type { Leak } from "./leak.ts";

/** A field or variable that is filled again while what it holds is still open. */
export function overwritten(context: Context, duty: Duty, coverage: Coverage): Leak | undefined {
  const { start, fate } = duty;
  const home = containerOf(start);
  const isShared = ({ place, inBag }: Kept): boolean => !inBag && !(place.variable && contains(home, place.variable));
  const kept = fate.kept.find(isShared);
  if (!kept || !hasBody(home) || !goesOnUntilEnded(context, duty)) return undefined;
  if (conditionsOf(kept.node).length > 0 || coverage.onRestart || coverage.itself) return undefined;
  const { variable } = kept.place;
  const isOfModule = variable && ts.isSourceFile(containerOf(variable)) && !belongsToInstance(variable);
  const runsAgain =
    isOfModule && ownersOf(context, start).length === 0
      ? isCalledFreely(context, duty, home)
      : isUpdated(context, duty);
  return runsAgain ? { problem: "overwritten", duty, kept, signs: [{ name: "repeated" }] } : undefined;
}

function goesOnUntilEnded(context: Context, duty: Duty): boolean {
  if (duty.family === "timer") return duty.timer.repeats === true;
  if (duty.family !== "subscription") return duty.family === "handle";
  const source = receiverOf(duty.start);
  const outer = ownersOf(context, duty.start).at(-1)?.node ?? context.file;
  return !duty.isObservable || (!!source && spanOf(context, source, { inner: outer, outer }) === "endless");
}

function isCalledFreely(context: Context, { start, fate }: Duty, home: TS.FunctionLikeDeclaration): boolean {
  const name = nameOfFunction(home);
  if (name === undefined || RUNS_ONCE.test(name) || fate.endings.length > 0 || fate.isHandedOn) return false;
  return traceOf(context, start, isUnconditional).triggers.some(({ type }) => type === "unknown" || type === "event");
}

/** It is started at each update or event, and only the owner's end ends it. */
function isUpdated(context: Context, { start, fate }: Duty): boolean {
  const { steps, triggers } = traceOf(context, start, isUnconditional);
  if (fate.isHandedOn || !triggers.some((trigger) => recurs(context, trigger))) return false;
  const runs = steps.map(containerOf);
  const isInARun = (node: TS.Node): boolean => runs.some((run) => contains(run, node));
  return fate.endings.every((ending) => {
    const trace = traceOf(context, ending);
    return !trace.steps.some(isInARun) && trace.triggers.every(({ type, node }) => type === "end" && !isInARun(node));
  });
}

function isUnconditional(step: TS.Node): boolean {
  return conditionsOf(step).length === 0;
}

function recurs(context: Context, { type, node }: Trigger): boolean {
  if (type === "event")
    return ts.isCallExpression(node) && (repeats(context, node) || !!callOfItself(context, containerOf(node)));
  return type === "update" || (type === "start" && hookOf(context, node)?.reruns === true);
}
