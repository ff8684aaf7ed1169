import type * as TS from "typescript";
import { definitionOf } from "../../../types/checker/definition.ts";
import { GLOBAL } from "../../../types/checker/libraries.ts";
import { importOf } from "../../../types/checker/origin.ts";
import { isCallable, resultTypeOf } from "../../../types/checker/signatures.ts";
import { ts } from "../../../types/compiler.ts";
import {
  type Call,
  calleeName,
  type FunctionWithBody,
  hasBody,
  isCall,
  receiverOf,
} from "../../../types/syntax/calls.ts";
import { returnStatementsOf } from "../../../types/syntax/functions.ts";
import { containerOf, contains, isAssignment, namesWithin } from "../../../types/syntax/scopes.ts";
import { isThis } from "../../../types/syntax/this-scope.ts";
import { CANCELLERS, debouncer, TIMER_METHODS, type TimerEntry, timerNamed } from "../../catalog/lifetimes/timers.ts";
import type { Context } from "../../model/context.ts";
import { ENDS_SOMETHING, NAMES_A_WINDOW, PUTS_CALLS_OFF } from "../../model/vocabulary.ts";
import { hookOf } from "../owners/hooks.ts";
import { definitionsBehind } from "../values/identity.ts";
import { rootOf } from "../values/places.ts";
import { type Use, usesOf, usesOfPlace } from "../values/uses.ts";
import { type DutyOf, fateOf, type Reading } from "./duty.ts";
import { argumentFor, summaryOf } from "./helpers.ts";

/** The kind of timer that a call starts. */
export function timerStartedBy(context: Context, call: Call): TimerEntry | undefined {
  const timer = timerNamed(calleeName(call) ?? "");
  if (!timer || isNative(context, call)) return timer;
  // A manager may cancel its timers itself. But whoever keeps the token means to use it.
  const { parent } = call;
  const manager = receiverOf(call);
  const isKept = ts.isVariableDeclaration(parent) || isAssignment(parent);
  return isKept && manager && !isThis(manager) && call.arguments?.some((each) => isCallable(context.checker, each))
    ? timer
    : undefined;
}

function isNative({ checker }: Context, call: Call): boolean {
  const origin = importOf(checker, call.expression);
  if (origin) return origin.module === GLOBAL || origin.module === "timers";
  return NAMES_A_WINDOW.test(receiverOf(call)?.getText() ?? "");
}

/** A timer that a helper starts and gives the token of, or a function that puts its calls off. */
export function wrappedTimerDuty(context: Context, start: Call): DutyOf<"timer"> | undefined {
  if (
    PUTS_CALLS_OFF.test(calleeName(start) ?? "") &&
    start.arguments?.[0] &&
    isCallable(context.checker, start.arguments[0])
  )
    return debouncerDuty(context, start);
  const summary = summaryOf(context, start);
  const timer = summary?.does === "schedules" ? timerNamed(calleeName(summary.inner) ?? "") : undefined;
  if (!summary || !timer) return undefined;
  const [callback, delay] = summary.inner.arguments.map((each) => argumentFor(summary, start, each));
  return { ...timerDuty(context, start, timer), wrapped: { callback, delay } };
}

function debouncerDuty(context: Context, start: Call): DutyOf<"timer"> | undefined {
  const module = importOf(context.checker, start.expression)?.module ?? "";
  if (!module.startsWith("lodash") && !resultTypeOf(context.checker, start).getProperty("cancel")) return undefined;
  const read = (use: Use): Reading => {
    if (use.type === "member") return debouncer.endedBy.includes(use.name ?? "") ? "ends" : "harmless";
    return use.type === "returned" && !use.inBag ? undefined : "harmless";
  };
  const [callback, delay] = start.arguments ?? [];
  return {
    family: "timer",
    start,
    timer: debouncer,
    wrapped: { callback, delay },
    fate: fateOf(context, usesOf(context, start), read),
  };
}

export function timerDuty(context: Context, start: Call, timer: TimerEntry): DutyOf<"timer"> {
  const own = usesOf(context, start);
  // In `this.state.timer` others can reach it, but so can this file.
  const shared = own.flatMap((use) =>
    use.type === "exposed" && use.place?.holder ? { ...use, place: use.place } : [],
  );
  const uses = [
    ...own,
    ...shared.flatMap(({ place, node }) => usesOfPlace(context, place, node).filter((use) => !use.inBag)),
  ];
  const read = (use: Use): Reading => {
    if (use.type === "called") return "handsOn";
    // Whoever takes a callback cannot know that its result is a token.
    if (use.type === "returned" && use.node === start && isCall(use.from.parent) && !hookOf(context, use.from))
      return "harmless";
    if (use.type === "member")
      return !use.inBag && (TIMER_METHODS.includes(use.name ?? "") || ENDS_SOMETHING.test(use.name ?? ""))
        ? "handsOn"
        : "harmless";
    const name = use.type === "passed" ? (calleeName(use.call) ?? "") : "";
    // A token that is kept in a component's state comes back under another name, but only a canceller can use it.
    const isNeverCancelled = (): boolean => timer.endedBy.every((each) => namesWithin(context.file, each).length === 0);
    if (/^set[A-Z]/.test(name) && use.type === "passed" && !receiverOf(use.call) && isNeverCancelled())
      return "harmless";
    if (!CANCELLERS.has(name))
      return use.type === "passed" && summaryOf(context, use.call)?.does === "cancels" ? "ends" : undefined;
    return wrongCancelling(context, use, uses, timer) ? "harmless" : "ends";
  };
  const fate = fateOf(context, uses, read);
  const isManaged = fate.endings.length > 0 && !!timerNamed(calleeName(start) ?? "") && !isNative(context, start);
  return {
    family: "timer",
    start,
    timer,
    fate: {
      ...fate,
      isHandedOn: fate.isHandedOn || isManaged,
      isOnlyLent: shared.length > 0 && !isManaged && fate.endings.length > 0,
    },
  };
}

/** Why a call that is given a timer's token does not cancel it: it is another kind's canceller, or is given the ref. */
export function wrongCancelling(
  context: Context,
  use: Use,
  uses: readonly Use[],
  timer: TimerEntry,
): "kind" | "box" | undefined {
  if (use.type !== "passed" || !CANCELLERS.has(calleeName(use.call) ?? "")) return undefined;
  if (!use.inBag) return timer.endedBy.includes(calleeName(use.call) ?? "") ? undefined : "kind";
  const isBox = (kept: Use): boolean =>
    kept.type === "kept" &&
    /^(current|value)$/.test(kept.place.path.join()) &&
    rootOf(context, kept.place).variable?.text === use.node.getText();
  return uses.some(isBox) ? "box" : undefined;
}

/** The delay in milliseconds, where the code shows it. */
export function delayOf({ checker }: Context, { start, timer, wrapped }: DutyOf<"timer">): number | undefined {
  const given = timer.hasDelay ? (wrapped ? wrapped.delay : start.arguments?.[1]) : undefined;
  const valueOf = (node: TS.Node): number => {
    const value = definitionOf(checker, node);
    if (ts.isNumericLiteral(value)) return Number(value.text);
    const isProduct = ts.isBinaryExpression(value) && value.operatorToken.kind === ts.SyntaxKind.AsteriskToken;
    return isProduct && ts.isNumericLiteral(value.right) ? valueOf(value.left) * valueOf(value.right) : NaN;
  };
  const delay = given ? valueOf(given) : 0;
  return Number.isNaN(delay) ? undefined : delay;
}

export function callbacksOf(context: Context, { start, wrapped }: DutyOf<"timer">): FunctionWithBody[] {
  const callback = wrapped ? wrapped.callback : start.arguments?.[0];
  return callback ? [...definitionsBehind(context, callback, { throughBind: true })].filter(hasBody) : [];
}

/** Whether it goes on until it is cancelled: an interval, or a function that always schedules itself again. */
export function goesOn(context: Context, duty: DutyOf<"timer">): boolean {
  if (duty.timer.repeats) return true;
  const loop = containerOf(duty.start);
  const statement = ts.findAncestor(duty.start, ts.isStatement);
  if (!hasBody(loop) || statement?.parent !== loop.body || !ts.isExpressionStatement(statement)) return false;
  if (returnStatementsOf(loop).some(({ pos }) => pos < statement.pos)) return false;
  const callsLoop = (callback: FunctionWithBody): boolean =>
    contains(duty.start, callback) &&
    ts.isCallExpression(callback.body) &&
    definitionsBehind(context, callback.body.expression).has(loop);
  return callbacksOf(context, duty).some((callback) => callback === loop || callsLoop(callback));
}
