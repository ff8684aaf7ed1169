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

export function isNullish(node: TS.Node): boolean {
  const isUndefined = ts.isIdentifier(node) && node.text === "undefined";
  return isUndefined || node.kind === ts.SyntaxKind.NullKeyword;
}

/** Whether a literal is truthy. */
export function constantTruth(node: TS.Node): boolean | undefined {
  if (node.kind === ts.SyntaxKind.TrueKeyword) return true;
  if (node.kind === ts.SyntaxKind.FalseKeyword || isNullish(node)) return false;
  if (ts.isNumericLiteral(node)) return Number(node.text) !== 0;
  return ts.isStringLiteralLike(node) ? node.text !== "" : undefined;
}
