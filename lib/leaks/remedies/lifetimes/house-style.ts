// The ways in which an owner ends other things already. A new ending that joins one needs no cleanup of its own.
import type * as TS from "typescript";
import { type Edit, shifted } from "../../../edits/text.ts";
import { GLOBAL, libraryOf } from "../../../types/checker/libraries.ts";
import { signaturesOf } from "../../../types/checker/signatures.ts";
import { ts } from "../../../types/compiler.ts";
import { type Call, calleeName, receiverOf } from "../../../types/syntax/calls.ts";
import { containerOf, contains } from "../../../types/syntax/scopes.ts";
import { isThis } from "../../../types/syntax/this-scope.ts";
import { LASTING_GLOBAL } from "../../catalog/lifetimes/registrations.ts";
import { rxjs } from "../../catalog/lifetimes/subscriptions.ts";
import { type Duty, type DutyOf, fateOf } from "../../lifetimes/duties/duty.ts";
import { listenerOption } from "../../lifetimes/duties/listeners.ts";
import { baggedSubscriptions, readSubscription } from "../../lifetimes/duties/subscriptions.ts";
import { conditionsOf } from "../../lifetimes/judge/conditions.ts";
import { coverageOf, isEnded } from "../../lifetimes/judge/coverage.ts";
import type { Owner } from "../../lifetimes/owners/owner.ts";
import { isTriggeredBy } from "../../lifetimes/owners/triggers.ts";
import { holderAt } from "../../lifetimes/values/holders.ts";
import { definitionsBehind } from "../../lifetimes/values/identity.ts";
import { placeOf, rootOf, valuesIn } from "../../lifetimes/values/places.ts";
import { type Use, usesOf, usesOfPlace } from "../../lifetimes/values/uses.ts";
import { ADOPTS, NAMES_THE_END } from "../../model/vocabulary.ts";
import { callsNamed } from "../../paths/events/pairs.ts";
import { marginsAt } from "../paths/try-block.ts";
import { appendToList, hasFlag, insertion, isVisibleAt, type Pen, replacement, statementOf } from "./writing.ts";

export function inHouseStyle(pen: Pen, duty: Duty, owner: Owner): Edit[] | undefined {
  // A field's value is made in the order of the fields, so what it would join may not be there yet.
  if (duty.fate.kept.length > 0 || ts.isPropertyDeclaration(containerOf(duty.start))) return undefined;
  if (duty.family === "listener") return bySignal(pen, duty, owner);
  return duty.family === "subscription" ? (byNotifier(pen, duty, owner) ?? inBag(pen, duty, owner)) : undefined;
}

/** Whether a value is there when `start` runs, and stays the same until its owner's end. */
function isReadyFor(pen: Pen, value: TS.Expression, start: TS.Node, owner: Owner): boolean {
  const { context } = pen;
  const place = placeOf(context, value);
  if (
    !place ||
    !isVisibleAt(pen, value, start) ||
    (place.holder && holderAt(context, start) !== holderAt(context, value))
  )
    return false;
  const isMadeBefore = (made: TS.Node): boolean =>
    ts.isPropertyDeclaration(made.parent) ||
    ts.isParameter(made) ||
    (made.end <= start.pos &&
      contains(containerOf(made), start) &&
      conditionsOf(made).length <= conditionsOf(start).length);
  const values = valuesIn(context, rootOf(context, place)).filter((each) => !isTriggeredBy(context, each, "end"));
  return (values.length > 0 || !!place.holder) && values.every(isMadeBefore) && contains(owner.node, value);
}

/** An `AbortController` that the owner's end aborts. */
function bySignal(pen: Pen, { start, listener }: DutyOf<"listener">, owner: Owner): Edit[] | undefined {
  const { context } = pen;
  const { entry, handler, options, target } = listener;
  const declaration = signaturesOf(context.checker, start)[0]?.declaration;
  const isOfDom = declaration ? libraryOf(declaration) === GLOBAL : !target || LASTING_GLOBAL.test(target.getText());
  if (!entry.hasDomOptions || !isOfDom || !handler || (options && !ts.isObjectLiteralExpression(options)))
    return undefined;
  // An aborted controller stays so, and a second mount needs a new one.
  const isRenewed = (value: TS.Node): boolean =>
    contains(owner.node, value) &&
    (owner.kind !== "component" || !owner.framework.onceMethods || containerOf(value) === containerOf(start));
  const controller = callsNamed(owner.node, "abort")
    .filter((call) => isTriggeredBy(context, call, "end"))
    .flatMap((call) => receiverOf(call) ?? [])
    .find((each) => {
      const made = [...definitionsBehind(context, each)];
      return (
        made.length === 1 &&
        made.every((one) => ts.isNewExpression(one) && calleeName(one) === "AbortController" && isRenewed(one)) &&
        isReadyFor(pen, each, start, owner)
      );
    });
  if (!controller || listenerOption(context, listener, "signal")) return undefined;
  const signal = `signal: ${controller.getText()}.signal`;
  const last = options?.properties.at(-1);
  return [
    last
      ? appendToList(last, signal, pen)
      : options
        ? replacement(options, `{ ${signal} }`)
        : appendToList(handler, `{ ${signal} }`, pen),
  ];
}

/** The operator with which the owner's other subscriptions wait for its end. */
function byNotifier(pen: Pen, duty: DutyOf<"subscription">, owner: Owner): Edit[] | undefined {
  if (!duty.isObservable || !("holder" in owner) || holderAt(pen.context, duty.start) !== owner.holder)
    return undefined;
  const isForTheEnd = (call: TS.CallExpression): boolean => {
    const [notifier] = call.arguments;
    if (!notifier || isThis(notifier)) return !!notifier;
    const place = isReadyFor(pen, notifier, duty.start, owner) ? placeOf(pen.context, notifier) : undefined;
    const fires = (use: Use): boolean =>
      use.type === "member" && use.name === "next" && isTriggeredBy(pen.context, use.node, "end");
    return !!place && (usesOfPlace(pen.context, place, notifier).some(fires) || NAMES_THE_END.test(notifier.getText()));
  };
  const operator = rxjs.untilNotified.flatMap((name) => callsNamed(owner.node, name)).find(isForTheEnd);
  return operator && withOperator(pen, duty.start, operator.getText());
}

/** Makes `operator` the last before a call of `subscribe`. */
export function withOperator(pen: Pen, subscribe: Call, operator: string): Edit[] | undefined {
  const { expression: callee } = subscribe;
  if (!ts.isPropertyAccessExpression(callee)) return undefined;
  const source = callee.expression;
  const last = ts.isCallExpression(source) && calleeName(source) === "pipe" ? source.arguments.at(-1) : undefined;
  if (last) return [appendToList(last, operator, pen)];
  const type = pen.context.checker.getTypeAtLocation(source).getNonNullableType();
  if (!hasFlag(type, ts.TypeFlags.Any) && !type.getProperty("pipe")) return undefined;
  const isOnOwnLine = pen.context.file.text.slice(source.end, callee.name.getStart()).includes("\n");
  return [
    insertion(
      callee.name.getStart(),
      `pipe(${operator})${isOnOwnLine ? marginsAt(callee.name, pen.layout).outer : ""}.`,
    ),
  ];
}

/** The call that takes another subscription of the same type, as in `this.subscriptions.add(…)`. */
function inBag(pen: Pen, duty: DutyOf<"subscription">, owner: Owner): Edit[] | undefined {
  const { checker } = pen.context;
  const { start } = duty;
  const statement = statementOf(duty);
  if (!statement || start.parent !== statement) return undefined;
  const kindOf = (call: Call): unknown => {
    const type = checker.getTypeAtLocation(call);
    return hasFlag(type, ts.TypeFlags.Any) ? calleeName(call) : (type.getSymbol()?.name ?? type);
  };
  const takesIt = (bag: TS.CallExpression, other: Call): boolean => {
    const receiver = receiverOf(bag);
    if (
      !receiver ||
      !ADOPTS.test(calleeName(bag) ?? "") ||
      !ts.isExpressionStatement(bag.parent) ||
      ts.isOptionalChain(bag) ||
      kindOf(other) !== kindOf(start)
    )
      return false;
    const isAtHand = isThis(receiver)
      ? holderAt(pen.context, start) === holderAt(pen.context, bag)
      : isReadyFor(pen, receiver, start, owner);
    const fate = fateOf(pen.context, usesOf(pen.context, other), readSubscription);
    return isAtHand && (fate.isHandedOn || isEnded(coverageOf(pen.context, { ...duty, start: other, fate })));
  };
  const bag = baggedSubscriptions(owner.node).find(
    (other) => ts.isCallExpression(other.parent) && other.parent.arguments[0] === other && takesIt(other.parent, other),
  )?.parent;
  if (!bag || !ts.isCallExpression(bag)) return undefined;
  const { outer, inner } = marginsAt(statement, pen.layout);
  const isShort = !start.getText().includes("\n") && !bag.arguments[0]?.getFullText().startsWith(pen.layout.lineEnd);
  if (isShort) return [insertion(start.getStart(), `${bag.expression.getText()}(`), insertion(start.end, ")")];
  const deeper = shifted(start, [start.getStart(), start.end], (margin) => margin + pen.layout.indent);
  return [
    replacement(
      start,
      `${bag.expression.getText()}(${inner}${deeper}${bag.arguments.hasTrailingComma ? "," : ""}${outer})`,
    ),
  ];
}
