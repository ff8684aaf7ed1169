import { AST_NODE_TYPES } from "@typescript-eslint/types";
import type { TSESTree } from "@typescript-eslint/utils";
import { isTypeWrapper, lastNameOf } from "../estree.ts";

/** The part of a flag's name that says it is one. */
const FLAG_PREFIX = /^(?:is|are|has|can|will|with|enable|allow|show|display|should(?:Show|Render|Display)?)(?=[A-Z])/;
/** Members that say nothing without their object. */
const MERE_MEMBERS = /^(?:length|size|current|value|data|id|)$/;

/** What the operands of a condition are about, the most telling first: "undo" for `canUndo`, "no rows" for `!rows.length`. */
export function conditionWordsOf(test: TSESTree.Node): string[] {
  const positive: string[] = [];
  const negative: string[] = [];
  const pending = [test];
  // The last operand comes first, as earlier ones mostly guard it.
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === AST_NODE_TYPES.LogicalExpression) pending.push(node.left, node.right);
    else {
      const { subject, isNegated } = claimOf(node);
      const words = subject?.replace(FLAG_PREFIX, "");
      if (!words || words.length < 2) continue;
      const isState = /^(?:is|are|can)[A-Z]|(?:ed|ing|able|[oO]nly|[oO]pen)$/.test(subject ?? "");
      if (isNegated) negative.push(`${isState ? "not" : "no"} ${words}`);
      else positive.push(words);
    }
  }
  return [...positive, ...negative];
}

function claimOf(operand: TSESTree.Node): { subject: string | undefined; isNegated: boolean } {
  let [node, isNegated] = [operand, false];
  for (; node.type === AST_NODE_TYPES.UnaryExpression; node = node.argument)
    isNegated = isNegated !== (node.operator === "!");
  if (node.type !== AST_NODE_TYPES.BinaryExpression) return { subject: subjectOf(node), isNegated };
  const { left, operator, right } = node;
  isNegated = isNegated !== operator.startsWith("!");
  const value = right.type === AST_NODE_TYPES.Literal ? right.value : lastNameOf(right);
  const isEquality = /^[=!]=/.test(operator);
  if (
    (isEquality && !value && value !== "") ||
    value === "undefined" ||
    (isEquality && right.type === AST_NODE_TYPES.Literal && value === "")
  ) {
    return { subject: subjectOf(left), isNegated: !isNegated };
  }
  // `mode === "rename"` and `kind === Kind.Rename` are about their value.
  const isCase = right.type === AST_NODE_TYPES.Literal || /^[A-Z]/.test(String(value));
  const namesCase = isEquality && typeof value === "string" && isCase && left.type !== AST_NODE_TYPES.UnaryExpression;
  return {
    subject: namesCase ? value : subjectOf(left.type === AST_NODE_TYPES.UnaryExpression ? left.argument : left),
    isNegated,
  };
}

/** The name that an expression is about: `error` in `page.error`, `rows` in `rows.filter(…).map(…)`. */
export function subjectOf(root: TSESTree.Node): string | undefined {
  for (let node = root; ;) {
    if (node.type === AST_NODE_TYPES.Identifier) return node.name;
    if (node.type === AST_NODE_TYPES.ChainExpression || isTypeWrapper(node)) node = node.expression;
    else if (node.type === AST_NODE_TYPES.CallExpression) {
      const [argument] = node.arguments;
      if (FLAG_PREFIX.test(lastNameOf(node.callee)) && lastNameOf(node.callee) !== "isArray")
        return lastNameOf(node.callee);
      const isBuiltIn = /^(?:Boolean|isArray|keys|values|entries)$/.test(lastNameOf(node.callee));
      node = isBuiltIn && argument ? argument : node.callee;
    } else if (node.type !== AST_NODE_TYPES.MemberExpression) return undefined;
    else if (isMethod(node) || node.computed || MERE_MEMBERS.test(lastNameOf(node))) node = node.object;
    else return lastNameOf(node);
  }
}

const isMethod = (node: TSESTree.MemberExpression): boolean =>
  node.parent.type === AST_NODE_TYPES.CallExpression && node.parent.callee === node;
