import type * as TS from "typescript";
import { remember } from "../../../types/cache.ts";
import { ts } from "../../../types/compiler.ts";
import { type Call, calleeName, hasBody, receiverOf } from "../../../types/syntax/calls.ts";
import { unwrap } from "../../../types/syntax/nodes.ts";
import { contains } from "../../../types/syntax/scopes.ts";
import { LASTING_GLOBAL, MAKES_A_TARGET, registrations, REMOVER } from "../../catalog/lifetimes/registrations.ts";
import type { Context } from "../../model/context.ts";
import { REMOVES_A_LISTENER } from "../../model/vocabulary.ts";
import { lineOf, quote } from "../../wording/quote.ts";
import type { Duty } from "../duties/duty.ts";
import { capturesOf, type Listener, listenerAddedBy, partsOf, removerOf } from "../duties/listeners.ts";
import { differenceOf, lacksItsListener, removalsOfHandler } from "../duties/removals.ts";
import { triggersOf } from "../owners/triggers.ts";
import { definitionsBehind, isDistinctFunction, isFreshFunction, isSame } from "../values/identity.ts";
import { type CleanupFault, replacing } from "./fault.ts";

/** Removals that match no listener: they name another function, event, capture flag or target than was added. */
export function missedRemovals(context: Context, calls: readonly Call[]): CleanupFault[] {
  const removals = calls.flatMap((call) => {
    const name = calleeName(call) ?? "";
    const entry = REMOVER.test(name) ? registrations.find(({ removedBy }) => removedBy[0] === name) : undefined;
    return entry && call.arguments?.length ? partsOf(context, call, entry) : [];
  });
  if (removals.length === 0) return [];
  const added = calls.flatMap((call) => listenerAddedBy(context, call) ?? []).filter(({ entry }) => !entry.isGuessed);
  const matched = new Set<Call>();
  const unmatched = new Map<Call, Listener[]>();
  const left = added.filter((listener) => {
    const { named, possible } = removalsOfHandler(context, listener);
    const matches = [...named, ...possible].filter((removal) => !differenceOf(context, listener, removal));
    for (const { call } of matches) matched.add(call);
    if (matches.length === 0) for (const { call } of named) remember(unmatched, call, () => []).push(listener);
    return matches.length === 0;
  });
  return removals.flatMap((removal): CleanupFault | CleanupFault[] => {
    if (lacksItsListener(context, removal)) {
      const explains = added.filter((each) => isForSameEvent(context, each, removal)).map(({ call }) => call);
      return {
        node: removal.call,
        messageId: "noListenerGiven",
        data: { remover: calleeName(removal.call) ?? "" },
        explains,
      };
    }
    if (removal.handler && isFreshFunction(removal.handler)) return freshRemoval(context, removal, added) ?? [];
    const other = resultRemoved(context, removal, added) ?? freshTarget(context, removal, added);
    if (other || matched.has(removal.call)) return other ?? [];
    const listener = unmatched.get(removal.call)?.[0];
    return (listener ? mismatch(context, listener, removal) : copyAdded(context, removal, left)) ?? [];
  });
}

function isForSameEvent(context: Context, added: Listener, removal: Listener): boolean {
  const same = (a: Listener["event"], b: Listener["event"]): boolean => (a && b ? isSame(context, a, b) : a === b);
  return same(added.event, removal.event) && same(added.target, removal.target);
}

function freshRemoval(context: Context, removal: Listener, added: readonly Listener[]): CleanupFault | undefined {
  const { call, handler, event, entry } = removal;
  const meant = added.filter((each) => isForSameEvent(context, each, removal));
  const explains = meant.map((each) => each.call);
  // `off` is a common name. A lone function may be a callback for when something is off.
  const isRemoval = entry.removedBy[0] !== "off" || (event !== undefined && explains.length > 0);
  return handler && isRemoval
    ? {
        node: handler,
        messageId: "freshListener",
        data: { remover: calleeName(call) ?? "" },
        explains,
        missed: missedBy(removal, meant),
      }
    : undefined;
}

function missedBy({ call }: Listener, [listener, other]: readonly Listener[]): CleanupFault["missed"] {
  return listener && !other && !listener.helper ? { removal: call, listener } : undefined;
}

/** A teardown that adds the very listener which the owner added before, where it means to remove it. */
export function addedAgain(context: Context, duties: readonly Duty[]): CleanupFault[] {
  const left = duties.flatMap((duty) =>
    duty.family === "listener" && duty.fate.endings.length === 0 ? duty.listener : [],
  );
  const named = left.filter(({ handler, helper }) => handler && !helper && !isFreshFunction(handler));
  const isAtEnd = ({ call }: Listener): boolean => {
    const triggers = [...triggersOf(context, call)];
    return triggers.length > 0 && triggers.every(({ type }) => type === "end");
  };
  return named.filter(isAtEnd).flatMap((again): CleanupFault[] => {
    const isSameListener = (each: Listener): boolean =>
      isForSameEvent(context, each, again) && each.handler?.getText() === again.handler?.getText();
    const first = named.find((each) => isSameListener(each) && !isAtEnd(each));
    const callee = unwrap(again.call.expression);
    const node = ts.isPropertyAccessExpression(callee) ? callee.name : callee;
    const right = first && removerOf(context, again);
    if (!first || !right) return [];
    const data = { wrong: node.getText(), right, line: lineOf(first.call) };
    return [
      { node, messageId: "addedAgain", data, suggestion: replacing(node, right), explains: [first.call, again.call] },
    ];
  });
}

/** `const listener = window.addEventListener(…)` holds nothing to remove. */
function resultRemoved(context: Context, removal: Listener, added: readonly Listener[]): CleanupFault | undefined {
  const { handler, entry } = removal;
  const [value, other] = handler && entry.hasDomOptions ? definitionsBehind(context, handler) : [];
  const listener = other
    ? undefined
    : added.find(({ call, target }) => call === value && LASTING_GLOBAL.test(target?.getText() ?? "window"));
  return (
    listener &&
    handler && {
      node: handler,
      messageId: "resultRemoved",
      data: { name: quote(handler), line: lineOf(listener.call) },
      explains: [listener.call],
      missed: isForSameEvent(context, listener, removal) ? missedBy(removal, [listener]) : undefined,
    }
  );
}

/** `matchMedia(query).removeEventListener(…)` */
function freshTarget(context: Context, removal: Listener, added: readonly Listener[]): CleanupFault | undefined {
  const { target } = removal;
  if (!target || !ts.isCallExpression(target) || !MAKES_A_TARGET.test(calleeName(target) ?? "")) return undefined;
  const listener = added.find((each) => isForSameEvent(context, each, removal));
  return (
    listener && {
      node: target,
      messageId: "freshTarget",
      data: { call: quote(target), line: lineOf(listener.call) },
      explains: [listener.call],
    }
  );
}

/** `removeResizeListener(element, this.redraw.bind(this))`: whatever the remover is, it has never seen that copy. */
export function copyGivenToRemover(call: Call): CleanupFault | undefined {
  const remover = calleeName(call) ?? "";
  const copy = call.arguments?.find((each) => ts.isCallExpression(each) && calleeName(each) === "bind");
  return copy && REMOVES_A_LISTENER.test(remover)
    ? { node: copy, messageId: "freshListener", data: { remover } }
    : undefined;
}

function mismatch(context: Context, added: Listener, removal: Listener): CleanupFault | undefined {
  const [line, explains] = [lineOf(added.call), [added.call]];
  const difference = differenceOf(context, added, removal);
  const part = difference === "event" ? "event" : "target";
  const [was, is] = [added[part], removal[part]];
  if (difference !== "capture") {
    if (!was || !is || !removal.handler || ![...definitionsBehind(context, removal.handler)].every(isDistinctFunction))
      return undefined;
    const data = { line, added: quote(was), removed: quote(is) };
    const suggestion = ts.isStringLiteral(was) || difference === "target" ? replacing(is, was.getText()) : undefined;
    return { node: is, messageId: difference === "event" ? "otherEvent" : "otherTarget", data, suggestion, explains };
  }
  const captures = capturesOf(context, added) === true;
  const { handler, options, call } = removal;
  const suggestion = options
    ? replacing(options, String(captures))
    : handler && replacing(handler, `${handler.getText()}, true`);
  return {
    node: options ?? call,
    messageId: "otherCapture",
    data: { line, capture: String(captures) },
    suggestion,
    explains,
  };
}

/** The listener was a bound copy of the function that is removed, or an arrow around it. */
function copyAdded(context: Context, removal: Listener, left: readonly Listener[]): CleanupFault | undefined {
  const { handler } = removal;
  const isCopy = (added: Listener): boolean => {
    const value = added.handler && unwrap(added.handler);
    const call = value && hasBody(value) ? soleCallOf(value.body) : undefined;
    const original =
      call?.expression ??
      (value && ts.isCallExpression(value) && calleeName(value) === "bind" ? receiverOf(value) : undefined);
    return (
      !!handler &&
      !!original &&
      !contains(added.call, removal.call) &&
      isSame(context, original, handler) &&
      isForSameEvent(context, added, removal)
    );
  };
  const copies = left.filter(isCopy);
  const [added] = copies;
  return (
    added &&
    handler && {
      node: handler,
      messageId: "copyWasAdded",
      data: { name: quote(handler), line: lineOf(added.call) },
      explains: [added.call],
      missed: missedBy(removal, copies),
    }
  );
}

function soleCallOf(body: TS.ConciseBody): TS.CallExpression | undefined {
  const [statement] = ts.isBlock(body) && body.statements.length === 1 ? body.statements : [];
  const value = statement && ts.isExpressionStatement(statement) ? statement.expression : body;
  return ts.isCallExpression(value) ? value : undefined;
}
