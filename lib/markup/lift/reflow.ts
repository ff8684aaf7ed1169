import { AST_NODE_TYPES } from "@typescript-eslint/types";
import type { TSESTree } from "@typescript-eslint/utils";
import type { Edit, Range } from "../../edits/text.ts";
import { walkTree } from "../estree.ts";
import { type Names, oneLineOf, parenthesesOf } from "./one-line.ts";
import { columnsOf, type Page } from "./page.ts";

// A lift changes what fits on a line. This follows Prettier in the common cases, so that a formatted file stays so.

export function reindent(code: string, from: string, to: string): string {
  return code.replaceAll(`\n${from}`, `\n${to}`).replaceAll(/\n[ \t]+(?=\r?\n)/g, "\n");
}

/** The text of `range`, with edits that lie in it, in order. */
export function edited(text: string, [start, end]: Range, edits: readonly Edit[]): string {
  let [result, position] = ["", start];
  for (const { range, text: replacement } of edits) {
    result += text.slice(position, range[0]) + replacement;
    position = range[1];
  }
  return result + text.slice(position, end);
}

/**
 * Puts the names in, and joins the lines of what then fits on one, with `gain` more columns to spare. With no gain, only
 * what holds a name can have shrunk.
 */
export function shrink(page: Page, root: TSESTree.Node, names: Names, gain: number): Edit[] {
  const { sourceCode, width } = page;
  const { text } = sourceCode;
  const holders = new Set<TSESTree.Node>();
  for (const braces of names.keys()) {
    for (let node = braces.parent; node && !holders.has(node); node = node.parent) holders.add(node);
  }
  const edits: Edit[] = [];
  walkTree(sourceCode, root, (node) => {
    const name = names.get(node);
    if (name !== undefined) edits.push({ range: node.range, text: `{${name}}` });
    if (name !== undefined || (gain <= 0 && !holders.has(node))) return false;
    if (!node.type.startsWith("JSX") || node.type === AST_NODE_TYPES.JSXText) return true;
    // The branches of a choice keep their parentheses together, and what moves keeps its first line.
    const mayUnwrap = names.size > 0 && node.parent?.type !== AST_NODE_TYPES.ConditionalExpression;
    const [open, close] = (mayUnwrap && parenthesesOf(sourceCode, node)) || [];
    const wide: Range[] = open && close ? [[open.range[0], close.range[1]]] : [];
    const ranges = [...wide, node.range].filter((range) => text.slice(...range).includes("\n"));
    const line = ranges.length > 0 ? oneLineOf(page, node, names) : undefined;
    const range = ranges.find(([start, end]) => {
      const before = text.slice(text.lastIndexOf("\n", start) + 1, start);
      const after = /^[^\r\n]*/.exec(text.slice(end, end + width))?.[0] ?? "";
      return line !== undefined && columnsOf(before + line + after) - gain <= width;
    });
    if (range && line !== undefined) edits.push({ range, text: line });
    return !range;
  });
  return edits;
}
