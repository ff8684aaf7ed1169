import { AST_NODE_TYPES } from "@typescript-eslint/types";
import type { TSESTree } from "@typescript-eslint/utils";
import * as ASTUtils from "@typescript-eslint/utils/ast-utils";
import { isMacro } from "../runtime.ts";
import { isJsx, isTypeWrapper, outcomesOf, type SourceCode, walkTree } from "../estree.ts";

/** What a constant is put before: a statement, or the expression that is an arrow function's body. */
export type Anchor = TSESTree.Node;

const ALWAYS_EVALUATES_ITS_PARTS = new Set([
  AST_NODE_TYPES.JSXElement,
  AST_NODE_TYPES.JSXFragment,
  AST_NODE_TYPES.JSXOpeningElement,
  AST_NODE_TYPES.JSXAttribute,
  AST_NODE_TYPES.JSXExpressionContainer,
  AST_NODE_TYPES.CallExpression,
]);

/** The anchor that evaluates these braces exactly once, whatever happens. */
export function anchorOf(sourceCode: SourceCode, braces: TSESTree.JSXExpressionContainer): Anchor | undefined {
  let node: TSESTree.Node = braces;
  let parent: TSESTree.Node | undefined = braces.parent;
  // An optional call ends the climb at its `ChainExpression`.
  while (parent && (ALWAYS_EVALUATES_ITS_PARTS.has(parent.type) || isTypeWrapper(parent))) {
    if (parent.type === AST_NODE_TYPES.JSXElement && isMacro(sourceCode, parent)) return undefined;
    node = parent;
    parent = node.parent;
  }
  if (parent?.type === AST_NODE_TYPES.ArrowFunctionExpression) return node;
  const statement = parent?.type === AST_NODE_TYPES.ReturnStatement ? parent : parent && declarationAround(parent);
  const block = statement?.parent.type;
  return block === AST_NODE_TYPES.BlockStatement || block === AST_NODE_TYPES.Program ? statement : undefined;
}

function declarationAround(node: TSESTree.Node): TSESTree.Statement | undefined {
  if (node.type !== AST_NODE_TYPES.VariableDeclarator) return undefined;
  const { parent } = node;
  if (parent.kind !== "const" || parent.declarations.length > 1) return undefined;
  return parent.parent.type === AST_NODE_TYPES.ExportNamedDeclaration ? parent.parent : parent;
}

/** Whether the expression has the same type in a constant as in its braces, where it may draw on the expected type. */
export function keepsItsType(sourceCode: SourceCode, { expression, parent }: TSESTree.JSXExpressionContainer): boolean {
  const isInTag =
    parent.type === AST_NODE_TYPES.JSXElement && /^[a-z][^.]*$/.test(sourceCode.getText(parent.openingElement.name));
  const takesAnyNode = isInTag || parent.type === AST_NODE_TYPES.JSXFragment;
  return outcomesOf(expression).every((outcome) => {
    if (isJsx(outcome)) return true;
    if (outcome.type === AST_NODE_TYPES.SequenceExpression || drawsOnContext(outcome)) return false;
    if (takesAnyNode) return true;
    // A generic call passes the expected type on to its arguments, and to what its callbacks return.
    let isPlain = outcome.type !== AST_NODE_TYPES.TemplateLiteral;
    walkTree(sourceCode, outcome, (node) => {
      const isCallback = ASTUtils.isFunction(node) && node.parent.type === AST_NODE_TYPES.CallExpression;
      if (drawsOnContext(node) && !isCallback && node.parent?.type !== AST_NODE_TYPES.MemberExpression) isPlain = false;
      return isPlain && !isJsx(node);
    });
    return isPlain;
  });
}

function drawsOnContext(node: TSESTree.Node): boolean {
  return (
    ASTUtils.isFunction(node) ||
    node.type === AST_NODE_TYPES.ClassExpression ||
    node.type === AST_NODE_TYPES.ObjectExpression ||
    node.type === AST_NODE_TYPES.ArrayExpression
  );
}
