import { AST_NODE_TYPES as Type } from "@typescript-eslint/types";
import type * as TS from "typescript";
import { ts } from "../../../lib/types/compiler.ts";

const { SyntaxKind } = ts;

/** The kinds that always become one type. */
const TYPES: Partial<Record<TS.SyntaxKind, Type>> = {
  [SyntaxKind.ArrayLiteralExpression]: Type.ArrayExpression,
  [SyntaxKind.ArrowFunction]: Type.ArrowFunctionExpression,
  [SyntaxKind.AsExpression]: Type.TSAsExpression,
  [SyntaxKind.AwaitExpression]: Type.AwaitExpression,
  [SyntaxKind.BigIntLiteral]: Type.Literal,
  [SyntaxKind.ClassExpression]: Type.ClassExpression,
  [SyntaxKind.ConditionalExpression]: Type.ConditionalExpression,
  [SyntaxKind.ElementAccessExpression]: Type.MemberExpression,
  [SyntaxKind.FalseKeyword]: Type.Literal,
  [SyntaxKind.FunctionExpression]: Type.FunctionExpression,
  [SyntaxKind.Identifier]: Type.Identifier,
  [SyntaxKind.JsxAttribute]: Type.JSXAttribute,
  [SyntaxKind.JsxElement]: Type.JSXElement,
  [SyntaxKind.JsxFragment]: Type.JSXFragment,
  [SyntaxKind.JsxSelfClosingElement]: Type.JSXElement,
  [SyntaxKind.JsxSpreadAttribute]: Type.JSXSpreadAttribute,
  [SyntaxKind.JsxText]: Type.JSXText,
  [SyntaxKind.NewExpression]: Type.NewExpression,
  [SyntaxKind.NoSubstitutionTemplateLiteral]: Type.TemplateLiteral,
  [SyntaxKind.NonNullExpression]: Type.TSNonNullExpression,
  [SyntaxKind.NullKeyword]: Type.Literal,
  [SyntaxKind.NumericLiteral]: Type.Literal,
  [SyntaxKind.ObjectLiteralExpression]: Type.ObjectExpression,
  [SyntaxKind.PostfixUnaryExpression]: Type.UpdateExpression,
  [SyntaxKind.PrivateIdentifier]: Type.PrivateIdentifier,
  [SyntaxKind.PropertyAccessExpression]: Type.MemberExpression,
  [SyntaxKind.RegularExpressionLiteral]: Type.Literal,
  [SyntaxKind.SatisfiesExpression]: Type.TSSatisfiesExpression,
  [SyntaxKind.SpreadElement]: Type.SpreadElement,
  [SyntaxKind.StringLiteral]: Type.Literal,
  [SyntaxKind.SuperKeyword]: Type.Super,
  [SyntaxKind.TaggedTemplateExpression]: Type.TaggedTemplateExpression,
  [SyntaxKind.TemplateExpression]: Type.TemplateLiteral,
  [SyntaxKind.ThisKeyword]: Type.ThisExpression,
  [SyntaxKind.TrueKeyword]: Type.Literal,
  [SyntaxKind.TypeOfExpression]: Type.UnaryExpression,
  [SyntaxKind.VoidExpression]: Type.UnaryExpression,
};

const LOGICAL = new Set([SyntaxKind.AmpersandAmpersandToken, SyntaxKind.BarBarToken, SyntaxKind.QuestionQuestionToken]);

/**
 * The type that an expression or a part of JSX has in ESTree; undefined for rare syntax. The end of an optional chain has
 * two nodes there, and `isLink` asks for the inner.
 */
export function estreeTypeOf(node: TS.Node, isLink = false): Type | undefined {
  if (!isLink && endsAChain(node)) return Type.ChainExpression;
  if (ts.isCallExpression(node))
    return node.expression.kind === SyntaxKind.ImportKeyword ? Type.ImportExpression : Type.CallExpression;
  if (ts.isJsxExpression(node)) return node.dotDotDotToken ? Type.JSXSpreadChild : Type.JSXExpressionContainer;
  if (ts.isPrefixUnaryExpression(node)) {
    const isUpdate = node.operator === SyntaxKind.PlusPlusToken || node.operator === SyntaxKind.MinusMinusToken;
    return isUpdate ? Type.UpdateExpression : Type.UnaryExpression;
  }
  if (!ts.isBinaryExpression(node)) return TYPES[node.kind];
  const { kind } = node.operatorToken;
  if (kind === SyntaxKind.CommaToken) return Type.SequenceExpression;
  if (kind >= SyntaxKind.FirstAssignment && kind <= SyntaxKind.LastAssignment) return Type.AssignmentExpression;
  return LOGICAL.has(kind) ? Type.LogicalExpression : Type.BinaryExpression;
}

/** The compiler counts the `!` of `a?.b!` as a link only if another follows. */
function endsAChain(node: TS.Node): boolean {
  return ts.isNonNullExpression(node) ? endsAChain(node.expression) : ts.isOptionalChain(node);
}
