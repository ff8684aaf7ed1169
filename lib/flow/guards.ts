import type * as TS from "typescript";
import { ts } from "../types/compiler.ts";
import { isCall, siblingOf } from "../types/syntax/calls.ts";
import { walk } from "../types/syntax/nodes.ts";
import { isAssignment } from "../types/syntax/scopes.ts";
import { constantTruth, shortCircuitOf } from "./logic.ts";

/** A loop ends because its test changes. Unless that is a plain variable, we would not see it change. */
export function changesUnseen(subject: TS.Expression): boolean {
  const statement = ts.findAncestor(subject, ts.isStatement);
  return !ts.isIdentifier(subject) && statement !== undefined && ts.isIterationStatement(statement, false);
}

/** The names that an expression reads, or none if evaluating it twice may give two answers. */
export function namesIn(subject: TS.Expression): TS.MemberName[] {
  const nodes: TS.Node[] = [];
  walk(subject, (node) => void nodes.push(node));
  const isImpure = nodes.some((node) => isCall(node) || ts.isAwaitExpression(node) || ts.isFunctionLike(node));
  return isImpure ? [] : nodes.filter(ts.isMemberName);
}

/** The conditions around the nodes, and the flags that are set right beside them. */
export function guardsOf(guarded: Iterable<TS.Node>, region: TS.Node): TS.Node[] {
  const guards: TS.Node[] = [];
  const visited = new Set([region]);
  for (let node of guarded) {
    for (; !visited.has(node) && !ts.isSourceFile(node); node = node.parent) {
      visited.add(node);
      const { parent } = node;
      const guard = conditionOf(parent);
      if (guard && guard !== node) guards.push(guard);
      for (const sibling of [siblingOf(node, -1), siblingOf(node, 1)]) {
        const effect = sibling && ts.isExpressionStatement(sibling) ? sibling.expression : undefined;
        if (effect && isAssignment(effect) && constantTruth(effect.right) !== undefined) guards.push(effect.left);
      }
    }
  }
  return guards;
}

/** The expression that decides which of a node's other children run. */
export function conditionOf(node: TS.Node): TS.Expression | undefined {
  if (ts.isIfStatement(node) || ts.isWhileStatement(node) || ts.isDoStatement(node)) return node.expression;
  if (ts.isConditionalExpression(node) || ts.isForStatement(node)) return node.condition;
  return shortCircuitOf(node)?.left;
}
