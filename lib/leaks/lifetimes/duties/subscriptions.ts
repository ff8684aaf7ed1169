import type * as TS from "typescript";
import { cachedBy } from "../../../types/cache.ts";
import { GLOBAL, libraryOf } from "../../../types/checker/libraries.ts";
import { importOf } from "../../../types/checker/origin.ts";
import { variableOf } from "../../../types/checker/references.ts";
import { isPromiseType, signaturesOf } from "../../../types/checker/signatures.ts";
import { ts, tsutils } from "../../../types/compiler.ts";
import {
  type Call,
  calleeName,
  hasBody,
  implementationOf,
  isCall,
  nameOfHolder,
  receiverOf,
  wrapped,
} from "../../../types/syntax/calls.ts";
import { nameOf, someNode, unwrap, walk } from "../../../types/syntax/nodes.ts";
import { namesWithin } from "../../../types/syntax/scopes.ts";
import { ENDS_WITH_ITS_INJECTOR } from "../../catalog/lifetimes/frameworks.ts";
import { endsByItself, rxjs, SUBSCRIPTION_ENDERS } from "../../catalog/lifetimes/subscriptions.ts";
import { isDisposer } from "../../model/closers.ts";
import { type Context, memoized } from "../../model/context.ts";
import { ENDS_SOMETHING, HOLDS_AN_ENDING, HOOK, RUNS_ITS_CALLBACK_ONCE, SUBSCRIBES } from "../../model/vocabulary.ts";
import { hookCalledBy, hookOf } from "../owners/hooks.ts";
import { type Use, usesOf } from "../values/uses.ts";
import { type DutyOf, fateOf, type Reading } from "./duty.ts";
import { endingsOfTarget } from "./targets.ts";

const ORDINARY =
  /^(use[A-Z]\w*|set[A-Z]\w*|then|catch|finally|forEach|map|flatMap|filter|find|findIndex|some|every|sort|reduce|push|add|set|bind|call|apply|replace|replaceAll|pipe|once|Promise|computed)$/;

/** Whether the syntax leaves room for a call to be a subscription, since asking for its type is nearly the whole cost. */
export function maySubscribe(call: Call): boolean {
  const name = calleeName(call) ?? "";
  if (ts.isNewExpression(call) || name === "" || ORDINARY.test(name)) return false;
  const { parent } = wrapped(call);
  if (ts.isReturnStatement(parent) && !SUBSCRIBES.test(name)) return false;
  if (HOLDS_AN_ENDING.test(nameOfHolder(call) ?? "")) return true;
  // A callback whose first parameter is an error gets one answer.
  const hasCallback = call.arguments.some(
    (each) => hasBody(each) && !/^err(or)?$/.test(nameOf(each.parameters[0]?.name) ?? ""),
  );
  if (SUBSCRIBES.test(name)) return hasCallback || !name.startsWith("on") || call.arguments.length > 0;
  return hasCallback && ts.isExpressionStatement(parent) && !RUNS_ITS_CALLBACK_ONCE.test(name);
}

export function readSubscription(use: Use): Reading {
  if (use.type === "called") return "ends";
  if (use.type !== "member") return undefined;
  return ENDS_SOMETHING.test(use.name ?? "") || isDisposer(use.name) ? "ends" : "harmless";
}

export function subscriptionDuty(context: Context, start: Call): DutyOf<"subscription"> | undefined {
  const fate = fateOf(context, usesOf(context, start), readSubscription);
  if (fate.isHandedOn) return undefined;
  const isObservable = calleeName(start) === "subscribe" && namesObservables(context, start);
  const ender = enderOf(context, start, isObservable);
  if (!ender || isEndedForUs(context, start)) return undefined;
  const source = isObservable ? undefined : receiverOf(start);
  const endings = [...fate.endings, ...mirrorCalls(start), ...(source ? endingsOfTarget(context, source) : [])];
  return { family: "subscription", start, ender: ender.method, isObservable, fate: { ...fate, endings } };
}

function namesObservables({ checker, file }: Context, call: Call): boolean {
  const declaration = signaturesOf(checker, call)[0]?.declaration;
  if (declaration) return rxjs.libraries.test(libraryOf(declaration) ?? "");
  return file.statements.some(
    (each) => ts.isImportDeclaration(each) && rxjs.libraries.test(nameOf(each.moduleSpecifier) ?? ""),
  );
}

/** How the result of a call ends what the call started, if it does. */
function enderOf({ checker }: Context, call: Call, isObservable: boolean): { method: string | undefined } | undefined {
  const name = calleeName(call) ?? "";
  const declared = signaturesOf(checker, call)[0]?.getReturnType();
  if (!declared || declared.flags & ts.TypeFlags.Any) {
    const holder = nameOfHolder(call) ?? "";
    const isNamedSo = HOLDS_AN_ENDING.test(holder) && (SUBSCRIBES.test(name) || /^un(sub|listen|watch)/.test(holder));
    if (!isNamedSo && !(name === "subscribe" && (isObservable || call.arguments?.some(hasBody)))) return undefined;
    return {
      method: isObservable || /sub(scription)?$/i.test(holder.replace(/^un.*/, "")) ? "unsubscribe" : undefined,
    };
  }
  const awaited = isPromiseType(declared) ? checker.getAwaitedType(declared) : declared;
  const [type, ...others] = tsutils
    .unionConstituents(awaited ?? declared)
    .filter(({ flags }) => !(flags & (ts.TypeFlags.VoidLike | ts.TypeFlags.Null)));
  if (!type || others.length > 0 || !(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return undefined;
  const [signature] = type.getCallSignatures();
  if (signature)
    return signature.parameters.length === 0 && givesNothing(signature) ? { method: undefined } : undefined;
  const method = SUBSCRIPTION_ENDERS.find((each) => type.getProperty(each));
  const typeName = (type.aliasSymbol ?? type.getSymbol())?.name ?? "";
  const isOnlyThat = /Subscription|Disposable|Unsubscribable/.test(typeName) || type.getProperties().length <= 3;
  return method && isOnlyThat ? { method } : undefined;
}

function givesNothing(signature: TS.Signature): boolean {
  const { VoidLike, BooleanLike, Any, Unknown } = ts.TypeFlags;
  const type = signature.getReturnType();
  return (type.flags & (VoidLike | BooleanLike | Any | Unknown)) !== 0 || isPromiseType(type);
}

/** The callee ties the subscription to the component, or is given a list, a signal or a scope that ends it. */
function isEndedForUs(context: Context, call: Call): boolean {
  const [first, , third] = call.arguments ?? [];
  if (third && first && !ts.isLiteralExpression(first) && /^on[A-Z]|^event$/.test(calleeName(call) ?? "")) return true;
  // In `new Observable((subscriber) => …)`, a subscriber takes over what it is subscribed to.
  const parameter = first && variableOf(context.checker, first)?.parent;
  if (parameter && ts.isParameter(parameter) && hookOf(context, parameter.parent)?.name === "Observable") return true;
  const isScope = (node: TS.Node): boolean =>
    ts.isIdentifier(node) && /signal$|destroyRef|^once$|disposables|subscriptions/i.test(node.text);
  if (call.arguments?.some((each) => someNode(each, isScope, (node) => !ts.isFunctionLike(node)))) return true;
  return isTiedToComponent(context, call);
}

/** The library, or the callee's own use of hooks, ends it with the component. */
export function isTiedToComponent(context: Context, call: Call): boolean {
  const { checker } = context;
  const origin = importOf(checker, call.expression);
  const isPlatforms = origin?.module === GLOBAL && origin.path.length === 1;
  const declaration = isPlatforms ? undefined : signaturesOf(checker, call)[0]?.declaration;
  const library = (declaration && libraryOf(declaration)) ?? origin?.module;
  if (library && endsByItself(library, calleeName(call) ?? "")) return true;
  const body = declaration && implementationOf(declaration);
  return !!hookCalledBy(context, call) || (body !== undefined && usesAHook(context, body));
}

const usesAHook = memoized<TS.Node, boolean>(
  (context, body) =>
    someNode(body, (node) => {
      const name = isCall(node) ? (calleeName(node) ?? "") : "";
      if (isCall(node) && ENDS_WITH_ITS_INJECTOR.test(node.expression.getText())) return true;
      return isCall(node) && /^(use|on|tryOn|watch)/.test(name) && (HOOK.test(name) || !!hookCalledBy(context, node));
    }),
  false,
);

/** `store.unsubscribe(listener)` and `unregister(id)` end it without its result. */
function mirrorCalls(start: Call): TS.Node[] {
  const name = calleeName(start) ?? "";
  const mirrors = [`un${name}`, `de${name}`, name.replace(/^on/, "off"), name.replace(/^add/, "remove")];
  const isMirror = ({ parent }: TS.Node): TS.Node[] => {
    const call = ts.isPropertyAccessExpression(parent) ? parent.parent : parent;
    if (!ts.isCallExpression(call)) return [];
    const isOnSource = receiverOf(call)?.getText() === receiverOf(start)?.getText();
    return unwrap(call.expression).end <= parent.end && (isOnSource || call.arguments.length > 0) ? [call] : [];
  };
  return mirrors
    .filter((each) => each !== name)
    .flatMap((each) => namesWithin(start.getSourceFile(), each).flatMap(isMirror));
}

/** The subscriptions that an owner hands to a bag, as in `this.register(source.onChange(…))`. */
export const baggedSubscriptions = cachedBy((owner: TS.Node): TS.CallExpression[] => {
  const found: TS.CallExpression[] = [];
  walk(owner, (node) => {
    if (ts.isCallExpression(node) && SUBSCRIBES.test(calleeName(node) ?? "") && ts.isCallExpression(node.parent))
      found.push(node);
    return true;
  });
  return found;
});
