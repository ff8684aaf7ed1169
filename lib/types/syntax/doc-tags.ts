import type * as TS from "typescript";
import { ts } from "../compiler.ts";

const TAG = /(?:^|[\s*])@(\w+)([^@\r\n]*)/g;
const LINK = /\{@link\w*\s+([^\s|{}]+)[^{}]*\}/g;

/**
 * The text after each `@tag` in a declaration's doc comments; "" for a bare tag.
 * Read from the source text, since parsers may be set to skip JSDoc in TypeScript files.
 */
export function docTags(declaration: TS.Node, tag: string): string[] {
  const holder = commentHolder(declaration);
  const { text } = holder.getSourceFile();
  if (holder.pos < 0 || !text.slice(holder.pos, holder.getStart()).includes(`@${tag}`)) return [];
  const comments = [
    ...(ts.getTrailingCommentRanges(text, holder.pos) ?? []),
    ...(ts.getLeadingCommentRanges(text, holder.pos) ?? []),
  ];
  return comments
    .filter(
      ({ pos }, index) => text.startsWith("/**", pos) && comments.findIndex((other) => other.pos === pos) === index,
    )
    .flatMap(({ pos, end }) => [...withoutLinks(text.slice(pos + 2, end - 2)).matchAll(TAG)])
    .filter(([, name]) => name === tag)
    .map(([, , argument = ""]) => argument.trim());
}

/** A comment with each inline link replaced by its target. */
export function withoutLinks(comment: string): string {
  return comment.replaceAll(LINK, "$1");
}

/** The comment of `const open = () => …` stands before the statement. */
function commentHolder(node: TS.Node): TS.Node {
  const isValue =
    ts.isFunctionExpression(node) ||
    ts.isArrowFunction(node) ||
    ts.isFunctionTypeNode(node) ||
    ts.isClassExpression(node);
  if (isValue) {
    const { parent } = node;
    const isNamed =
      ts.isVariableDeclaration(parent) ||
      ts.isPropertyAssignment(parent) ||
      ts.isPropertyDeclaration(parent) ||
      ts.isPropertySignature(parent);
    return isNamed ? commentHolder(parent) : node;
  }
  return ts.isVariableDeclaration(node) && ts.isVariableStatement(node.parent.parent) ? node.parent.parent : node;
}
