import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { awaitOf, calleeName, isPromiseLink, methodCallOn, receiverOf, wrapped } from "../../../types/syntax/calls.ts";
import type { Tracer } from "./event.ts";

/** The last link of the chain that `link` is in. */
export function chainEnd(link: TS.CallExpression): TS.CallExpression {
  const next = methodCallOn(link);
  return next && isPromiseLink(next) ? chainEnd(next) : link;
}

/** Whether the resource may still be open when a promise settles in each way. */
interface StillOpen {
  readonly fulfilled: boolean;
  readonly rejected: boolean;
}

function stillOpen(node: TS.Node | undefined, closers: ReadonlySet<TS.Node>): StillOpen {
  if (!node || !ts.isCallExpression(node) || !isPromiseLink(node)) return { fulfilled: true, rejected: true };
  const before = stillOpen(receiverOf(node), closers);
  const name = calleeName(node);
  const [first, second] = node.arguments;
  if (name === "finally") return first && closers.has(first) ? { fulfilled: false, rejected: false } : before;
  const [onFulfilled, onRejected] = name === "then" ? [first, second] : [undefined, first];
  const passes = (isOpen: boolean, handler: TS.Node | undefined): boolean =>
    isOpen && !(handler && closers.has(handler));
  const afterSuccess = passes(before.fulfilled, onFulfilled);
  const afterFailure = passes(before.rejected, onRejected);
  const rethrows = onRejected === undefined || /\b(throw|reject)\b/.test(onRejected.getText());
  return {
    fulfilled: afterSuccess || (afterFailure && !rethrows),
    rejected: (afterSuccess && onFulfilled !== undefined) || (afterFailure && rethrows),
  };
}

/** Finds on which sides the chain that ends at `end` closes the resource. `closers` are its handlers that do. */
export function followChain(tracer: Tracer, end: TS.CallExpression, closers: ReadonlySet<TS.Node>): void {
  const { fulfilled, rejected } = stillOpen(end, closers);
  const awaited = awaitOf(end);
  const { parent } = wrapped(end);
  const endsHere =
    awaited !== undefined ||
    ts.isReturnStatement(parent) ||
    ts.isExpressionStatement(parent) ||
    ts.isVoidExpression(parent) ||
    ts.isArrowFunction(parent);
  if (!endsHere || (!fulfilled && !rejected)) return tracer.emit(end, { type: "keep", how: "registered" });
  if (!awaited) {
    // A handler for failures alone leaves the resource with this function.
    if (!fulfilled) tracer.emit(end, { type: "rejection" });
  } else if (!fulfilled) tracer.emit(awaited, { type: "keep" }, "after");
  else tracer.emit(awaited, { type: "keep" }, "thrown");
}
