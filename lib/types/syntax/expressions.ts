import type * as TS from "typescript";
import { ts } from "../compiler.ts";
import { unwrap } from "./nodes.ts";

/** `undefined` or `null`, written out. */
export function isNullish(expression: TS.Expression): boolean {
  const value = unwrap(expression);
  return value.kind === ts.SyntaxKind.NullKeyword || isUndefined(value);
}

export function isUndefined(expression: TS.Expression): boolean {
  const value = unwrap(expression);
  return ts.isVoidExpression(value) || (ts.isIdentifier(value) && value.text === "undefined");
}

/** The values that a `?:`, `??`, `||` or `&&` chooses between. */
export function branchesOf(expression: TS.Expression): TS.Expression[] {
  const branches: TS.Expression[] = [];
  const pending = [expression];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = unwrap(next);
    if (ts.isConditionalExpression(node)) pending.push(node.whenFalse, node.whenTrue);
    else if (!isLogical(node)) branches.push(node);
    else if (node.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken) pending.push(node.right);
    else pending.push(node.right, node.left);
  }
  return branches;
}

const LOGICAL = new Set([
  ts.SyntaxKind.AmpersandAmpersandToken,
  ts.SyntaxKind.BarBarToken,
  ts.SyntaxKind.QuestionQuestionToken,
]);

export function isLogical(
  node: TS.Node,
): node is TS.BinaryExpression & { operatorToken: { kind: TS.LogicalOperator | TS.SyntaxKind.QuestionQuestionToken } } {
  return ts.isBinaryExpression(node) && LOGICAL.has(node.operatorToken.kind);
}

/** The value of `key: value` or `key` in an object literal. */
export function valueOfProperty(property: TS.ObjectLiteralElementLike): TS.Expression | undefined {
  if (ts.isPropertyAssignment(property)) return property.initializer;
  return ts.isShorthandPropertyAssignment(property) ? property.name : undefined;
}
