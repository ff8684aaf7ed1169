import { AST_NODE_TYPES } from "@typescript-eslint/types";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

export type SourceCode = Readonly<TSESLint.SourceCode>;

/** Visits `root` and its descendants in source order, without recursion. `visit` returns false to skip a subtree. */
export function walkTree(
  { visitorKeys }: SourceCode,
  root: TSESTree.Node,
  visit: (node: TSESTree.Node) => boolean,
): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (!visit(node)) continue;
    // The parser's visitor keys name the fields that hold nodes.
    const fields = node as unknown as Record<string, TSESTree.Node | (TSESTree.Node | null)[] | null | undefined>;
    const children = (visitorKeys[node.type] ?? []).flatMap((key) => fields[key] ?? []);
    for (const child of children.reverse()) if (child) pending.push(child);
  }
}

export function isTypeWrapper(
  node: TSESTree.Node,
): node is TSESTree.TSAsExpression | TSESTree.TSSatisfiesExpression | TSESTree.TSNonNullExpression {
  return (
    node.type === AST_NODE_TYPES.TSAsExpression ||
    node.type === AST_NODE_TYPES.TSSatisfiesExpression ||
    node.type === AST_NODE_TYPES.TSNonNullExpression
  );
}

/** The expressions that `root` may evaluate to. */
export function outcomesOf(root: TSESTree.Node): TSESTree.Node[] {
  const outcomes: TSESTree.Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === AST_NODE_TYPES.ConditionalExpression) pending.push(node.alternate, node.consequent);
    else if (node.type === AST_NODE_TYPES.ChainExpression || isTypeWrapper(node)) pending.push(node.expression);
    else if (node.type !== AST_NODE_TYPES.LogicalExpression) outcomes.push(node);
    else pending.push(...(node.operator === "&&" ? [node.right] : [node.right, node.left]));
  }
  return outcomes;
}

export function isJsx(node: TSESTree.Node): node is TSESTree.JSXElement | TSESTree.JSXFragment {
  return node.type === AST_NODE_TYPES.JSXElement || node.type === AST_NODE_TYPES.JSXFragment;
}

/** The `b` of `b` or `a.b`; otherwise "". */
export function lastNameOf(node: TSESTree.Expression): string {
  const last = node.type === AST_NODE_TYPES.MemberExpression ? node.property : node;
  return last.type === AST_NODE_TYPES.Identifier ? last.name : "";
}
