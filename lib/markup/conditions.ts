import { AST_NODE_TYPES } from "@typescript-eslint/types";
import type { TSESTree } from "@typescript-eslint/utils";
import type * as TS from "typescript";
import type { Edit } from "../edits/text.ts";
import { definitionOf } from "../types/checker/definition.ts";
import { declarationOf } from "../types/checker/symbols.ts";
import { ts, tsutils } from "../types/compiler.ts";
import { isConst, isWrapper, memberOf, someNode, unwrap } from "../types/syntax/nodes.ts";
import { annotatedTypeOf } from "./annotated-type.ts";
import { rangeOf } from "./element.ts";
import { rendererExportOf } from "./packages.ts";
import { constantValueOf } from "./zero/paths.ts";
import { isZeroRuledOut } from "./zero/ruled-out.ts";

const MAX_HOPS = 8;
const MAY_BE_NUMBER =
  ts.TypeFlags.NumberLike |
  ts.TypeFlags.BigIntLike |
  ts.TypeFlags.Any |
  ts.TypeFlags.Unknown |
  ts.TypeFlags.Instantiable |
  ts.TypeFlags.Intersection;

/** Whether a native child is worth a question to the checker. */
export function mayHoldGuard({ type }: TSESTree.Node): boolean {
  return (
    type === AST_NODE_TYPES.Identifier ||
    type === AST_NODE_TYPES.LogicalExpression ||
    type === AST_NODE_TYPES.ConditionalExpression ||
    type === AST_NODE_TYPES.TSAsExpression
  );
}

/**
 * For each `a && b && …` whose value a child renders: the guards in it that can be a falsy number.
 * `uses` are the names of constants by which the child was reached.
 */
export function numericGuardsIn(
  checker: TS.TypeChecker,
  child: TS.Node,
  uses: readonly TS.Node[] = [],
): TS.Expression[][] {
  const chains: TS.Expression[][] = [];
  const pending = [child];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = isWrapper(next) ? unwrap(next) : next;
    if (ts.isConditionalExpression(node)) pending.push(node.whenFalse, node.whenTrue);
    const markup = ts.isIdentifier(node) ? markupNamedBy(checker, node) : undefined;
    if (markup && uses.length < MAX_HOPS) chains.push(...numericGuardsIn(checker, markup, [...uses, node]));
    if (!ts.isBinaryExpression(node)) continue;
    const operator = node.operatorToken.kind;
    if (operator === ts.SyntaxKind.QuestionQuestionToken) pending.push(node.right, node.left);
    else if (operator === ts.SyntaxKind.BarBarToken) pending.push(node.right);
    else if (operator === ts.SyntaxKind.AmpersandAmpersandToken) {
      pending.push(node.right);
      const guards = operandsOf(node.left).filter((guard) => canBeFalsyNumber(checker, guard, uses));
      if (guards.length > 0) chains.push(guards);
    }
  }
  return chains;
}

/** The value of a constant of this file that holds markup. In any other, such as `size && size * 2`, a 0 is content. */
function markupNamedBy(checker: TS.TypeChecker, name: TS.Identifier): TS.Expression | undefined {
  const value = constantValueOf(checker, name);
  const isMarkup = (node: TS.Node): boolean =>
    ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node) || ts.isTaggedTemplateExpression(node);
  return value && someNode(value, isMarkup) ? value : undefined;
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
    if (isOperation(node, ts.SyntaxKind.AmpersandAmpersandToken)) pending.push(node.right, node.left);
    else operands.push(next);
  }
  return operands;
}

function canBeFalsyNumber(checker: TS.TypeChecker, guard: TS.Expression, uses: readonly TS.Node[]): boolean {
  let node = guard;
  while (ts.isParenthesizedExpression(node) || isOperation(node, ts.SyntaxKind.BarBarToken)) {
    node = ts.isParenthesizedExpression(node) ? node.expression : node.right;
  }
  if (isNeverNumber(checker, node, 0) || !hasTypeWithZero(checker, node)) return false;
  return !isZeroRuledOut(checker, node, [node, ...uses]);
}

function hasTypeWithZero(checker: TS.TypeChecker, node: TS.Expression): boolean {
  const type = checker.getTypeAtLocation(node);
  if (type.flags & ts.TypeFlags.Any) return isPlainlyNumber(checker, node);
  const members = tsutils.unionConstituents(checker.getBaseConstraintOfType(type) ?? type);
  // `title && <h1>{title}</h1>` with a `ReactNode`: a 0 there is content, and was to be shown anyway.
  if (members.some((each) => each.flags & ts.TypeFlags.String) && members.some(tsutils.isObjectType)) return false;
  // A function that gives a count or a flag picks one by its arguments, which its type does not show.
  const call = members.some(tsutils.isTrueLiteralType) ? definitionOf(checker, node) : undefined;
  if (call && ts.isCallExpression(call) && call.arguments.length > 0) return false;
  return members.some((member) => tsutils.intersectionConstituents(member).some(holdsZero));
}

/** The cheap test that nearly every guard passes: by its operators, or by the annotations that lead to it. */
function isNeverNumber(checker: TS.TypeChecker, node: TS.Expression, hops: number): boolean {
  if (hops > MAX_HOPS) return false;
  const all = (...parts: TS.Expression[]): boolean => parts.every((part) => isNeverNumber(checker, part, hops + 1));
  if (ts.isParenthesizedExpression(node)) return all(node.expression);
  if (ts.isPrefixUnaryExpression(node)) return node.operator === ts.SyntaxKind.ExclamationToken;
  if (ts.isConditionalExpression(node)) return all(node.whenTrue, node.whenFalse);
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    if (kind >= ts.SyntaxKind.LessThanToken && kind <= ts.SyntaxKind.ExclamationEqualsEqualsToken) return true;
    if (kind === ts.SyntaxKind.BarBarToken) return all(node.right);
    const isChoice = kind === ts.SyntaxKind.AmpersandAmpersandToken || kind === ts.SyntaxKind.QuestionQuestionToken;
    return isChoice && all(node.left, node.right);
  }
  const declaration = ts.isIdentifier(node) ? declarationOf(checker, node) : undefined;
  if (declaration && ts.isVariableDeclaration(declaration) && !declaration.type && isConst(declaration)) {
    return declaration.initializer !== undefined && all(declaration.initializer);
  }
  if (ts.isCallExpression(node) && node.expression.getText() === "Boolean") return true;
  const type = annotatedTypeOf(checker, node) ?? (hops > 0 ? checker.getTypeAtLocation(node) : undefined);
  return type !== undefined && tsutils.unionConstituents(type).every(({ flags }) => !(flags & MAY_BE_NUMBER));
}

function isOperation(node: TS.Node, operator: TS.BinaryOperator): node is TS.BinaryExpression {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === operator;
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
