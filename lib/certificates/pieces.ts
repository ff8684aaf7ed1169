import type * as TS from "typescript";
import { functionOf } from "../types/checker/definition.ts";
import { importOf } from "../types/checker/origin.ts";
import { returnsOf, sourceOf, textOf } from "../types/checker/trace.ts";
import { ts } from "../types/compiler.ts";
import { memberOf, unwrap } from "../types/syntax/nodes.ts";
import { apiOf } from "./apis.ts";

/** A part of a string that is put together: fixed text, or a value. */
export type Piece = string | TS.Expression;

/** The parts of a template or a chain of `+`, in order. Anything else is its own only part. */
export function piecesOf(checker: TS.TypeChecker, expression: TS.Expression): Piece[] {
  const pieces: Piece[] = [];
  const pending: Piece[] = [expression];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const node = typeof next === "string" ? next : unwrap(next);
    if (typeof node === "string") {
      const last = pieces.at(-1);
      if (typeof last === "string") pieces[pieces.length - 1] = last + node;
      else if (node) pieces.push(node);
    } else if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken) {
      pending.push(node.right, node.left);
    } else if (ts.isTemplateExpression(node)) {
      for (const span of node.templateSpans.toReversed()) pending.push(span.literal.text, span.expression);
      pending.push(node.head.text);
    } else {
      const text = isLineEnd(checker, node) ? "\n" : textOf(checker, node);
      if (text === undefined) pieces.push(node);
      else pending.push(text);
    }
  }
  return pieces;
}

function isLineEnd(checker: TS.TypeChecker, node: TS.Expression): boolean {
  const origin = importOf(checker, node);
  return origin?.module === "os" && origin.path.join() === "EOL";
}

/** The receiver and arguments of `receiver.name(…)`. */
export function methodCall(
  node: TS.Node,
  name: string,
): { receiver: TS.Expression; args: readonly TS.Expression[] } | undefined {
  if (!ts.isCallExpression(node)) return undefined;
  const member = memberOf(node.expression);
  return member?.name === name ? { receiver: member.object, args: node.arguments } : undefined;
}

/** Conversions can form a cycle in half-typed code. */
const MAX_CONVERSIONS = 8;

/** Where a value was made, before `Buffer.from` or `toString` changed its wrapping. */
export function unconverted(checker: TS.TypeChecker, expression: TS.Expression): TS.Expression {
  let source = sourceOf(checker, expression);
  for (let count = 0; count < MAX_CONVERSIONS && ts.isCallExpression(source); count++) {
    const isBuffer = /^(global|buffer)\.Buffer\.from$/.test(apiOf(checker, source));
    const inner = isBuffer ? source.arguments[0] : methodCall(source, "toString")?.receiver;
    if (!inner) break;
    source = sourceOf(checker, inner);
  }
  return source;
}

/** The path that a node reads a file from. */
export function pathRead(checker: TS.TypeChecker, node: TS.Node): TS.Expression | undefined {
  return ts.isCallExpression(node) && /^fs(-extra)?\.readFile(Sync)?$/.test(apiOf(checker, node))
    ? node.arguments[0]
    : undefined;
}

/** What the callback of `items.map(…)` returns. */
export function mappedValuesOf(checker: TS.TypeChecker, list: TS.Expression): TS.Expression[] | undefined {
  const [mapper] = methodCall(list, "map")?.args ?? [];
  const body = mapper && functionOf(checker, mapper);
  return body && returnsOf(body).filter(ts.isExpression);
}
