import type * as TS from "typescript";
import { ts } from "../../types/compiler.ts";
import { calleeName, isCall, wrapped } from "../../types/syntax/calls.ts";
import { nameOf, unwrap } from "../../types/syntax/nodes.ts";
import { WRAPS_A_FUNCTION } from "../model/vocabulary.ts";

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
/** The name of the nearest function, method or class that has one, from `node` outwards. */
export function nameAround(node: TS.Node): string | undefined {
  for (let each = node; !ts.isSourceFile(each); each = each.parent) {
    if (!ts.isFunctionLike(each) && !ts.isClassLike(each)) continue;
    let { parent } = wrapped(each);
    // `const Card = memo(() => …)`
    if (isCall(parent) && WRAPS_A_FUNCTION.test(calleeName(parent) ?? "")) ({ parent } = wrapped(parent));
    const key =
      ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isPropertyAssignment(parent)
        ? parent.name
        : undefined;
    const name = ts.isConstructorDeclaration(each) ? "constructor" : nameOf(each.name ?? key);
    if (name !== undefined) return shorten(name);
  }
  return undefined;
}
