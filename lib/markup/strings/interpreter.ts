import type * as TS from "typescript";
import { ts } from "../../types/compiler.ts";
import { isWrapper, walk } from "../../types/syntax/nodes.ts";
import { isAssignment } from "../../types/syntax/scopes.ts";
import type { Cursor } from "./cursor.ts";

/** The expressions that react-jsx-parser parses, but has no way to evaluate. */
const UNSUPPORTED = new Set([
  ts.SyntaxKind.Block,
  ts.SyntaxKind.ClassExpression,
  ts.SyntaxKind.FunctionExpression,
  ts.SyntaxKind.NewExpression,
  ts.SyntaxKind.SpreadAssignment,
  ts.SyntaxKind.SpreadElement,
  ts.SyntaxKind.TaggedTemplateExpression,
  ts.SyntaxKind.ThisKeyword,
]);
const UNSUPPORTED_OPERATORS = /^(?:\?\?|,|in|instanceof|[&|^]|<<|>>>?)$/;

/** Reports the first thing in a pair of braces that react-jsx-parser cannot run. `offset` leads to the string's text. */
export function checkForInterpreter(cursor: Cursor, braces: TS.JsxExpression, offset: number): void {
  let isReported = false;
  walk(braces, (node) => {
    const kind = isTypeSyntax(node) ? "typeSyntax" : isUnsupported(node) ? "unsupportedExpression" : undefined;
    if (kind && !isReported) cursor.fault(kind, offset + node.getStart(), offset + node.end);
    isReported ||= kind !== undefined;
    return !isReported;
  });
}

function isTypeSyntax(node: TS.Node): boolean {
  return isWrapper(node) ? !ts.isParenthesizedExpression(node) : ts.isTypeNode(node) && !ts.isExpression(node);
}

function isUnsupported(node: TS.Node): boolean {
  if (ts.isBinaryExpression(node))
    return UNSUPPORTED_OPERATORS.test(node.operatorToken.getText()) || isAssignment(node);
  // A parameter that is a pattern binds nothing.
  return UNSUPPORTED.has(node.kind) || (ts.isParameter(node) && !ts.isIdentifier(node.name));
}
