import type * as TS from "typescript";
import { referencesTo, variableOf } from "../../types/checker/references.ts";
import { ts } from "../../types/compiler.ts";
import { callOf, wrapped } from "../../types/syntax/calls.ts";
import { isLogical } from "../../types/syntax/expressions.ts";
import { nameOf } from "../../types/syntax/nodes.ts";
import { isAssignment } from "../../types/syntax/scopes.ts";

/**
 * Whether code asks if a value exists and does not take it for granted: it tests the value on the spot, or tests the
 * variable that holds it. `node` is an expression, or the name that a declaration gives to the value.
 */
export function isOnlyProbed(checker: TS.TypeChecker, node: TS.Node): boolean {
  if (isTested(node)) return true;
  const { parent } = wrapped(node);
  const declares = ts.isVariableDeclaration(parent) || ts.isBindingElement(parent) || ts.isImportSpecifier(parent);
  const name = declares ? parent.name : isAssignment(parent) ? variableOf(checker, parent.left) : undefined;
  return name !== undefined && ts.isIdentifier(name) && referencesTo(checker, name).some(isTested);
}

const COMPARISONS = new Set([
  ts.SyntaxKind.EqualsEqualsToken,
  ts.SyntaxKind.EqualsEqualsEqualsToken,
  ts.SyntaxKind.ExclamationEqualsToken,
  ts.SyntaxKind.ExclamationEqualsEqualsToken,
]);

function isTested(value: TS.Node): boolean {
  let node = wrapped(value);
  // The last operand is the value of the whole, so it is tested if the whole is.
  while (isLogical(node.parent) && node.parent.right === node) node = wrapped(node.parent);
  const { parent } = node;
  if (ts.isTypeOfExpression(parent) || isLogical(parent)) return true;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken;
  if (ts.isBinaryExpression(parent)) return COMPARISONS.has(parent.operatorToken.kind);
  if (ts.isIfStatement(parent)) return true;
  if (ts.isConditionalExpression(parent)) return parent.condition === node;
  if (ts.isPropertyAccessExpression(parent)) return parent.questionDotToken !== undefined;
  if (!ts.isCallExpression(parent)) return false;
  return callOf(node) ? parent.questionDotToken !== undefined : nameOf(parent.expression) === "Boolean";
}
