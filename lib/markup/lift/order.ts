import { AST_NODE_TYPES } from "@typescript-eslint/types";
import type { TSESTree } from "@typescript-eslint/utils";
import * as ASTUtils from "@typescript-eslint/utils/ast-utils";
import type * as TS from "typescript";
import type { RuleContext } from "../../rule/create-rule.ts";
import { cachedBy } from "../../types/cache.ts";
import { ts } from "../../types/compiler.ts";
import { semanticsOf } from "../../types/semantics.ts";
import type { Anchor } from "./anchor.ts";
import { lastNameOf, type SourceCode, walkTree } from "../estree.ts";
import { contentsOf } from "../../types/programs/contents.ts";

const CALLS = new Set([
  AST_NODE_TYPES.CallExpression,
  AST_NODE_TYPES.NewExpression,
  AST_NODE_TYPES.TaggedTemplateExpression,
  AST_NODE_TYPES.ImportExpression,
]);
const WRITES = new Set([
  AST_NODE_TYPES.AssignmentExpression,
  AST_NODE_TYPES.UpdateExpression,
  AST_NODE_TYPES.AwaitExpression,
  AST_NODE_TYPES.YieldExpression,
]);
const MUTATORS = /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|next|set|add|delete|clear)$/;

/**
 * The candidates that can be evaluated ahead of their anchor, in their order, with nothing to tell the difference:
 * those that come before the first effect that stays behind.
 */
export function inSafeOrder<Braces extends TSESTree.Node>(
  context: RuleContext,
  anchor: Anchor,
  candidates: readonly Braces[],
): Braces[] {
  const { sourceCode } = context;
  const waiting = new Map<TSESTree.Node, Braces>(candidates.map((braces) => [braces, braces]));
  const safe: Braces[] = [];
  let firstEffectEnd = Infinity;
  const reads = { anything: false, variable: false };
  walkTree(sourceCode, anchor, (node) => {
    if (waiting.size === 0 || node.range[0] >= firstEffectEnd) return false;
    const braces = waiting.get(node);
    if (braces) {
      waiting.delete(node);
      const effect = effectOf(sourceCode, braces);
      const changesWhatWasRead = effect === "writes" ? reads.anything : effect === "calls" && reads.variable;
      if (changesWhatWasRead) firstEffectEnd = 0;
      else safe.push(braces);
      return false;
    }
    // A call takes effect after its arguments, which may hold candidates.
    if (CALLS.has(node.type) || isWrite(node) || isGetterRead(context, node)) {
      firstEffectEnd = Math.min(firstEffectEnd, node.range[1]);
    }
    if (node.type === AST_NODE_TYPES.Identifier && node.parent.type !== AST_NODE_TYPES.VariableDeclarator) {
      reads.anything = true;
      reads.variable ||= isReassigned(sourceCode, node);
    }
    return !ASTUtils.isFunction(node);
  });
  return safe;
}

function isWrite(node: TSESTree.Node): boolean {
  return WRITES.has(node.type) || (node.type === AST_NODE_TYPES.UnaryExpression && node.operator === "delete");
}

function effectOf(sourceCode: SourceCode, root: TSESTree.Node): "writes" | "calls" | undefined {
  let effect: "writes" | "calls" | undefined;
  walkTree(sourceCode, root, (node) => {
    const mutates = node.type === AST_NODE_TYPES.CallExpression && MUTATORS.test(lastNameOf(node.callee));
    if (mutates || isWrite(node)) effect = "writes";
    else if (CALLS.has(node.type)) effect ??= "calls";
    // A callback may run at once, but an event handler does not.
    return effect !== "writes" && (!ASTUtils.isFunction(node) || node.parent.type === AST_NODE_TYPES.CallExpression);
  });
  return effect;
}

function isReassigned(sourceCode: SourceCode, node: TSESTree.Identifier): boolean {
  if (node.parent.type === AST_NODE_TYPES.MemberExpression && node.parent.property === node && !node.parent.computed) {
    return node.name === "current";
  }
  const variable = ASTUtils.findVariable(sourceCode.getScope(node), node.name);
  return variable !== null && hasLaterWrite(variable);
}

const hasLaterWrite = cachedBy(({ references }: NonNullable<ReturnType<typeof ASTUtils.findVariable>>) =>
  references.some((reference) => reference.isWrite() && !reference.init),
);

/** The checker is asked only about names that some getter of the project has. */
function isGetterRead(context: RuleContext, node: TSESTree.Node): boolean {
  if (node.type !== AST_NODE_TYPES.MemberExpression) return false;
  const name = lastNameOf(node);
  const { sourceCode } = context;
  const program = sourceCode.parserServices?.program;
  if (!program) return getterNamesIn(sourceCode).has(name);
  if (!getterNamesOf(program).has(name)) return false;
  const semantics = semanticsOf(context);
  const symbol = semantics.checker.getSymbolAtLocation(semantics.tsNodeOf(node));
  return ((symbol?.flags ?? 0) & ts.SymbolFlags.GetAccessor) !== 0;
}

const getterNamesIn = cachedBy(
  ({ text }: { text: string }) => new Set([...text.matchAll(/\bget ([\w$]+)\(/g)].map(([, name]) => name)),
);

const getterNamesOf = cachedBy(
  (program: TS.Program) =>
    new Set(contentsOf(program).flatMap((file) => (file.isDeclarationFile ? [] : [...getterNamesIn(file)]))),
);
