import type * as TS from "typescript";
import { ts } from "../types/compiler.ts";

/** An operator that may skip its right side. `??` counts as `||`: the values we follow are objects and flags. */
export interface ShortCircuit {
  readonly left: TS.Expression;
  readonly right: TS.Expression;
  readonly goesOnIfTruthy: boolean;
  readonly assigns: boolean;
}

export function shortCircuitOf(node: TS.Node): ShortCircuit | undefined {
  if (!ts.isBinaryExpression(node)) return undefined;
  const operator = ts.tokenToString(node.operatorToken.kind) ?? "";
  if (!/^(&&|\|\||\?\?)/.test(operator)) return undefined;
  const { left, right } = node;
  return { left, right, goesOnIfTruthy: operator.startsWith("&"), assigns: operator.endsWith("=") };
}

/** Whether a literal is truthy. Minifiers write `true` as `!0`. */
export function constantTruth(node: TS.Node): boolean | undefined {
  if (
    ts.isPrefixUnaryExpression(node) &&
    node.operator === ts.SyntaxKind.ExclamationToken &&
    ts.isNumericLiteral(node.operand)
  )
    return !constantTruth(node.operand);
  if (node.kind === ts.SyntaxKind.TrueKeyword) return true;
  if (node.kind === ts.SyntaxKind.FalseKeyword || node.kind === ts.SyntaxKind.NullKeyword) return false;
  if (ts.isIdentifier(node)) return node.text === "undefined" ? false : undefined;
  if (ts.isNumericLiteral(node)) return Number(node.text) !== 0;
  return ts.isStringLiteralLike(node) ? node.text !== "" : undefined;
}
