import { AST_NODE_TYPES, AST_TOKEN_TYPES } from "@typescript-eslint/types";
import type { TSESTree } from "@typescript-eslint/utils";
import * as ASTUtils from "@typescript-eslint/utils/ast-utils";
import { indentationAt, layoutOf } from "../../edits/layout.ts";
import type { Edit } from "../../edits/text.ts";
import type { Anchor } from "./anchor.ts";
import { initializerOf } from "./initializer.ts";
import type { Names } from "./one-line.ts";
import type { Page } from "./page.ts";
import { edited, reindent, shrink } from "./reflow.ts";
import { isJsx, outcomesOf, type SourceCode } from "../estree.ts";

interface Lifted {
  readonly braces: TSESTree.JSXExpressionContainer;
  readonly name: string;
}

/** Declares the constants before a statement. It is one edit, so that all the reports in the statement can share it. */
export function liftBeforeStatement(page: Page, statement: Anchor, lifted: readonly Lifted[]): Edit {
  const { sourceCode } = page;
  const { text } = sourceCode;
  const start = startWithComments(sourceCode, statement);
  const indentation = indentationAt(text, start);
  const lineBreak = layoutOf(sourceCode).lineEnd + indentation;
  const startsLine = startsItsLine(sourceCode, statement);
  const end = text[statement.range[1] - 1] === ";" || !startsLine ? ";" : "";
  const declarations = lifted.map((each) => {
    const declaration = declare(page, each, indentation, end);
    return declaration + (startsLine || declaration.includes("//") ? lineBreak : " ");
  });
  const edits = shrink(page, statement, namesOf(lifted), 0);
  const range = [start, edits.at(-1)?.range[1] ?? start] as const;
  return { range, text: declarations.join("") + edited(text, range, edits) };
}

/** Gives an arrow function a block, to declare the constants in. */
export function liftIntoBlock(page: Page, body: Anchor, lifted: readonly Lifted[]): Edit | undefined {
  const { sourceCode } = page;
  const { text } = sourceCode;
  const arrow = sourceCode.getTokenBefore(body, ASTUtils.isArrowToken);
  const first = arrow && sourceCode.getTokenAfter(arrow);
  if (!first || !body.parent || sourceCode.commentsExistBetween(arrow, first)) return undefined;
  const { lineEnd, indent } = layoutOf(sourceCode);
  const outer = indentationAt(text, arrow.range[0]);
  const inner = outer + indent;
  const range = [first.range[0], body.parent.range[1]] as const;
  const end = /;\r?$/m.test(text) ? ";" : "";
  const returned = edited(
    text,
    range,
    lifted.map(({ braces, name }) => ({ range: braces.range, text: `{${name}}` })),
  );
  const moved = hasVerbatimLines(sourceCode, body)
    ? returned
    : reindent(returned, indentationAt(text, range[0]), inner);
  const lines = [...lifted.map((each) => declare(page, each, inner, end)), `return ${moved}${end}`];
  const block = `{${lines.map((line) => lineEnd + inner + line).join("")}${lineEnd}${outer}}`;
  return { range: [arrow.range[1], range[1]], text: ` ${block}` };
}

const namesOf = (lifted: readonly Lifted[]): Names => new Map(lifted.map(({ braces, name }) => [braces, name]));

/** The comments in the braces go before and after the declaration. */
function declare(page: Page, { braces, name }: Lifted, indentation: string, end: string): string {
  const { sourceCode } = page;
  const { text } = sourceCode;
  const { lineEnd, indent } = layoutOf(sourceCode);
  const [open, close] = [sourceCode.getFirstToken(braces), sourceCode.getLastToken(braces)];
  const first = (open && sourceCode.getTokenAfter(open)) ?? braces;
  const last = (close && sourceCode.getTokenBefore(close)) ?? braces;
  const move = (node: { range: TSESTree.Range }, to = node.range[1], depth = indentation): string =>
    reindent(text.slice(node.range[0], to), indentationAt(text, node.range[0]), depth);

  const before = sourceCode.getCommentsBefore(first).map((comment) => move(comment) + lineEnd + indentation);
  const after = sourceCode
    .getCommentsAfter(last)
    .map((comment, index) => (index === 0 ? " " : lineEnd + indentation) + move(comment));
  const isTallElement = braces.expression.type.startsWith("JSX") && first.loc.start.line !== last.loc.end.line;
  const isVerbatim = hasVerbatimLines(sourceCode, braces);
  const head = `const ${name} =`;
  const laidOut =
    isVerbatim || hasLooseComments(sourceCode, braces)
      ? undefined
      : initializerOf({ ...page, indentation, head, end }, braces.expression);
  if (laidOut !== undefined) return head + laidOut + end;
  let value: string;
  if (isVerbatim) value = text.slice(first.range[0], last.range[1]);
  else if (!isTallElement || first.range[0] !== braces.expression.range[0]) value = move(first, last.range[1]);
  else
    value = `(${lineEnd}${indentation}${indent}${move(first, last.range[1], indentation + indent)}${lineEnd}${indentation})`;
  return `${before.join("")}${head} ${value}${end}${after.join("")}`;
}

/** A comment that stands in no element would be lost when the code around the elements is laid out anew. */
function hasLooseComments(sourceCode: SourceCode, braces: TSESTree.JSXExpressionContainer): boolean {
  const elements = outcomesOf(braces.expression).filter(isJsx);
  return sourceCode
    .getCommentsInside(braces)
    .some(({ range: [at] }) => !elements.some(({ range }) => range[0] < at && at < range[1]));
}

/** The lines of a template or a string are part of its value. */
function hasVerbatimLines(sourceCode: SourceCode, node: TSESTree.Node): boolean {
  return sourceCode
    .getTokens(node)
    .some(
      ({ type, loc, range }) =>
        loc.start.line !== loc.end.line && (type !== AST_TOKEN_TYPES.JSXText || sourceCode.text[range[0] - 1] === "="),
    );
}

function startsItsLine({ lines }: SourceCode, { loc: { start } }: { loc: TSESTree.SourceLocation }): boolean {
  return lines[start.line - 1]?.slice(0, start.column).trim() === "";
}

/** The comments just above a statement stay with it, but for those that head the file. */
function startWithComments(sourceCode: SourceCode, statement: Anchor): number {
  const headsFile = statement.parent?.type === AST_NODE_TYPES.Program && statement.parent.body[0] === statement;
  let first: TSESTree.Node | TSESTree.Comment = statement;
  for (const comment of sourceCode.getCommentsBefore(statement).reverse()) {
    const isHeader =
      headsFile && (comment.range[0] === 0 ? !/^\*[^@]*$/.test(comment.value) : comment.value.includes("@jsx"));
    if (isHeader || comment.loc.end.line < first.loc.start.line - 1 || !startsItsLine(sourceCode, comment)) break;
    first = comment;
  }
  return first.range[0];
}
