import type * as TS from "typescript";
import { cachedBy, remember } from "../../../types/cache.ts";
import { definitionOf, functionOf } from "../../../types/checker/definition.ts";
import { GLOBAL } from "../../../types/checker/libraries.ts";
import { importOf } from "../../../types/checker/origin.ts";
import { isCallable, signaturesOf, typeOf } from "../../../types/checker/signatures.ts";
import { ts } from "../../../types/compiler.ts";
import { type Call, calleeName, hasBody, isAsync, receiverOf, wrapped } from "../../../types/syntax/calls.ts";
import { valueOfProperty } from "../../../types/syntax/expressions.ts";
import { nameOf, unwrap } from "../../../types/syntax/nodes.ts";
import { containerOf, namesWithin } from "../../../types/syntax/scopes.ts";
import { isThis } from "../../../types/syntax/this-scope.ts";
import {
  LASTING_GLOBAL,
  mirrorOf,
  ONE_TIME_EVENT,
  reconnecting,
  type RegistrationEntry,
  registrationNamed,
  subscribingEmitters,
} from "../../catalog/lifetimes/registrations.ts";
import { SUBSCRIPTION_ENDERS } from "../../catalog/lifetimes/subscriptions.ts";
import type { Context } from "../../model/context.ts";
import { callsNamed } from "../../paths/events/pairs.ts";
import { stringOf } from "../values/identity.ts";
import { argumentFor, summaryOf } from "./helpers.ts";

/** A call that adds a listener, or removes one, taken apart. */
export interface Listener {
  readonly call: Call;
  readonly entry: RegistrationEntry;
  /** Undefined for the global `addEventListener(…)`. */
  readonly target: TS.Expression | undefined;
  readonly event: TS.Expression | undefined;
  readonly handler: TS.Expression | undefined;
  readonly options: TS.Expression | undefined;
  /** The call is of a helper, which we have read or know only by the shape of its arguments. */
  readonly helper?: "read" | "guessed";
}

const CHAINS = /^(on|once|off|addListener|removeListener|removeAllListeners)$/;

const entriesOf = cachedBy<Context, Map<string, RegistrationEntry | undefined>>(() => new Map());

/** The entry for a name from the settings or the catalog, or one that its shape suggests: `addX` goes with `removeX`. */
export function registrationFor(context: Context, name: string): RegistrationEntry | undefined {
  return remember(entriesOf(context), name, () => {
    const pair = context.settings.listeners?.find(({ add }) => add === name);
    if (pair) return { addedBy: [name], removedBy: [pair.remove].flat(), isDeclared: true };
    const mirror = mirrorOf(name);
    return registrationNamed(name) ?? (mirror ? { addedBy: [name], removedBy: [mirror], isGuessed: true } : undefined);
  });
}

export function partsOf(context: Context, call: Call, entry: RegistrationEntry): Listener {
  const [first, second, third, fourth] = call.arguments ?? [];
  const given = targetGivenTo(context, call);
  if (given)
    return {
      call,
      entry,
      target: given,
      event: second,
      handler: third,
      options: fourth,
      helper: summaryOf(context, call) ? "read" : "guessed",
    };
  let target = receiverOf(call);
  // `on` and `off` give their emitter back.
  while (target && ts.isCallExpression(target) && CHAINS.test(calleeName(target) ?? "")) target = receiverOf(target);
  // With one argument, `off("change")` names an event and `removeListener(handler)` a function.
  const hasEvent =
    second !== undefined ? !ts.isFunctionLike(unwrap(first ?? second)) : first && ts.isStringLiteralLike(first);
  if (!hasEvent) return { call, entry, target, event: undefined, handler: first, options: undefined };
  return { call, entry, target, event: first, handler: second, options: third };
}

/** `$(window).bind("resize", listener)`, which is no function's `bind`. */
function isBinder(call: Call): boolean {
  const [event, handler, more] = calleeName(call) === "bind" ? (call.arguments ?? []) : [];
  if (!event || !handler || more) return false;
  const isOnJQuery = /^(\$|jQuery)\(|(^|\.)\$\w+$/.test(receiverOf(call)?.getText() ?? "");
  return isOnJQuery || /^["'][a-z]+["']$/.test(event.getText());
}

/** The listener that a call adds, by its syntax alone. */
export function listenerAddedBy(context: Context, call: Call): Listener | undefined {
  const entry = ts.isCallExpression(call)
    ? registrationFor(context, isBinder(call) ? "on" : (calleeName(call) ?? ""))
    : undefined;
  const listener = entry ? partsOf(context, call, entry) : undefined;
  if (!listener?.handler || ts.isLiteralExpression(listener.handler) || ts.isObjectLiteralExpression(listener.handler))
    return undefined;
  if (listener.target || entry?.isDeclared) return listener;
  return entry?.hasDomOptions && importOf(context.checker, call.expression)?.module === GLOBAL ? listener : undefined;
}

/** The listener that a helper of any name adds for its caller. */
export function listenerAddedThrough(context: Context, call: Call): Listener | undefined {
  const summary = summaryOf(context, call);
  const entry = summary?.does === "adds" ? registrationNamed(calleeName(summary.inner) ?? "") : undefined;
  if (!summary || !entry) return undefined;
  const receiver = receiverOf(summary.inner);
  const [event, handler, options] = summary.inner.arguments.map((each) => argumentFor(summary, call, each));
  const target = argumentFor(summary, call, receiver);
  const isOnGlobal = LASTING_GLOBAL.test(receiver?.getText() ?? "window");
  return handler && (target ?? isOnGlobal)
    ? { call, entry, target, event, handler, options, helper: "read" }
    : undefined;
}

/** The method that removes a listener from this target. Undefined where its type has none, as d3's selections have not. */
export function removerOf(
  { checker }: Context,
  { call, entry, target, handler, event, helper }: Listener,
): string | undefined {
  const [usual] = entry.removedBy;
  if (!target || entry.isDeclared) return usual;
  // A helper that gives something back is judged by that, as a subscription.
  if (helper) return !entry.isGuessed && (helper === "read" || givesNothingBack(checker, call)) ? usual : undefined;
  if (signaturesOf(checker, call).length === 0) {
    // With no type to bear out a guess, the file must: it calls the mirror with a function, or this is given only one.
    const isMirrored = (): boolean =>
      callsNamed(call.getSourceFile(), usual ?? "").some(
        ({ arguments: [first] }) => first && !ts.isLiteralExpression(first),
      );
    const isGivenOne = (): boolean =>
      !!handler && !!functionOf(checker, handler) && ts.isExpressionStatement(call.parent);
    if (entry.isGuessed) return isGivenOne() && !hasBody(handler ?? call) && isMirrored() ? usual : undefined;
    return event || usual !== "off" || isGivenOne() ? usual : undefined;
  }
  const type = checker.getApparentType(checker.getNonNullableType(typeOf(checker, target)));
  const remover = entry.removedBy.find((name) => type.getProperty(name));
  // To remove all would take other owners' listeners too.
  if (
    remover === "removeAllListeners" &&
    signaturesOf(checker, call)[0]?.getReturnType().getProperty(subscribingEmitters.ender)
  )
    return undefined;
  if (!entry.isGuessed || !remover) return remover;
  const mirror = type.getProperty(remover);
  const takesIt =
    mirror &&
    checker
      .getTypeOfSymbol(mirror)
      .getCallSignatures()
      .some(({ parameters }) => parameters.length > 0);
  return takesIt && handler && (isThis(handler) || isCallable(checker, unwrap(handler))) ? remover : undefined;
}

function givesNothingBack(checker: TS.TypeChecker, call: Call): boolean {
  const type = signaturesOf(checker, call)[0]?.getReturnType();
  const isEnder =
    type &&
    (type.getCallSignatures().length > 0 || SUBSCRIPTION_ENDERS.slice(0, 2).some((name) => type.getProperty(name)));
  return !isEnder && ts.isExpressionStatement(wrapped(call).parent) && !isThis(receiverOf(call) ?? call);
}

/** One of a DOM listener's options. `unknown` where they cannot be read. */
export function listenerOption(
  { checker }: Context,
  { options }: Listener,
  name: string,
): TS.Expression | "unknown" | undefined {
  if (!options) return undefined;
  const value = definitionOf(checker, options);
  const isFlag = value.kind === ts.SyntaxKind.TrueKeyword || value.kind === ts.SyntaxKind.FalseKeyword;
  if (isFlag) return name === "capture" && ts.isExpression(value) ? value : undefined;
  if (!ts.isObjectLiteralExpression(value)) return "unknown";
  const property = value.properties.find((each) => nameOf(each.name) === name);
  return property ? valueOfProperty(property) : value.properties.some(ts.isSpreadAssignment) ? "unknown" : undefined;
}

export function capturesOf(context: Context, listener: Listener): boolean | undefined {
  const capture = listenerOption(context, listener, "capture");
  if (capture === "unknown") return undefined;
  if (!capture || capture.kind === ts.SyntaxKind.FalseKeyword) return false;
  return capture.kind === ts.SyntaxKind.TrueKeyword ? true : undefined;
}

export function firesOnce(context: Context, listener: Listener): boolean {
  const once = listenerOption(context, listener, "once");
  return listener.entry.firesOnce === true || (typeof once === "object" && once.kind !== ts.SyntaxKind.FalseKeyword);
}

/** It is called once at most, by its options or by the nature of its event. */
export function isOneTime(context: Context, listener: Listener): boolean {
  return firesOnce(context, listener) || isForAOneTimeEvent(context, listener);
}

export function isForAOneTimeEvent(context: Context, { event, target }: Listener): boolean {
  const name = (event && stringOf(context, event)) ?? "";
  if (!ONE_TIME_EVENT.test(name)) return false;
  const type = target && reconnecting.events.test(name) ? typeOf(context.checker, target) : undefined;
  return !reconnecting.types.test(type?.getSymbol()?.name ?? "");
}

export function waitsForAnAbort(context: Context, { target, event }: Listener): boolean {
  if (!target || !event || stringOf(context, event) !== "abort") return false;
  return /signal$/i.test(target.getText()) || typeOf(context.checker, target).getSymbol()?.name === "AbortSignal";
}

/** An async function that passes its caller's abort on to a controller of its own. */
export function forwardsAnAbort(context: Context, listener: Listener): boolean {
  const { call, handler } = listener;
  return (
    isAsync(containerOf(call)) &&
    waitsForAnAbort(context, listener) &&
    !!handler &&
    namesWithin(handler, "abort").length > 0
  );
}

/** The first argument of a helper such as `on(target, "click", listener)`. */
export function targetGivenTo({ checker }: Context, { arguments: given }: Call): TS.Expression | undefined {
  const [first, second] = given ?? [];
  const isText = (value: TS.Expression): boolean =>
    ts.isStringLiteralLike(value) ||
    ts.isTemplateExpression(value) ||
    (!hasBody(value) && (checker.getTypeAtLocation(value).flags & ts.TypeFlags.StringLike) !== 0);
  const mayBeSo =
    first && second && !ts.isLiteralExpression(first) && (given?.length !== 2 || ts.isStringLiteralLike(second));
  return mayBeSo && isText(second) && !isText(first) ? first : undefined;
}
