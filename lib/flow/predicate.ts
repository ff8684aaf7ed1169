import type * as TS from "typescript";
import { ts } from "../types/compiler.ts";
import { isWrapper, unwrap } from "../types/syntax/nodes.ts";
import { isAssignment } from "../types/syntax/scopes.ts";
import { constantTruth, shortCircuitOf } from "./logic.ts";

/** A condition in a normal form: `x`, `!!x`, `x != null` and `typeof x !== "undefined"` all test `x`. */
export interface Test {
  readonly subject: TS.Expression;
  /** The string or number that the subject is compared with. Otherwise it is tested for being set. */
  readonly equals?: string;
  readonly negated: boolean;
  /** The same for conditions that ask the same question. */
  readonly key: string;
}

export function testOf(condition: TS.Expression, negated = false): Test {
  const node = unwrap(condition);
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken) {
    return testOf(node.operand, !negated);
  }
  if (isAssignment(node)) return testOf(node.left, negated);
  const operator = ts.isBinaryExpression(node) ? node.operatorToken.getText() : "";
  if (!ts.isBinaryExpression(node) || !/^[!=]==?$/.test(operator))
    return { subject: node, negated, key: node.getText() };

  const differs = operator.startsWith("!") !== negated;
  const [left, right] = [unwrap(node.left), unwrap(node.right)];
  const [subject, other] = constantTruth(left) === undefined ? [left, right] : [right, left];
  const constant = constantTruth(other);
  if (constant === undefined) return { subject: node, negated: differs, key: `${left.getText()} = ${right.getText()}` };
  if (!ts.isLiteralExpression(other)) return testOf(subject, constant === differs);
  if (ts.isTypeOfExpression(subject) && other.text === "undefined") return testOf(subject.expression, !differs);
  return { subject, equals: other.text, negated: differs, key: `${subject.getText()} = "${other.text}"` };
}

/** The test that a name takes part in, were it read as a condition. */
export function testAround(name: TS.Node): Test {
  let node = name;
  const isOperand = ({ parent }: TS.Node): boolean =>
    isWrapper(parent) ||
    ts.isPropertyAccessExpression(parent) ||
    ts.isElementAccessExpression(parent) ||
    ts.isTypeOfExpression(parent) ||
    (ts.isBinaryExpression(parent) && !isAssignment(parent) && !shortCircuitOf(parent));
  while (isOperand(node)) node = node.parent;
  // An identifier or a private name, or one of the expressions above.
  return testOf(node as TS.Expression);
}

/** The tests that `&&`, `||` and `!` join in a condition. */
export function testsIn(condition: TS.Node): Test[] {
  const tests: Test[] = [];
  const pending = ts.isExpression(condition) ? [condition] : [];
  for (const part of pending) {
    const joined = shortCircuitOf(unwrap(part));
    const test = joined ? undefined : testOf(part);
    const logic = joined ?? (test && shortCircuitOf(test.subject));
    if (logic) pending.push(logic.left, logic.right);
    else if (test) tests.push(test);
  }
  return tests;
}
