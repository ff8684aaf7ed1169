import type * as TS from "typescript";
import { referencesTo } from "../../../types/checker/references.ts";
import { returnsPromise } from "../../../types/checker/signatures.ts";
import { ts } from "../../../types/compiler.ts";
import { type Call, isCall, isPromiseLink, methodCallOn, receiverOf, wrapped } from "../../../types/syntax/calls.ts";
import { containerOf } from "../../../types/syntax/scopes.ts";
import { returnPoint } from "./emit.ts";
import type { Tracer } from "./event.ts";

/**
 * Follows the promise of a call that needs the resource, to find whether it leaves the function unawaited.
 * `floatingIsUnsafe` says that a close would cut the work short even if nobody reads its result.
 */
export function followWork(tracer: Tracer, call: Call, floatingIsUnsafe: boolean): void {
  const { checker } = tracer.project;
  const carriers = carriersOf(checker, tracer.subject.kind.inferred ? call : endOfBuilder(checker, call));
  const expression = carriers.at(-1) ?? call;
  const { parent } = expression;
  const isReturned = ts.isReturnStatement(parent) || ts.isArrowFunction(parent);
  const isFloating = floatingIsUnsafe && (ts.isExpressionStatement(parent) || ts.isVoidExpression(parent));
  if (!isReturned && !isFloating) return;
  if (!carriers.some((node) => isCall(node) && (isPromiseLink(node) || returnsPromise(checker, node)))) return;
  if (isReturned)
    tracer.emit(returnPoint(expression), { type: "return", what: "promise", path: [], expression }, "after");
  else tracer.emit(expression, { type: "detach", what: "promise", expression }, "after");
}

/** `client.db().collection().findOne()` is one piece of work. */
function endOfBuilder(checker: TS.TypeChecker, call: Call): Call {
  let last = call;
  for (let next = methodCallOn(last); next && !returnsPromise(checker, last); next = methodCallOn(last)) last = next;
  return last;
}

/** The expressions that carry a call's result outwards, until one is awaited or used in another way. */
function carriersOf(checker: TS.TypeChecker, call: Call): TS.Expression[] {
  const carriers: TS.Expression[] = [];
  for (let node: TS.Expression | undefined = call; node && !carriers.includes(node);) {
    carriers.push(node);
    const outer = wrapped(node);
    if (ts.isExpression(outer) && outer !== node) carriers.push(outer);
    node = nextCarrier(checker, outer);
  }
  return carriers;
}

function nextCarrier(checker: TS.TypeChecker, node: TS.Node): TS.Expression | undefined {
  const { parent } = node;
  const link = methodCallOn(node);
  if (isPromiseLink(link)) return link;
  if (ts.isArrayLiteralExpression(parent) || (ts.isConditionalExpression(parent) && parent.condition !== node))
    return parent;
  if (ts.isCallExpression(parent)) return receiverOf(parent)?.getText() === "Promise" ? parent : undefined;
  if (!ts.isVariableDeclaration(parent) || !ts.isIdentifier(parent.name)) return undefined;
  const [only, other] = referencesTo(checker, parent.name);
  return only && !other && containerOf(only) === containerOf(parent) ? only : undefined;
}
