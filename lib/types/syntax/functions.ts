import type * as TS from "typescript";
import { cachedBy } from "../cache.ts";
import { ts } from "../compiler.ts";
import { type FunctionWithBody, isAsync, wrapped } from "./calls.ts";
import { nameOf, someNode, unwrap, walk } from "./nodes.ts";

/** The `return` statements of a function itself, in source order. */
export const returnStatementsOf = cachedBy((body: FunctionWithBody): readonly TS.ReturnStatement[] => {
  const returns: TS.ReturnStatement[] = [];
  const collect = (node: TS.Node): boolean => {
    if (ts.isReturnStatement(node)) returns.push(node);
    return false;
  };
  someNode(body.body, collect, (node) => !ts.isFunctionLike(node) && !ts.isExpression(node));
  return returns.sort((a, b) => a.pos - b.pos);
});

export function resultsOf(body: FunctionWithBody): TS.Expression[] {
  if (!ts.isBlock(body.body)) return [unwrap(body.body)];
  return returnStatementsOf(body).flatMap(({ expression }) => (expression ? unwrap(expression) : []));
}

/** A function's own name, or that of the variable which it is declared with. */
export function nameOfFunction(body: TS.FunctionLikeDeclaration): string | undefined {
  const { parent } = wrapped(body);
  return nameOf(body.name ?? (ts.isVariableDeclaration(parent) ? parent.name : undefined));
}

/** Whether nothing runs in a function after `node`. */
export function isLastIn(body: TS.Node, node: TS.Node): boolean {
  const { parent } = node;
  if (parent === body) return true;
  return (
    (ts.isIfStatement(parent) || (ts.isBlock(parent) && parent.statements.at(-1) === node)) && isLastIn(body, parent)
  );
}

/** The `await` expressions of a function itself, in source order. */
export const awaitsIn = cachedBy((body: FunctionWithBody): readonly TS.AwaitExpression[] => {
  const awaits: TS.AwaitExpression[] = [];
  if (!isAsync(body)) return awaits;
  walk(body.body, (node) => {
    if (ts.isAwaitExpression(node)) awaits.push(node);
    return !ts.isFunctionLike(node);
  });
  return awaits;
});
