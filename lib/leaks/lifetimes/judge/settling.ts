import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { calleeName, hasBody, isCall, isPromiseLink, receiverOf } from "../../../types/syntax/calls.ts";
import { nameOf } from "../../../types/syntax/nodes.ts";
import { containerOf, contains } from "../../../types/syntax/scopes.ts";
import { ONE_TIME_EVENT } from "../../catalog/lifetimes/registrations.ts";
import { timerNamed } from "../../catalog/lifetimes/timers.ts";
import type { Context } from "../../model/context.ts";
import { ENDS_SOMETHING, RUNS_ONCE, SUBSCRIBES } from "../../model/vocabulary.ts";
import type { Duty } from "../duties/duty.ts";
import { firesOnce, waitsForAnAbort } from "../duties/listeners.ts";
import { spanOf } from "../duties/observables.ts";
import { outlives, reachOf } from "../duties/reach.ts";
import { delayOf } from "../duties/timers.ts";
import { type Executor, executorAround, raceOf, settlersOf } from "../owners/promises.ts";
import { traceOf } from "../owners/triggers.ts";
import { stringOf } from "../values/identity.ts";
import { placeOf } from "../values/places.ts";
import { assignmentsTo } from "./conditions.ts";
import type { Leak } from "./leak.ts";

/** A deadline that is nearer than this is over before anyone notices that it was left. */
const SHORTEST_DEADLINE_MS = 1000;

/** A timer, listener or subscription that can settle a promise, and is left when something else does so first. */
export function outlivedPromise(context: Context, duty: Duty): Leak | undefined {
  const { start, fate } = duty;
  const executor = executorAround(start);
  if (!executor || fate.isHandedOn) return undefined;
  const settlers = settlersOf(context, executor).map(({ node }) => node);
  const isPolling = duty.family === "timer" && duty.timer.repeats;
  if (!isPolling && !settlers.some((node) => runsThrough(context, node, start))) return undefined;
  const race = raceOf(context, executor);
  if (!staysLong(context, duty, executor) || (!race && isSleep(duty, executor))) return undefined;

  const leak = (at: TS.Node | undefined): Leak | undefined =>
    at && { problem: "outlivesPromise", duty, executor, at, signs: [{ name: "leftOnAnOutcome" }] };
  const outside = fate.endings.filter((ending) => !contains(executor.body, ending));
  if (outside.length > 0) return outside.every(runsOnSuccessOnly) ? leak(race) : undefined;
  // An ending that goes with no call of `resolve` or `reject` is tied to the work in some way that we do not follow.
  const settling = runnersOf(context, settlers, executor);
  const goesWithASettler = (ending: TS.Node): boolean =>
    [...runnersOf(context, [ending], executor)].some((each) => settling.has(each));
  if (!fate.endings.every((ending) => contains(start, ending) || goesWithASettler(ending))) return undefined;
  const careless = settlers.find((settler) => skipsTheEnding(context, settler, duty, executor));
  return leak(careless ?? (fate.endings.length === 0 ? race : undefined));
}

function runsThrough(context: Context, node: TS.Node, start: TS.Node): boolean {
  const { steps, triggers } = traceOf(context, node);
  return contains(start, node) || steps.includes(start) || triggers.some((trigger) => trigger.node === start);
}

/** `setTimeout(resolve, …)` is no deadline, even if something can cut it short. */
function isSleep({ family, fate, start }: Duty, { body }: Executor): boolean {
  return (
    family === "timer" &&
    fate.kept.length === 0 &&
    start.arguments?.[0]?.getText() === body.parameters[0]?.name.getText()
  );
}

/** The functions inside the executor that run one of `nodes`, themselves or through another. */
function runnersOf(context: Context, nodes: readonly TS.Node[], { body }: Executor): Set<TS.Node> {
  const isInside = (step: TS.Node): boolean => containerOf(step) !== body;
  return new Set(nodes.flatMap((node) => traceOf(context, node, isInside).steps.filter(isInside).map(containerOf)));
}

/** Whether a use of `resolve` or `reject` can run after the duty has started, with no ending on the way to it. */
function skipsTheEnding(context: Context, settler: TS.Node, duty: Duty, executor: Executor): boolean {
  const { start, fate } = duty;
  const isInExecutor = (node: TS.Node): boolean => containerOf(node) === executor.body;
  if (isInExecutor(settler) && settler.end > start.pos && hasEndingBeside(context, settler, fate.endings)) return false;
  // What fires once has nothing left to end when its own callback runs.
  const isSpent =
    duty.family === "timer" ? !duty.timer.repeats : duty.family === "listener" && firesOnce(context, duty.listener);
  const clearers = runnersOf(context, fate.endings, executor);
  const isCareless = (step: TS.Node): boolean =>
    !clearers.has(containerOf(step)) && !(isSpent && contains(start, step));
  const runsLater = (step: TS.Node): boolean =>
    step.end > start.pos || !isCall(step) || isPromiseLink(step) || timerNamed(calleeName(step) ?? "") !== undefined;
  const { steps, triggers } = traceOf(context, settler, (step) => isCareless(step) && !isInExecutor(step));
  return (
    steps.some((step) => isInExecutor(step) && isCareless(step) && runsLater(step)) ||
    triggers.some(({ node }) => !isSpent || node !== start)
  );
}

/** An ending, or a call that leads to one, stands in the same block. */
function hasEndingBeside(context: Context, settler: TS.Node, endings: readonly TS.Node[]): boolean {
  const block = ts.findAncestor(settler, ts.isBlock);
  const isBeside = (step: TS.Node): boolean =>
    ts.findAncestor(step, ts.isBlock) === block &&
    isCall(step) &&
    !isPromiseLink(step) &&
    !timerNamed(calleeName(step) ?? "");
  return endings.some((ending) => traceOf(context, ending).steps.some(isBeside));
}

/** An ending that a rejection skips: it follows a bare `await`, or is in the first handler of a `then`. */
function runsOnSuccessOnly(ending: TS.Node): boolean {
  const container = containerOf(ending);
  const link = hasBody(container) ? container.parent : undefined;
  if (link && ts.isCallExpression(link) && isPromiseLink(link))
    return (
      calleeName(link) === "then" && link.arguments.length === 1 && !/\.catch\(/.test(receiverOf(link)?.getText() ?? "")
    );
  const statement = ts.findAncestor(ending, (node) => hasBody(container) && node.parent === container.body);
  if (!statement || !hasBody(container) || !ts.isBlock(container.body)) return false;
  const before = container.body.statements.filter(({ end }) => end <= statement.pos);
  if (ts.isTryStatement(statement)) return contains(statement.tryBlock, ending);
  return (
    !before.some(ts.isTryStatement) &&
    before.some((each) => /\bawait Promise\.(race|any)\b/.test(each.getText()) && !each.getText().includes(".catch("))
  );
}

function staysLong(context: Context, duty: Duty, { body }: Executor): boolean {
  const scopes = { inner: body, outer: containerOf(body) };
  if (duty.family === "timer")
    return duty.timer.repeats ?? (delayOf(context, duty) ?? Infinity) >= SHORTEST_DEADLINE_MS;
  const source = duty.family === "listener" ? duty.listener.target : receiverOf(duty.start);
  // `sockets.map((socket) => new Promise(…))` waits once for each.
  const parameter = source && placeOf(context, source)?.variable?.parent;
  if (parameter && ts.isParameter(parameter) && isCall(parameter.parent.parent)) return false;
  if (duty.family === "subscription") {
    if (source && duty.isObservable) return spanOf(context, source, scopes) === "endless";
    return (
      SUBSCRIBES.test(calleeName(duty.start) ?? "") &&
      (!source || !/^(local|own)$/.test(reachOf(context, source, scopes)))
    );
  }
  if (duty.family !== "listener") return false;
  const { listener } = duty;
  const event = (listener.event && stringOf(context, listener.event)) ?? "";
  const reach = source ? reachOf(context, source, scopes) : "global";
  if (waitsForAnAbort(context, listener)) return outlives(reach);
  const place = source && placeOf(context, source);
  const isField =
    place?.holder &&
    place.path.length > 0 &&
    !assignmentsTo(context, place).some((each) => contains(scopes.outer, each));
  if (!ONE_TIME_EVENT.test(event) && !firesOnce(context, listener)) return !!isField || outlives(reach);
  // What waits for a start or a stop does so once.
  const name = (hasBody(scopes.outer) && nameOf(scopes.outer.name)) || "start";
  return !!isField && event === "error" && !RUNS_ONCE.test(name) && !ENDS_SOMETHING.test(name);
}
