import { AST_NODE_TYPES, type TSESTree } from "@typescript-eslint/utils";
import type * as TS from "typescript";
import { ts, tsutils } from "../types/compiler.ts";
import { declarationOf } from "../types/origin.ts";
import { isWrapper, memberOf, unwrap } from "../types/syntax.ts";
import { type Edit, rangeOf } from "./element.ts";
import { rendererExportOf } from "./packages.ts";

/** Whether a native child is worth a question to the checker. */
export function mayHoldGuard({ type }: TSESTree.Node): boolean {
  return (
    type === AST_NODE_TYPES.LogicalExpression ||
    type === AST_NODE_TYPES.ConditionalExpression ||
    type === AST_NODE_TYPES.TSAsExpression
  );
}

/** For each `a && b && …` whose value a child renders: the guards in it that can be a falsy number. */
export function numericGuardsIn(checker: TS.TypeChecker, child: TS.Node): TS.Expression[][] {
  const chains: TS.Expression[][] = [];
  const pending = [child];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = isWrapper(next) ? unwrap(next) : next;
    if (ts.isConditionalExpression(node)) pending.push(node.whenFalse, node.whenTrue);
    if (!ts.isBinaryExpression(node)) continue;
    const operator = node.operatorToken.kind;
    if (operator === ts.SyntaxKind.QuestionQuestionToken) pending.push(node.right, node.left);
    else if (operator === ts.SyntaxKind.BarBarToken) pending.push(node.right);
    else if (operator === ts.SyntaxKind.AmpersandAmpersandToken) {
      pending.push(node.right);
      const guards = operandsOf(node.left).filter((guard) => canBeFalsyNumber(checker, guard));
      if (guards.length > 0) chains.push(guards);
    }
  }
  return chains;
}

/** Puts `!!` before a guard, which keeps its narrowing. */
export function toBoolean(guard: TS.Expression): Edit {
  const code = guard.getText();
  return { range: rangeOf(guard), text: ts.isBinaryExpression(guard) ? `!!(${code})` : `!!${code}` };
}

function operandsOf(chain: TS.Expression): TS.Expression[] {
  const operands: TS.Expression[] = [];
  const pending = [chain];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = ts.isParenthesizedExpression(next) ? next.expression : next;
    const isAnd = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken;
    if (isAnd) pending.push(node.right, node.left);
    else operands.push(next);
  }
  return operands;
}

function canBeFalsyNumber(checker: TS.TypeChecker, guard: TS.Expression): boolean {
  let node = guard;
  while (ts.isParenthesizedExpression(node)) node = node.expression;
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken) return false;
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    if (kind === ts.SyntaxKind.BarBarToken) return canBeFalsyNumber(checker, node.right);
    if (kind >= ts.SyntaxKind.LessThanToken && kind <= ts.SyntaxKind.ExclamationEqualsEqualsToken) return false;
  }
  const type = checker.getTypeAtLocation(node);
  if (type.flags & ts.TypeFlags.Any) return isPlainlyNumber(checker, node);
  const members = tsutils.unionConstituents(checker.getBaseConstraintOfType(type) ?? type);
  // `title && <h1>{title}</h1>` with a `ReactNode`: a 0 there is content, and was to be shown anyway.
  const isContent = members.some((each) => each.flags & ts.TypeFlags.String) && members.some(tsutils.isObjectType);
  return !isContent && members.some((member) => tsutils.intersectionConstituents(member).some(holdsZero));
}

function holdsZero(type: TS.Type): boolean {
  if (type.isNumberLiteral()) return type.value === 0;
  if (tsutils.isBigIntLiteralType(type)) return type.value.base10Value === "0";
  return tsutils.isTypeFlagSet(type, ts.TypeFlags.NumberLike | ts.TypeFlags.BigInt);
}

/** What plain JavaScript shows to be a number: `items.length`, or the state of `useState(0)`. */
function isPlainlyNumber(checker: TS.TypeChecker, node: TS.Expression): boolean {
  if (memberOf(node)?.name === "length") return true;
  const declaration = ts.isIdentifier(node) ? declarationOf(checker, node) : undefined;
  if (declaration && ts.isVariableDeclaration(declaration)) {
    return !declaration.type && memberOf(declaration.initializer ?? declaration)?.name === "length";
  }
  if (!declaration || !ts.isBindingElement(declaration)) return false;
  if (declaration.initializer) return ts.isNumericLiteral(declaration.initializer);
  const { initializer: call } = declaration.parent.parent;
  if (declaration.parent.elements[0] !== declaration || !call || !ts.isCallExpression(call)) return false;
  const [initial] = call.arguments;
  return !!initial && ts.isNumericLiteral(initial) && rendererExportOf(checker, call.expression)?.name === "useState";
}
