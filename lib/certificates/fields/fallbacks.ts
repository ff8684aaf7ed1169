import type * as TS from "typescript";
import { ts } from "../../types/compiler.ts";
import { isWrapper, memberOf, walk } from "../../types/syntax.ts";
import { isLogical } from "../../types/trace.ts";

/** Whether a lookup is one of several that are tried in turn, and another of them `works`. */
export function hasFallback(lookup: TS.Node, works: (other: TS.Node) => boolean): boolean {
  let choice = lookup;
  while (passesOn(choice.parent, choice)) choice = choice.parent;
  let found = false;
  walk(choice, (node) => {
    found ||= node !== lookup && works(node);
    return !found;
  });
  return found;
}

function passesOn(parent: TS.Node, child: TS.Node): boolean {
  if (isWrapper(parent) || isLogical(parent) || ts.isConditionalExpression(parent)) return true;
  return memberOf(parent)?.object === child || (ts.isCallExpression(parent) && parent.expression === child);
}
