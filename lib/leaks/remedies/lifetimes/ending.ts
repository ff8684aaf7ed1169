import type * as TS from "typescript";
import { importOf } from "../../../types/checker/origin.ts";
import { declarationOf } from "../../../types/checker/symbols.ts";
import { mayBeNullish } from "../../../types/checker/signatures.ts";
import { ts } from "../../../types/compiler.ts";
import { isComponentScript } from "../../../types/components/markup.ts";
import { callOf, isAsync, receiverOf } from "../../../types/syntax/calls.ts";
import { nameOf, someNode } from "../../../types/syntax/nodes.ts";
import { subscribingEmitters } from "../../catalog/lifetimes/registrations.ts";
import type { Duty, DutyOf } from "../../lifetimes/duties/duty.ts";
import type { Listener } from "../../lifetimes/duties/listeners.ts";
import { type Use, usesOf } from "../../lifetimes/values/uses.ts";
import { writtenFor } from "../../model/closers.ts";
import type { Context } from "../../model/context.ts";
import { closeCall } from "../paths/close-statement.ts";
import { marginsAt } from "../paths/try-block.ts";
import { type Destination, keptValue, liftedLocal, namedResult, type Value } from "./holding.ts";
import type { Written } from "./imports.ts";
import { resultNames } from "./names.ts";
import { removalOf } from "./removal.ts";
import { declaredTypeOf, hasFlag, isVisibleAt, type Pen } from "./writing.ts";

/** The code that ends a duty. It may be an `if` statement. */
export interface Ending extends Written {
  readonly isAsync?: boolean;
}

export function endingFor(pen: Pen, duty: Duty, to: Destination): Ending | undefined {
  if (duty.family === "listener")
    return isOfASubscribingLibrary(pen, duty.listener) ? bySubscription(pen, duty, to) : removalOf(pen, duty, to);
  if (duty.family === "subscription") return unsubscription(pen, duty, duty.ender, to);
  if (duty.family === "timer") return cancellation(pen, duty, to);
  if (duty.family === "handle") return closing(pen, duty, to);
  const { element } = duty;
  const value =
    ts.isIdentifier(element) && isVisibleAt(pen, element, to.at)
      ? { code: element.text, edits: [], mayBeEmpty: false }
      : liftedLocal(pen, element, to);
  return value && { code: `${value.code}${value.mayBeEmpty ? "?." : "."}remove()`, edits: value.edits };
}

function valueOf(pen: Pen, duty: Duty, ender: string | undefined, to: Destination, typed?: string): Value | undefined {
  const [first] = duty.fate.kept;
  if (!first) return namedResult(pen, duty.start, resultNames(duty, ender), to, typed);
  return (
    keptValue(pen, duty, to) ??
    (duty.fate.kept.some(({ inBag }) => inBag) ? undefined : liftedLocal(pen, first.node, to, typed))
  );
}

/** Its target has no type, and comes from a library in which no remover takes the function. */
function isOfASubscribingLibrary({ context }: Pen, { target }: Listener): boolean {
  const { checker } = context;
  const declaration = target && declarationOf(checker, target);
  const isOfIt = (node: TS.Node): boolean =>
    ts.isIdentifier(node) && subscribingEmitters.libraries.test(importOf(checker, node)?.module ?? "");
  const sources = [target, declaration && (ts.isBindingElement(declaration) ? declaration.parent.parent : declaration)];
  return (
    typeIsUnknown(context, target) &&
    sources.some((each) => each?.getSourceFile() === context.file && someNode(each, isOfIt))
  );
}

/** What the library exports gives a subscription. A value that it has made may give an id. */
function bySubscription(pen: Pen, duty: DutyOf<"listener">, to: Destination): Ending | undefined {
  const { target } = duty.listener;
  const kept = usesOf(pen.context, duty.start).filter((use) => use.type === "kept");
  const isExport = !!target && importOf(pen.context.checker, target) !== undefined;
  return isExport
    ? unsubscription(pen, { ...duty, fate: { ...duty.fate, kept } }, subscribingEmitters.ender, to)
    : undefined;
}

function typeIsUnknown({ checker }: Context, target: TS.Expression | undefined): boolean {
  return !target || hasFlag(checker.getTypeAtLocation(target), ts.TypeFlags.Any);
}

function unsubscription(pen: Pen, duty: Duty, ender: string | undefined, to: Destination): Ending | undefined {
  const isOfRxjs = duty.family === "subscription" && duty.isObservable;
  // Without a type, only an observable says what its result is.
  if (
    !isOfRxjs &&
    duty.family === "subscription" &&
    duty.fate.kept.length === 0 &&
    typeIsUnknown(pen.context, duty.start) &&
    !isComponentScript(pen.context.file)
  )
    return undefined;
  const value = bagOf(pen, duty, ender, to) ?? valueOf(pen, duty, ender, to, ender ? undefined : "() => void");
  if (!value) return undefined;
  const optional = value.mayBeEmpty ? "?." : "";
  return {
    code: ender ? `${value.code}${optional || "."}${ender}()` : `${value.code}${optional}()`,
    edits: value.edits,
  };
}

/** The field that gathers subscriptions, if it is ended in the way that each of them is. */
function bagOf(pen: Pen, { fate }: Duty, ender: string | undefined, to: Destination): Value | undefined {
  const bag = fate.kept.find(({ inBag, place }) => inBag && place.holder && place.holder === to.holder)?.node;
  const type = bag && declaredTypeOf(pen, bag);
  const declaration = bag && declarationOf(pen.context.checker, bag);
  const isOfRxjs = ender === "unsubscribe" && /= new Subscription\(/.test(declaration?.getText() ?? "");
  if (!bag || !(isOfRxjs || type?.getNonNullableType().getProperty(ender ?? ""))) return undefined;
  return {
    code: bag.getText(),
    edits: [],
    mayBeEmpty: mayBeNullish(type),
    type,
  };
}

function cancellation(pen: Pen, duty: DutyOf<"timer">, to: Destination): Ending | undefined {
  const canceller = cancellerOf(pen, duty, to.at);
  const value = canceller && valueOf(pen, duty, undefined, to, tokenTypeOf(duty));
  if (!value) return undefined;
  const { code, edits, type } = value;
  const mayBeUndefined = (value.mayBeEmpty && edits.length > 0) || hasFlag(type, ts.TypeFlags.Undefined);
  const needsTest = pen.isTypeScript && (hasFlag(type, ts.TypeFlags.Null) || (mayBeUndefined && !duty.timer.hasDelay));
  return { code: `${needsTest ? `if (${code}) ` : ""}${canceller}(${code})`, edits };
}

function closing(pen: Pen, duty: DutyOf<"handle">, to: Destination): Ending | undefined {
  const { resource } = duty;
  const { onlyIf, emits } = resource.kind.closing ?? {};
  const hears = (use: Use): boolean =>
    use.type === "member" && (use.name === `on${emits ?? ""}` || nameOf(callOf(use.node)?.arguments[0]) === emits);
  if (resource.path.length > 0 || (emits && !usesOf(pen.context, duty.start).some(hears))) return undefined;
  const value = valueOf(pen, duty, undefined, to);
  const call = value && closeCall(pen.context.project, resource, value.code, value.type, value.mayBeEmpty && !onlyIf);
  if (!call) return undefined;
  const test = onlyIf && writtenFor(onlyIf, value.code + (value.mayBeEmpty ? "?" : ""));
  return {
    code: test ? `if (${test}) ${call.text}` : call.text,
    isAsync: call.isAsync,
    edits: [...value.edits, ...call.edits],
  };
}

/** The function that cancels a timer, reached in the way that the one which started it is. */
export function cancellerOf(pen: Pen, { start, timer }: DutyOf<"timer">, at: TS.Node): string | undefined {
  const [name = ""] = timer.endedBy;
  const receiver = receiverOf(start);
  if (!receiver) return name;
  const type = pen.context.checker.getTypeAtLocation(receiver);
  const hasIt = hasFlag(type, ts.TypeFlags.Any) || type.getProperty(name) !== undefined;
  return hasIt && isVisibleAt(pen, receiver, at) ? `${receiver.getText()}.${name}` : undefined;
}

export function tokenTypeOf({ start, timer }: DutyOf<"timer">): string {
  return (receiverOf(start) && !/^global/.test(receiverOf(start)?.getText() ?? "")) || !timer.hasDelay
    ? "number"
    : `ReturnType<typeof ${timer.startedBy}>`;
}

/** The ending as a statement of `within`. A promise is awaited where it can be. */
export function statementFor({ code, isAsync: isPromise }: Ending, pen: Pen, within?: TS.Node): string {
  const wait = !isPromise ? "" : within && isAsync(within) ? "await " : pen.isTypeScript ? "void " : "";
  return code.replace(/^(if \(.*?\) )?/, (test) => test + wait) + pen.semicolon;
}

/** A cleanup must return nothing, and most endings give something. */
export function closureFor(ending: Ending, pen: Pen, beside: TS.Node): string {
  if (/^(\w+\.)*(clear|cancel|removeEventListener)\w*\(/.test(ending.code)) return `() => ${ending.code}`;
  const { outer, inner } = marginsAt(beside, pen.layout);
  return `() => {${inner}${statementFor(ending, pen)}${outer}}`;
}
