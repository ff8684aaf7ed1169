import type * as TS from "typescript";
import { hasBody, isPromiseLink, receiverOf, wrapped } from "../../../types/calls.ts";
import { ts } from "../../../types/compiler.ts";
import { belongsToInstance } from "../../../types/components/markup.ts";
import { containerOf, contains, variableOf } from "../../../types/references.ts";
import { nameOf, someNode } from "../../../types/syntax.ts";
import { ONE_TIME_EVENT } from "../../catalog/lifetimes/registrations.ts";
import { EVIDENCE } from "../../model/evidence.ts";
import type { Context } from "../context.ts";
import type { Duty, DutyOf, Kept } from "../duties/duty.ts";
import { firesOnce, forwardsAnAbort } from "../duties/listeners.ts";
import { spanOf } from "../duties/observables.ts";
import { outlives, reachOf } from "../duties/reach.ts";
import { RUNS_ONCE, SUBSCRIBES } from "../guesses.ts";
import { hookOf } from "../owners/hooks.ts";
import { ownersOf } from "../owners/owner.ts";
import { repeaterAround, repeats } from "../owners/repeaters.ts";
import { type Trigger, triggersOf } from "../owners/triggers.ts";
import { methodAt } from "../values/holders.ts";
import { definitionsBehind, stringOf } from "../values/identity.ts";
import { placeOf } from "../values/places.ts";
import { assignmentsTo, conditionsOf, latchesOf } from "./conditions.ts";
import type { Coverage } from "./coverage.ts";
import type { Leak } from "./leak.ts";

/** A duty that is started again and again, while nothing ends the earlier ones. */
export function piledUp(context: Context, duty: Duty): Leak | undefined {
  const { start, fate } = duty;
  if (fate.isHandedOn || fate.endings.length > 0 || duty.family === "handle" || duty.family === "element")
    return undefined;
  const repeater = repeaterAround(context, start);
  const at = ((): TS.Node | undefined => {
    if (duty.family === "timer") return duty.timer.repeats && repeater?.servesAClient ? repeater.cause : undefined;
    if (duty.family === "listener") return repeatsListener(context, duty);
    const source = receiverOf(start);
    if (!repeater?.servesAClient || !source || !isOlderThan(context, source, repeater.body)) return undefined;
    const scopes = { inner: repeater.body, outer: repeater.body };
    return !duty.isObservable || spanOf(context, source, scopes) === "endless" ? repeater.cause : undefined;
  })();
  return at && latchesOf(context, start).length === 0 ? { problem: "pilesUp", duty, at } : undefined;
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
  if (!place || (place.variable && contains(run, place.variable)) || place.path.includes("*")) return false;
  return (
    place.global !== undefined ||
    !assignmentsTo(context, place).some((each) => !ts.isConstructorDeclaration(containerOf(each)))
  );
}

/** The call with which a function starts itself again, as one that reconnects does. */
function callOfItself(context: Context, run: TS.Node): TS.Node | undefined {
  if (!hasBody(run)) return undefined;
  let again: TS.Node | undefined;
  const follows = (step: TS.Node): boolean => {
    if (step !== run.body && contains(run, step) && containerOf(step) !== run) again ??= step;
    return step === run.body;
  };
  Array.from(triggersOf(context, run.body, follows));
  return again;
}

/** A method that is no set-up, and leaves on a lasting target a listener that holds on to what this one call made. */
function servesOneCall(
  context: Context,
  target: TS.Expression | undefined,
  handler: TS.Expression,
  run: TS.Node,
): boolean {
  const method = methodAt(context, run);
  const name = method?.name ?? "";
  if (
    !method ||
    !ts.isClassLike(method.holder) ||
    RUNS_ONCE.test(name) ||
    SUBSCRIBES.test(name) ||
    /^[#_]|^on$|listen|handler|event/i.test(name)
  )
    return false;
  if (target && !outlives(reachOf(context, target, { inner: method.holder, outer: method.holder }))) return false;
  return someNode(handler, (node) => {
    const declaration = variableOf(context.checker, node)?.parent;
    return (
      !!declaration &&
      ts.isVariableDeclaration(declaration) &&
      containerOf(declaration) === run &&
      !!declaration.initializer &&
      ts.isNewExpression(declaration.initializer)
    );
  });
}

/** A field or variable that is filled again while what it holds is still open. */
export function overwritten(context: Context, duty: Duty, coverage: Coverage): Leak | undefined {
  const { start, fate } = duty;
  const home = containerOf(start);
  const isShared = ({ place, inBag }: Kept): boolean => !inBag && !(place.variable && contains(home, place.variable));
  const kept = fate.kept.find(isShared);
  if (!kept || !hasBody(home) || !goesOnUntilEnded(context, duty)) return undefined;
  if (conditionsOf(kept.node).length > 0 || coverage.endsOnRestart || coverage.endsItself) return undefined;
  const { variable } = kept.place;
  const isOfModule = variable && ts.isSourceFile(containerOf(variable)) && !belongsToInstance(variable);
  const runsAgain =
    isOfModule && ownersOf(context, start).length === 0
      ? isCalledFreely(context, duty, home)
      : isUpdated(context, duty);
  return runsAgain ? { problem: "overwritten", duty, kept } : undefined;
}

function goesOnUntilEnded(context: Context, duty: Duty): boolean {
  if (duty.family === "timer") return duty.timer.repeats === true;
  if (duty.family === "handle") return EVIDENCE[duty.resource.evidence].isOwnedUnclosed;
  if (duty.family !== "subscription") return false;
  const source = receiverOf(duty.start);
  const outer = ownersOf(context, duty.start).at(-1)?.node ?? context.file;
  return !duty.isObservable || (!!source && spanOf(context, source, { inner: outer, outer }) === "endless");
}

function isCalledFreely(context: Context, { start, fate }: Duty, home: TS.FunctionLikeDeclaration): boolean {
  const { parent } = wrapped(home);
  const name = nameOf(home.name ?? (ts.isVariableDeclaration(parent) ? parent.name : undefined));
  if (name === undefined || RUNS_ONCE.test(name) || fate.endings.length > 0 || fate.isHandedOn) return false;
  const isUnconditional = (step: TS.Node): boolean => conditionsOf(step).length === 0;
  return [...triggersOf(context, start, isUnconditional)].some(({ type }) => type === "unknown" || type === "event");
}

/** It is started at each update or event, and only the owner's end ends it. */
function isUpdated(context: Context, { start, fate }: Duty): boolean {
  const runs = new Set<TS.Node>();
  const isUnconditional = (step: TS.Node): boolean => conditionsOf(step).length === 0 && !!runs.add(containerOf(step));
  const triggers = [...triggersOf(context, start, isUnconditional)];
  if (fate.isHandedOn || !triggers.some((trigger) => recurs(context, trigger))) return false;
  let isEndedInARun = false;
  const follows = (step: TS.Node): boolean => !(isEndedInARun ||= [...runs].some((run) => contains(run, step)));
  const others = fate.endings.flatMap((ending) => [...triggersOf(context, ending, follows)]);
  return (
    !isEndedInARun && others.every(({ type, node }) => type === "end" && ![...runs].some((run) => contains(run, node)))
  );
}

function recurs(context: Context, { type, node }: Trigger): boolean {
  if (type === "event")
    return ts.isCallExpression(node) && (repeats(context, node) || !!callOfItself(context, containerOf(node)));
  return type === "update" || (type === "start" && hookOf(context, node)?.reruns === true);
}
