import { AST_NODE_TYPES } from "@typescript-eslint/types";
import * as ASTUtils from "@typescript-eslint/utils/ast-utils";
import type * as TS from "typescript";
import { ts } from "../types/compiler.ts";
import type { Site } from "./sites.ts";

/** Whether the syntax alone shows a method: it is declared as one, is given a function, or is called. */
export function isWrittenAsMethod({ node }: Site): boolean {
  if (node.type === AST_NODE_TYPES.MemberExpression) {
    const { parent } = node;
    return parent.type === AST_NODE_TYPES.CallExpression && parent.callee === node;
  }
  if ("kind" in node && (node.kind === "get" || node.kind === "set")) return false;
  return ("kind" in node && node.kind === "method") || ("value" in node && ASTUtils.isFunction(node.value));
}

/** Whether the member that `key` names can be called, as in `{ delete: remove }` and `store.delete.bind(store)`. */
export function holdsFunction(checker: TS.TypeChecker, key: TS.Node): boolean {
  const { parent } = key;
  const type = checker.getTypeAtLocation(ts.isBindingElement(parent) ? parent.name : key);
  return type.getNonNullableType().getCallSignatures().length > 0;
}
