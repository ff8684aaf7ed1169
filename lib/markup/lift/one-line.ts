import { AST_NODE_TYPES, AST_TOKEN_TYPES } from "@typescript-eslint/types";
import type { TSESTree } from "@typescript-eslint/utils";
import * as ASTUtils from "@typescript-eslint/utils/ast-utils";
import type { Edit, Range } from "../../edits/text.ts";
import { isJsx, type SourceCode, walkTree } from "../estree.ts";
import { keepsAttributeLines, type Page } from "./page.ts";

/** The name that stands for each pair of braces that is lifted. */
export type Names = ReadonlyMap<TSESTree.Node, string>;

/** Longer code fits no line, however much of it is indentation. */
const MAX_LENGTH = 1000;

/** A node on one line. Undefined where that would change its meaning, or where its lines are to stay apart. */
export function oneLineOf(page: Page, root: TSESTree.Node, names: Names): string | undefined {
  const { sourceCode } = page;
  if (names.size === 0 && root.range[1] - root.range[0] > MAX_LENGTH) return undefined;
  const changes = changesWithin(page, root, names);
  if (!changes) return undefined;
  let line = "";
  let position = root.range[0];
  for (const token of sourceCode.getTokens(root, { includeComments: true })) {
    const [start, end] = token.range;
    if (start < position) continue;
    const gap = sourceCode.text.slice(position, start);
    const change = changes.get(start);
    const text = change?.text ?? textOf(sourceCode, token);
    if (text === undefined) return undefined;
    position = change?.range[1] ?? end;
    if (text !== "" || token.value !== ")")
      line = gap.includes("\n") ? joinLines(sourceCode, line, token, text) : line + gap + text;
  }
  return line;
}

/** By their start: the braces that become names, and the parentheses around elements, which a line does without. */
function changesWithin(page: Page, root: TSESTree.Node, names: Names): Map<number, Edit> | undefined {
  const { sourceCode } = page;
  const changes = new Map<number, Edit>();
  const change = (range: Range, text: string): void => void changes.set(range[0], { range, text });
  let length = root.range[1] - root.range[0];
  walkTree(sourceCode, root, (node) => {
    const name = names.get(node);
    if (name !== undefined) {
      change(node.range, `{${name}}`);
      length -= node.range[1] - node.range[0];
      return false;
    }
    if (alwaysBreaks(sourceCode, node, root) || keepsAttributeLines(page, node)) length = Infinity;
    const [open, close] = node === root ? [] : (parenthesesOf(sourceCode, node) ?? []);
    if (open && close) {
      change([open.range[0], node.range[0]], "");
      change(close.range, "");
    }
    return length < Infinity;
  });
  return length > MAX_LENGTH ? undefined : changes;
}

/** The parentheses that hold an element and nothing else, not even a comment. */
export function parenthesesOf(
  sourceCode: SourceCode,
  node: TSESTree.Node,
): [TSESTree.Token, TSESTree.Token] | undefined {
  if (!isJsx(node) || !hasOwnParentheses(sourceCode, node)) return undefined;
  const open = sourceCode.getTokenBefore(node, { includeComments: true });
  const close = sourceCode.getTokenAfter(node, { includeComments: true });
  return open?.value === "(" && close?.value === ")" ? [open, close] : undefined;
}

/** Parentheses that only wrap an element, as opposed to those of a call. */
export function hasOwnParentheses(sourceCode: SourceCode, node: TSESTree.Node): boolean {
  return ASTUtils.isParenthesized(node, sourceCode) && node.parent?.type !== AST_NODE_TYPES.MemberExpression;
}

function alwaysBreaks(sourceCode: SourceCode, node: TSESTree.Node, root: TSESTree.Node): boolean {
  if (node.type === AST_NODE_TYPES.BlockStatement) return node.body.length > 0;
  if (node.type === AST_NODE_TYPES.ClassBody || node.type === AST_NODE_TYPES.TSTypeLiteral) return true;
  if (node.type === AST_NODE_TYPES.ObjectExpression)
    return node.loc.start.line < (node.properties[0]?.loc.start.line ?? 0);
  if (!isJsx(node)) return false;
  const { children, parent } = node;
  const braces = children.filter(({ type }) => type === AST_NODE_TYPES.JSXExpressionContainer);
  const attributes = node.type === AST_NODE_TYPES.JSXElement ? node.openingElement.attributes.length : 0;
  if (braces.length > 1 || children.some(isJsx) || (children.length > 0 && attributes > 1)) return true;
  if (braces.some((each) => /^\{["'] ["']\}$/.test(sourceCode.getText(each)))) return true;
  // The element of `{rows.map((row) => (…))}`.
  const call = parent.type === AST_NODE_TYPES.ArrowFunctionExpression ? parent.parent : undefined;
  const holder = call?.parent?.type === AST_NODE_TYPES.ChainExpression ? call.parent.parent : call?.parent;
  return holder?.type === AST_NODE_TYPES.JSXExpressionContainer && holder.range[0] >= root.range[0];
}

function textOf({ text }: SourceCode, { type, range, loc }: TSESTree.Token): string | undefined {
  const written = text.slice(...range);
  if (type === AST_TOKEN_TYPES.Line || type === AST_TOKEN_TYPES.Block) return undefined;
  if (loc.start.line === loc.end.line) return written;
  const isChild = type === AST_TOKEN_TYPES.JSXText && /[>}]/.test(text.charAt(range[0] - 1));
  // As a compiler reads the text between tags.
  return isChild
    ? written
        .split(/[ \t]*\r?\n[ \t]*/)
        .filter(Boolean)
        .join(" ")
    : undefined;
}

function joinLines(sourceCode: SourceCode, line: string, token: TSESTree.Token, text: string): string {
  const nodeAt = (each: TSESTree.Token | null): string =>
    (each && sourceCode.getNodeByRangeIndex(each.range[0])?.type) ?? "";
  const isCloser = /^[)\]}]$/.test(text);
  const before = isCloser ? line.replace(/(?<!,\s*|\[),$/, "") : line;
  const isTight =
    /[([]$/.test(line) ||
    /^(?:[)\].]|\?\.)$/.test(text) ||
    (/^[>}]$/.test(text) && nodeAt(token).startsWith("JSX")) ||
    (line.endsWith("{") && nodeAt(sourceCode.getTokenBefore(token)).startsWith("JSX"));
  return before + (isTight ? "" : " ") + text;
}
