import type * as TS from "typescript";
import { variableOf } from "../../../types/checker/references.ts";
import { typeOf } from "../../../types/checker/signatures.ts";
import { ts, tsutils } from "../../../types/compiler.ts";
import { type Call, calleeName, type FunctionWithBody, hasBody, isCall, wrapped } from "../../../types/syntax/calls.ts";
import { isLastIn, nameOfFunction, resultsOf } from "../../../types/syntax/functions.ts";
import { memberOf, nameOf, unwrap } from "../../../types/syntax/nodes.ts";
import { containerOf, contains } from "../../../types/syntax/scopes.ts";
import type { Context } from "../../model/context.ts";
import { lineOf, quote } from "../../wording/quote.ts";
import type { Duty } from "../duties/duty.ts";
import type { Coverage } from "../judge/coverage.ts";
import { hookOf } from "../owners/hooks.ts";
import { traceOf } from "../owners/triggers.ts";
import { placeOf } from "../values/places.ts";
import { type CleanupFault, prefixing, replacing } from "./fault.ts";

function returnsItsCleanup(context: Context, body: TS.Node): body is FunctionWithBody {
  return hookOf(context, body)?.effect?.endedBy === "returning";
}

/** A function that would end a duty, and that nothing will ever call. */
export function discardedCleanup(context: Context, { start }: Duty, { discarded }: Coverage): CleanupFault | undefined {
  if (!discarded || discarded.node.getSourceFile() !== context.file) return undefined;
  const { node, by, where } = discarded;
  const explains = [start];
  if (by) {
    const data = { caller: by, line: lineOf(start), remedy: discarded.remedy ?? "Run it where the owner ends" };
    return where
      ? { node: headOf(node), messageId: "notHeard", data: { ...data, where }, explains }
      : { node: headOf(node), messageId: "resultIgnored", data, explains };
  }
  const isBare = ts.isExpressionStatement(node.parent) && !ts.isCallExpression(unwrap(node.parent.expression));
  if (!isBare) return undefined;
  const container = containerOf(node);
  const isLast = ts.isBlock(node.parent.parent) && node.parent.parent.statements.at(-1) === node.parent;
  const suggestion = isLast && returnsItsCleanup(context, container) ? prefixing(node, "return ") : undefined;
  return { node: headOf(node), messageId: "notReturned", suggestion, explains };
}

/** Underlining a whole function would hide the code that the message is about. */
function headOf(node: TS.Node): TS.Node {
  return ts.isArrowFunction(node) ? node.equalsGreaterThanToken : node;
}

/** `return clearInterval(id)` ends it at once, and `return () => unsubscribe` never does. */
export function misreturnedCleanup(context: Context, { start, fate, family }: Duty): CleanupFault | undefined {
  const effect = containerOf(start);
  if (!returnsItsCleanup(context, effect)) return undefined;
  const results = resultsOf(effect).filter(({ pos }) => pos >= start.end);
  const early = results.find(
    (result) =>
      ts.isCallExpression(result) && fate.endings.some((each) => each === result || each === result.expression),
  );
  const isLast = early && ts.isBlock(effect.body) && early.parent === effect.body.statements.at(-1);
  if (early && isLast && results.length === 1)
    return {
      node: early,
      messageId: "calledAtOnce",
      data: { call: quote(early) },
      suggestion: prefixing(early, "() => "),
      explains: [start],
    };
  const [holder] = fate.kept;
  const named = results
    .map((result) => (hasBody(result) && !ts.isBlock(result.body) ? result.body : undefined))
    .find((body) => body?.getText() === holder?.node.getText());
  if (!named || family !== "subscription" || fate.endings.length > 0) return undefined;
  const isFunction = typeOf(context.checker, named).getCallSignatures().length > 0 || /^un/.test(named.getText());
  return isFunction
    ? {
        node: named,
        messageId: "notCalled",
        data: { name: quote(named) },
        suggestion: replacing(named, `${named.getText()}()`),
        explains: [start],
      }
    : undefined;
}

/** A hook that wraps an effect, and throws away the cleanup that its caller's callback returns. */
export function droppedCleanup(context: Context, call: Call): CleanupFault | undefined {
  const statement = wrapped(call).parent;
  if (call.arguments?.length !== 0 || !ts.isExpressionStatement(statement) || !ts.isIdentifier(call.expression))
    return undefined;
  const effect = containerOf(call);
  const wrapper = ts.isSourceFile(effect) ? effect : containerOf(effect);
  if (!hasBody(wrapper) || nameOf(wrapper.parameters[0]?.name) !== calleeName(call)) return undefined;
  const parameter = variableOf(context.checker, call.expression)?.parent;
  if (!parameter || !contains(wrapper, parameter) || !returnsItsCleanup(context, effect)) return undefined;
  const [signature] = typeOf(context.checker, call.expression).getCallSignatures();
  const name = nameOfFunction(wrapper) ?? "";
  const mayReturnOne = signature
    ? tsutils.unionConstituents(signature.getReturnType()).some((each) => each.getCallSignatures().length > 0)
    : /^use\w*Effect/.test(name);
  if (!mayReturnOne) return undefined;
  const suggestion = isLastIn(effect, statement) ? prefixing(statement, "return ") : undefined;
  return { node: call, messageId: "cleanupDropped", data: { name: calleeName(call) ?? "" }, suggestion };
}

/** `const id = timer.current; return () => clearTimeout(id)`, in an effect that runs before anything has set the ref. */
export function readTooEarly(context: Context, { start, fate }: Duty, { atEnd }: Coverage): CleanupFault | undefined {
  const ref = fate.kept.find(({ place, inBag }) => place.path.join() === "current" && !inBag);
  const value = atEnd && (isCall(atEnd) ? (atEnd.arguments?.[0] ?? atEnd.expression) : memberOf(atEnd)?.object);
  const copy = ref && value && variableOf(context.checker, value)?.parent;
  const read = copy && ts.isVariableDeclaration(copy) ? copy.initializer : undefined;
  if (!read || placeOf(context, read)?.key !== ref?.place.key) return undefined;
  const effect = containerOf(read);
  const hook = hookOf(context, effect);
  const { triggers } = traceOf(context, start);
  const isSetLater = triggers.length > 0 && triggers.every(({ type }) => type === "event");
  if (hook?.runs !== "effect" || hook.reruns || !isSetLater) return undefined;
  return { node: read, messageId: "readTooEarly", data: { name: quote(read), line: lineOf(start) }, explains: [start] };
}
