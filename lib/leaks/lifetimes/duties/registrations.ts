import type * as TS from "typescript";
import { declarationOf } from "../../../types/checker/symbols.ts";
import { variableOf } from "../../../types/checker/references.ts";
import { ts } from "../../../types/compiler.ts";
import { type Call, calleeName, hasBody, methodCallOn } from "../../../types/syntax/calls.ts";
import { memberOf, unwrap } from "../../../types/syntax/nodes.ts";
import { containerOf } from "../../../types/syntax/scopes.ts";
import { LASTING_GLOBAL, MAY_ONLY_PAUSE, REMOVER } from "../../catalog/lifetimes/registrations.ts";
import type { Context } from "../../model/context.ts";
import { ENDS_SOMETHING } from "../../model/vocabulary.ts";
import { loopAround } from "../../paths/judge/process.ts";
import { isTriggeredBy } from "../owners/triggers.ts";
import { definitionsBehind, isFreshFunction } from "../values/identity.ts";
import { placeOf } from "../values/places.ts";
import { type Use, usesOf, usesOfPlace } from "../values/uses.ts";
import { type DutyOf, type Fate, fateOf, joined, type Reading } from "./duty.ts";
import { summaryOf } from "./helpers.ts";
import { type Listener, listenerOption, registrationFor } from "./listeners.ts";
import { differenceOf, removalsOfHandler } from "./removals.ts";
import { readSubscription } from "./subscriptions.ts";
import { endingsOfTarget } from "./targets.ts";

const NOTHING: Fate = { endings: [], isHandedOn: false, kept: [] };

export function listenerDuty(context: Context, listener: Listener): DutyOf<"listener"> {
  const { named, possible } = removalsOfHandler(context, listener);
  const removals = [...named, ...possible].filter(
    (removal) => !differenceOf(context, listener, removal) && !comesTooSoon(context, listener, removal),
  );
  // A function that is not the owner's own may be removed by whoever it belongs to.
  const { handler } = listener;
  const place = handler && placeOf(context, handler);
  const isForeign = !!place?.variable && place.path.length > 0 && !ts.isParameter(place.variable.parent);
  const isHandedOn = isForeign && removals.length > 0;
  const removed: Fate = { ...NOTHING, endings: removals.map(({ call }) => call), isHandedOn };
  const isPlain = removals.some(({ call }) => isTriggeredBy(context, call, "end"));
  const others = isPlain ? [] : [bySignal, byResult, byHelper, byEndOfTarget].map((way) => way(context, listener));
  return { family: "listener", start: listener.call, listener, fate: others.reduce(joined, removed) };
}

/** `off` just before `on` cannot remove the listener of an earlier run, if each run makes a function of its own. */
function comesTooSoon(context: Context, { call }: Listener, removal: Listener): boolean {
  const run = containerOf(call);
  if (!removal.handler || removal.call.end > call.pos || containerOf(removal.call) !== run || loopAround(call))
    return false;
  const variable = variableOf(context.checker, removal.handler);
  const definitions = [...definitionsBehind(context, removal.handler)];
  return (
    !!variable &&
    hasBody(run) &&
    containerOf(variable.parent) === run &&
    definitions.length > 0 &&
    definitions.every(hasBody)
  );
}

function bySignal(context: Context, listener: Listener): Fate {
  const signal = listenerOption(context, listener, "signal");
  if (signal === undefined) return NOTHING;
  // Whoever names a listener means to remove it by that name.
  if (signal === "unknown") return { ...NOTHING, isHandedOn: !listener.handler || isFreshFunction(listener.handler) };
  const controller = controllerOf(context, signal);
  const made = controller ? [...definitionsBehind(context, controller)] : [];
  if (made.length === 0 || !made.every(ts.isNewExpression)) return { ...NOTHING, isHandedOn: true };
  const read = (use: Use): Reading => (use.type === "member" && use.name === "abort" ? "ends" : undefined);
  return made.map((each): Fate => ({ ...fateOf(context, usesOf(context, each), read), kept: [] })).reduce(joined);
}

function controllerOf({ checker }: Context, signal: TS.Expression): TS.Expression | undefined {
  const declaration = variableOf(checker, signal)?.parent;
  const variable = declaration && ts.isBindingElement(declaration) ? declaration.parent.parent : declaration;
  const value = variable && ts.isVariableDeclaration(variable) ? variable.initializer : undefined;
  if (variable !== declaration) return value;
  const member = memberOf(unwrap(value ?? signal));
  return member?.name === "signal" ? member.object : undefined;
}

/** Some emitters give a function or an id with which to remove the listener. Others give themselves, for chaining. */
function byResult(context: Context, { call, target }: Listener): Fate {
  let result: TS.Node = call;
  for (let next = methodCallOn(call); next; next = methodCallOn(next)) result = next;
  if (ts.isExpressionStatement(result.parent) || !target || LASTING_GLOBAL.test(target.getText())) return NOTHING;
  const isVoid = context.checker.getTypeAtLocation(call).flags & ts.TypeFlags.Void;
  return isVoid ? NOTHING : { ...fateOf(context, usesOf(context, result), readSubscription), kept: [] };
}

/** A helper that we do not read may be the one to remove it, if it is given the function or the target. */
function byHelper(context: Context, { call: start, handler, target }: Listener): Fate {
  const callsGiven = (value: TS.Expression | undefined): Call[] => {
    const place = value && placeOf(context, value);
    if (!place || place.global !== undefined) return [];
    return usesOfPlace(context, place, value).flatMap((use) => (use.type === "passed" ? use.call : []));
  };
  const isHelper = (call: Call): boolean => {
    const name = calleeName(call) ?? "";
    return !registrationFor(context, name) && !REMOVER.test(name) && call !== start;
  };
  const soundsLikeIt = (call: Call): boolean =>
    ENDS_SOMETHING.test(calleeName(call) ?? "") || summaryOf(context, call)?.does === "removes";
  const isElsewhere = (call: Call): boolean =>
    declarationOf(context.checker, call.expression)?.getSourceFile() !== context.file;
  const endings = [
    ...callsGiven(handler).filter(
      (call) => isHelper(call) && (soundsLikeIt(call) || isTriggeredBy(context, call, "end")),
    ),
    ...callsGiven(target).filter(
      (call) =>
        isHelper(call) && soundsLikeIt(call) && !MAY_ONLY_PAUSE.test(calleeName(call) ?? "") && isElsewhere(call),
    ),
  ];
  return { ...NOTHING, endings };
}

function byEndOfTarget(context: Context, { target }: Listener): Fate {
  const endings: TS.Node[] = [];
  for (let value = target; value && !hasBody(value); value = memberOf(unwrap(value))?.object) {
    endings.push(...endingsOfTarget(context, value));
  }
  return { ...NOTHING, endings };
}
