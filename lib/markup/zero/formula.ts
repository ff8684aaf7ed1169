import type * as TS from "typescript";
import { ts } from "../../types/compiler.ts";
import { isNullish } from "../../types/syntax/expressions.ts";
import { unwrap } from "../../types/syntax/nodes.ts";
import { constantValueOf, pathOf } from "./paths.ts";

/** A condition, given that one value is 0. A text is a question that this does not settle; `undefined`, any other. */
export type Formula =
  | boolean
  | string
  | undefined
  | { readonly not: Formula }
  | { readonly operator: "&&" | "||"; readonly left: Formula; readonly right: Formula };

const MAX_HOPS = 4;

/** How `left` compares with `right`, by the sign of their difference. */
const COMPARISONS = new Map<string, (difference: number) => boolean>([
  ["<", (difference) => difference < 0],
  ["<=", (difference) => difference <= 0],
  [">", (difference) => difference > 0],
  [">=", (difference) => difference >= 0],
  ["==", (difference) => difference === 0],
  ["===", (difference) => difference === 0],
]);

/** What is left of a condition where the value at the path `zero` is 0. */
export function formulaOf(checker: TS.TypeChecker, condition: TS.Expression, zero: string, hops = 0): Formula {
  const node = unwrap(condition);
  const partOf = (part: TS.Expression): Formula => formulaOf(checker, part, zero, hops);
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken) {
    return { not: partOf(node.operand) };
  }
  if (ts.isCallExpression(node) && node.expression.getText() === "Boolean" && node.arguments[0]) {
    return partOf(node.arguments[0]);
  }
  if (ts.isBinaryExpression(node)) {
    const operator = node.operatorToken.getText();
    if (operator === "&&" || operator === "||") return { operator, left: partOf(node.left), right: partOf(node.right) };
    const comparison = comparisonOf(checker, node, operator.replace(/^!/, "="), zero);
    return operator.startsWith("!") ? { not: comparison } : comparison;
  }
  const path = pathOf(checker, node);
  if (path === zero) return false;
  if (holds(path, zero)) return true;
  const value = hops < MAX_HOPS ? constantValueOf(checker, node) : undefined;
  const isCondition = value && (ts.isBinaryExpression(unwrap(value)) || /^(?:!|Boolean\()/.test(value.getText()));
  return (isCondition ? formulaOf(checker, value, zero, hops + 1) : undefined) ?? path;
}

/** Whether `path` leads to an object that has the 0 in it, and so is there. */
const holds = (path: string | undefined, zero: string): boolean => path !== undefined && zero.startsWith(`${path}.`);

function comparisonOf(checker: TS.TypeChecker, node: TS.BinaryExpression, operator: string, zero: string): Formula {
  const compare = COMPARISONS.get(operator);
  if (!compare) return undefined;
  const sides = [node.left, node.right].map(unwrap);
  const paths = sides.map((side) =>
    ts.isLiteralExpression(side) || isNullish(side) ? side.getText() : pathOf(checker, withoutFallback(side)),
  );
  const [left, right] = sides.map((side, index) => (paths[index] === zero ? 0 : numberOf(checker, side)));
  if (left !== undefined && right !== undefined) return compare(left - right);
  const isThere = paths.some((path) => path === zero || holds(path, zero));
  if (isThere && operator.startsWith("=") && sides.some(isNullish)) return false;
  return paths.includes(undefined) ? undefined : paths.join(` ${operator} `);
}

/** `(rows?.length ?? 0)` is 0 where the length is. */
function withoutFallback(node: TS.Expression): TS.Expression {
  const hasFallback =
    ts.isBinaryExpression(node) && /^(?:\?\?|\|\|)$/.test(node.operatorToken.getText()) && node.right.getText() === "0";
  return hasFallback ? node.left : node;
}

function numberOf(checker: TS.TypeChecker, node: TS.Expression): number | undefined {
  const value = constantValueOf(checker, node) ?? node;
  return ts.isNumericLiteral(value) || ts.isBigIntLiteral(value) ? Number.parseFloat(value.text) : undefined;
}
