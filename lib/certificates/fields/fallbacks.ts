import type * as TS from "typescript";
import { ts } from "../../types/compiler.ts";
import { isLogical } from "../../types/syntax/expressions.ts";
import { isWrapper, memberOf, someNode } from "../../types/syntax/nodes.ts";

/** Whether a lookup is one of several that are tried in turn, and another of them `works`. */
export function hasFallback(lookup: TS.Node, works: (other: TS.Node) => boolean): boolean {
  let choice = lookup;
  while (passesOn(choice.parent, choice)) choice = choice.parent;
  return someNode(choice, (node) => node !== lookup && works(node));
}

function passesOn(parent: TS.Node, child: TS.Node): boolean {
  if (isWrapper(parent) || isLogical(parent) || ts.isConditionalExpression(parent)) return true;
  return memberOf(parent)?.object === child || (ts.isCallExpression(parent) && parent.expression === child);
}
