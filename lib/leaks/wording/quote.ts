import type * as TS from "typescript";
import { ts } from "../../types/compiler.ts";
import { calleeName, isCall } from "../../types/syntax/calls.ts";
import { unwrap } from "../../types/syntax/nodes.ts";

const LONGEST_QUOTE = 40;

/** The line on which a node acts: its first, or for a scope its last. */
export function lineOf(node: TS.Node): number {
  const isScope =
    ts.isFunctionLike(node) ||
    ts.isBlock(node) ||
    ts.isCaseBlock(node) ||
    ts.isSourceFile(node) ||
    ts.isTryStatement(node);
  return node.getSourceFile().getLineAndCharacterOfPosition(isScope ? node.end : node.getStart()).line + 1;
}

/** A short quotation of an expression: `client.query(…)`. */
export function quote(node: TS.Node): string {
  if (ts.isAwaitExpression(node) && isCall(unwrap(node.expression))) return quote(unwrap(node.expression));
  if (ts.isForOfStatement(node)) return "for await";
  if (ts.isYieldExpression(node)) return "yield";
  if (!isCall(node)) return shorten(node.getText());
  const callee = node.expression.getText();
  const short = callee.length > LONGEST_QUOTE || callee.includes("\n") ? `….${calleeName(node) ?? ""}` : callee;
  return `${ts.isNewExpression(node) ? "new " : ""}${short}(${node.arguments?.length ? "…" : ""})`;
}

export function shorten(text: string): string {
  const [line = ""] = text.split(/\r?\n/, 1);
  return line === text && text.length <= LONGEST_QUOTE ? text : `${line.slice(0, LONGEST_QUOTE)}…`;
}
