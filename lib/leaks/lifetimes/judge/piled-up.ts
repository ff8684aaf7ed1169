import type * as TS from "typescript";
import { variableOf } from "../../../types/checker/references.ts";
import { ts } from "../../../types/compiler.ts";
import { hasBody, isPromiseLink, receiverOf } from "../../../types/syntax/calls.ts";
import { someNode } from "../../../types/syntax/nodes.ts";
import { containerOf, contains } from "../../../types/syntax/scopes.ts";
import { ONE_TIME_EVENT } from "../../catalog/lifetimes/registrations.ts";
import type { Context } from "../../model/context.ts";
import { RUNS_ONCE, SETS_UP_LISTENERS, SUBSCRIBES } from "../../model/vocabulary.ts";
import type { Duty, DutyOf } from "../duties/duty.ts";
import { firesOnce, forwardsAnAbort } from "../duties/listeners.ts";
import { spanOf } from "../duties/observables.ts";
import { outlives, reachOf } from "../duties/reach.ts";
import { callOfItself, repeaterAround } from "../owners/repeaters.ts";
import { methodAt } from "../values/holders.ts";
import { definitionsBehind, stringOf } from "../values/identity.ts";
import { ANY_MEMBER, placeOf } from "../values/places.ts";
import { assignmentsTo, conditionsOf, latchesOf } from "./conditions.ts";
import type { Leak } from "./leak.ts";

/** A duty that is started again and again, while nothing ends the earlier ones. */
export function piledUp(context: Context, duty: Duty): Leak | undefined {
  const { start, fate } = duty;
  if (fate.isHandedOn || fate.endings.length > 0) return undefined;
  const at = duty.family === "listener" ? repeatsListener(context, duty) : repeatsForEachClient(context, duty);
  return at && latchesOf(context, start).length === 0
    ? { problem: "pilesUp", duty, at, signs: [{ name: "repeated" }] }
    : undefined;
}

function repeatsForEachClient(context: Context, duty: Duty): TS.Node | undefined {
  const repeater = repeaterAround(context, duty.start);
  if (!repeater?.servesAClient) return undefined;
  const { body, cause } = repeater;
  if (duty.family === "timer") return duty.timer.repeats ? cause : undefined;
  const source = receiverOf(duty.start);
  if (duty.family !== "subscription" || !source || !isOlderThan(context, source, body)) return undefined;
  return !duty.isObservable || spanOf(context, source, { inner: body, outer: body }) === "endless" ? cause : undefined;
}

function repeatsListener(context: Context, { start, listener }: DutyOf<"listener">): TS.Node | undefined {
  const { target, handler, event, entry } = listener;
  if (target && forwardsAnAbort(context, listener)) {
    const run = containerOf(start);
    return outlives(reachOf(context, target, { inner: run, outer: run })) ? run : undefined;
  }
  if (!handler || entry.isGuessed || firesOnce(context, listener)) return undefined;
  const repeater = repeaterAround(context, start);
  let run = repeater?.body ?? containerOf(start);
  while (hasBody(run) && isPromiseLink(run.parent)) run = containerOf(run);
  if (target && !isOlderThan(context, target, run)) return undefined;
  // The DOM adds one function only once.
  const isNew = [...definitionsBehind(context, handler)].some((each) => contains(run, each) && !ts.isParameter(each));
  if (!isNew && (entry.hasDomOptions || !repeater)) return undefined;
  if (repeater) return repeater.servesAClient || conditionsOf(start).length === 0 ? repeater.cause : undefined;
  if (ONE_TIME_EVENT.test((event && stringOf(context, event)) ?? "")) return undefined;
  return callOfItself(context, run) ?? (servesOneCall(context, listener.target, handler, run) ? run : undefined);
}

/** Whether a target is there before a function runs, and after. */
function isOlderThan(context: Context, target: TS.Expression, run: TS.Node): boolean {
  const place = placeOf(context, target);
  if (!place || (place.variable && contains(run, place.variable)) || place.path.includes(ANY_MEMBER)) return false;
  return (
    place.global !== undefined ||
    !assignmentsTo(context, place).some((each) => !ts.isConstructorDeclaration(containerOf(each)))
  );
}

/** A method that is no set-up, and leaves on a lasting target a listener that holds on to what this one call made. */
function servesOneCall(
  context: Context,
  target: TS.Expression | undefined,
  handler: TS.Expression,
  run: TS.Node,
): boolean {
  const { holder, name = "" } = methodAt(context, run) ?? {};
  const isSetUp = [RUNS_ONCE, SUBSCRIBES, SETS_UP_LISTENERS].some((guess) => guess.test(name));
  if (!holder || !ts.isClassLike(holder) || isSetUp) return false;
  if (target && !outlives(reachOf(context, target, { inner: holder, outer: holder }))) return false;
  return someNode(handler, (node) => {
    const declaration = variableOf(context.checker, node)?.parent;
    const value = declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
    return value !== undefined && ts.isNewExpression(value) && containerOf(value) === run;
  });
}
