import { AST_NODE_TYPES } from "@typescript-eslint/types";
import type { TSESTree } from "@typescript-eslint/utils";
import { indentationAt, layoutOf } from "../../edits/layout.ts";
import { isJsx } from "../estree.ts";
import { hasOwnParentheses, type Names, oneLineOf } from "./one-line.ts";
import { columnsOf, type Page } from "./page.ts";
import { edited, reindent, shrink } from "./reflow.ts";

/** Where a declaration stands. */
export interface Place extends Page {
  readonly indentation: string;
  /** `const name =`. */
  readonly head: string;
  /** Its semicolon, if it has one. */
  readonly end: string;
}

const NO_NAMES: Names = new Map();

const fits = ({ width }: Page, line: string): boolean => columnsOf(line) <= width;

/** What follows the `=`, laid out as Prettier would. Undefined for an expression that is best moved as it stands. */
export function initializerOf(place: Place, value: TSESTree.Node): string | undefined {
  const { indentation, head, end } = place;
  const line = oneLineOf(place, value, NO_NAMES);
  if (line !== undefined && fits(place, `${indentation}${head} ${line}${end}`)) return ` ${line}`;
  if (isJsx(value)) return ` ${inParentheses(place, value, indentation)}`;
  if (value.type === AST_NODE_TYPES.ConditionalExpression) return choiceOf(place, value, line);
  return value.type === AST_NODE_TYPES.LogicalExpression && isJsx(value.right) ? guardedOf(place, value) : undefined;
}

/** `a && b && <Element />`. */
function guardedOf(place: Place, value: TSESTree.LogicalExpression): string | undefined {
  const { sourceCode, indentation, head, end } = place;
  const { lineEnd, indent } = layoutOf(sourceCode);
  const { operator, right } = value;
  const nodes = operandsOf(value).slice(0, -1);
  const guards = nodes.map((guard) => operandText(place, guard));
  if (guards.includes(undefined)) return undefined;
  const deeper = indentation + indent;
  const onOneLine = `${guards.join(` ${operator} `)} ${operator}`;
  if (fits(place, `${indentation}${head} ${onOneLine} (`))
    return ` ${onOneLine} ${inParentheses(place, right, indentation)}`;

  const [first] = nodes;
  const afterFirst = guards.length === 1 ? ` ${operator} (` : ` ${operator}`;
  if (
    first?.type === AST_NODE_TYPES.LogicalExpression &&
    !fits(place, `${indentation}${head} ${guards[0] ?? ""}${afterFirst}`)
  ) {
    const parts = operandsOf(first).map((part) => operandText(place, part));
    if (!parts.includes(undefined)) guards[0] = `(${parts.join(` ${first.operator}${lineEnd}${deeper}`)})`;
  }
  const element = guards.length > 1 ? oneLineOf(place, right, NO_NAMES) : undefined;
  const staysOnLine =
    element !== undefined && fits(place, `${deeper}${guards.at(-1) ?? ""} ${operator} ${element}${end}`);
  const last = staysOnLine ? element : inParentheses(place, right, guards.length > 1 ? deeper : indentation);
  return ` ${guards.join(` ${operator}${lineEnd}${deeper}`)} ${operator} ${last}`;
}

/** `a ? <One /> : b ? <Two /> : null`. */
function choiceOf(place: Place, value: TSESTree.ConditionalExpression, line: string | undefined): string | undefined {
  const { sourceCode, indentation, end } = place;
  const { lineEnd, indent } = layoutOf(sourceCode);
  // A test with an operator moves the whole choice to a line of its own.
  const { type } = value.test;
  const startsBelow = type === AST_NODE_TYPES.BinaryExpression || type === AST_NODE_TYPES.LogicalExpression;
  const depth = startsBelow ? indentation + indent : indentation;
  let text = startsBelow ? lineEnd + depth : " ";
  if (startsBelow && line !== undefined && fits(place, depth + line + end)) return text + line;

  const branch = (node: TSESTree.Node): string => {
    const written = sourceCode.getText(node);
    return /^(?:null|undefined)$/.test(written) ? written : inParentheses(place, node, depth);
  };
  let rest: TSESTree.Node = value;
  for (; rest.type === AST_NODE_TYPES.ConditionalExpression; rest = rest.alternate) {
    const test = operandText(place, rest.test);
    if (test === undefined) return undefined;
    text += `${test} ? ${branch(rest.consequent)} : `;
  }
  return text + branch(rest);
}

function operandsOf(chain: TSESTree.LogicalExpression): TSESTree.Node[] {
  const operands: TSESTree.Node[] = [];
  let node: TSESTree.Node = chain;
  for (; node.type === AST_NODE_TYPES.LogicalExpression && node.operator === chain.operator; node = node.left) {
    operands.push(node.right);
  }
  return [node, ...operands.reverse()];
}

function operandText(page: Page, node: TSESTree.Node): string | undefined {
  const line = oneLineOf(page, node, NO_NAMES);
  return line !== undefined && hasOwnParentheses(page.sourceCode, node) ? `(${line})` : line;
}

/** A node on lines of its own, between parentheses that are indented by `depth`. */
function inParentheses(page: Page, node: TSESTree.Node, depth: string): string {
  const { sourceCode } = page;
  const { lineEnd, indent } = layoutOf(sourceCode);
  const inner = depth + indent;
  let text = oneLineOf(page, node, NO_NAMES);
  if (text === undefined || !fits(page, inner + text)) {
    const from = indentationAt(sourceCode.text, node.range[0]);
    const edits = shrink(page, node, NO_NAMES, columnsOf(from) - columnsOf(inner));
    text = reindent(edited(sourceCode.text, node.range, edits), from, inner);
  }
  return `(${lineEnd}${inner}${text}${lineEnd}${depth})`;
}
