import type * as TS from "typescript";
import { testOf } from "../../../flow/predicate.ts";
import { ts } from "../../../types/compiler.ts";
import { unwrap } from "../../../types/syntax/nodes.ts";

/** What comparing an open resource with anything else gives. It is a fresh object, or a descriptor above zero. */
const COMPARISONS = new Map([
  ["==", false],
  ["===", false],
  ["!=", true],
  ["!==", true],
  [">", true],
  [">=", true],
  ["<", false],
  ["<=", false],
  ["instanceof", true],
]);

/** The outcome of a condition about a value that is known to be the resource, such as `if (handle)` or `fd !== -1`. */
export function outcomeOf(condition: TS.Expression, isHeld: (value: TS.Expression) => boolean): boolean | undefined {
  const { subject, equals, negated } = testOf(condition);
  if (isHeld(subject)) return (equals === undefined) !== negated;
  if (ts.isTypeOfExpression(subject) && isHeld(rootOf(subject.expression))) return !negated;
  const node = unwrap(condition);
  if (!ts.isBinaryExpression(node)) return undefined;
  const [isLeft, isRight] = [isHeld(unwrap(node.left)), isHeld(unwrap(node.right))];
  const operator = node.operatorToken.getText();
  if (operator === "in") return isRight && /close|dispose/i.test(node.left.getText()) ? true : undefined;
  if (isLeft && isRight) return operator.startsWith("=");
  return isLeft || (isRight && operator.includes("==")) ? COMPARISONS.get(operator) : undefined;
}

/** `typeof handle.close === "function"` asks about `handle`. */
function rootOf(node: TS.Expression): TS.Expression {
  const value = unwrap(node);
  return ts.isPropertyAccessExpression(value) || ts.isElementAccessExpression(value) ? unwrap(value.expression) : value;
}
