import type * as TS from "typescript";
import { ts } from "../../types/compiler.ts";
import { memberOf, walk } from "../../types/syntax/nodes.ts";
import { UNKNOWN, type Value } from "../element.ts";
import type { Cursor } from "./cursor.ts";
import { checkForInterpreter } from "./interpreter.ts";

export interface Braces {
  /** Undefined for `{}`, a comment, or braces that do not parse. */
  readonly expression?: TS.Expression | undefined;
  readonly spread?: boolean;
  readonly broken?: boolean;
}

/** The braces are parsed as the child of a fragment, where the compiler's grammar is the one that we want. */
const PREFIX = "<>";

/** Reads the `{…}` at the cursor. */
export function readBraces(cursor: Cursor, inAttribute: boolean): Braces {
  const start = cursor.position;
  const node = parseBraces(cursor);
  if (!node) {
    skipBrokenBraces(cursor);
    return { broken: true };
  }
  cursor.position = start + node.end - PREFIX.length;
  if (cursor.dialect.interprets) checkForInterpreter(cursor, node, start - PREFIX.length);
  collectContainers(cursor, node, start - PREFIX.length, inAttribute);
  return { expression: node.expression, spread: node.dotDotDotToken !== undefined };
}

/** Names, member chains and literals can be typed. Anything else is unknown. */
export function valueOfExpression(expression: TS.Expression | undefined): Value {
  let node = expression;
  while (node && ts.isParenthesizedExpression(node)) node = node.expression;
  if (!node) return UNKNOWN;
  const value = literalIn(node);
  if (value !== undefined) return { kind: "literal", value };
  const members: string[] = [];
  for (let member = memberOf(node); member && !ts.isOptionalChain(node); member = memberOf(node)) {
    members.push(member.name);
    node = member.object;
  }
  const root = ts.isIdentifier(node) ? node.text : node.kind === ts.SyntaxKind.ThisKeyword ? "this" : undefined;
  return root === undefined ? UNKNOWN : { kind: "name", path: [root, ...members.reverse()] };
}

export function namesIn(root: TS.Node): string[] {
  const names: string[] = [];
  walk(root, (node) => {
    if (ts.isIdentifier(node)) names.push(node.text);
    return true;
  });
  return names;
}

function literalIn(node: TS.Expression): string | number | boolean | null | undefined {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken) {
    return ts.isNumericLiteral(node.operand) ? -Number(node.operand.text) : undefined;
  }
  if (node.kind === ts.SyntaxKind.NullKeyword) return null;
  if (node.kind === ts.SyntaxKind.TrueKeyword) return true;
  return node.kind === ts.SyntaxKind.FalseKeyword ? false : undefined;
}

/** Only a parser knows which `}` is the last. It is given twice as much text each time, so the cost stays linear. */
function parseBraces(cursor: Cursor): TS.JsxExpression | undefined {
  const { text, position: start } = cursor;
  for (let end = text.indexOf("}", start) + 1; end > 0; end = Math.min(text.length, end + (end - start))) {
    const node = parseWindow(text.slice(start, end));
    if (node) return node;
    if (end === text.length || cursor.lookahead < 0) {
      cursor.lookahead -= 2 * (end - start);
      break;
    }
  }
  return undefined;
}

function parseWindow(window: string): TS.JsxExpression | undefined {
  let file: TS.SourceFile;
  try {
    file = ts.createSourceFile("braces.tsx", PREFIX + window, ts.ScriptTarget.Latest, true);
  } catch (error) {
    // The compiler's parser recurses, and gives up on thousands of nested brackets.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
  let found: TS.JsxExpression | undefined;
  walk(file, (node) => {
    if (ts.isJsxExpression(node) && node.pos === PREFIX.length) found = node;
    return node.pos <= PREFIX.length;
  });
  if (!found) return undefined;
  const { end } = found;
  // Short of building a program for each pair of braces, this field is the only way to a file's syntax errors.
  const { parseDiagnostics } = file as TS.SourceFile & { parseDiagnostics: TS.DiagnosticWithLocation[] };
  const isBroken = parseDiagnostics.some(({ start }) => start >= PREFIX.length && start < end);
  // A window that ends inside the braces may end on the `}` of something in them.
  const isCutOff = found.getLastToken()?.kind !== ts.SyntaxKind.CloseBraceToken || found.expression?.end === end;
  return isBroken || isCutOff ? undefined : found;
}

/** Skips to the matching `}`, or else to where markup seems to go on. */
function skipBrokenBraces(cursor: Cursor): void {
  const start = cursor.position;
  let depth = 0;
  do {
    depth += cursor.text[cursor.position++] === "{" ? 1 : -1;
    if (depth > 0) cursor.take(/(?:[^{}<>/]|=>|\/(?!>)|<(?![/a-zA-Z])|(?<=\s)>(?=[ =]))*/y);
  } while (depth > 0 && /[{}]/.test(cursor.next));
  cursor.fault(depth > 0 ? "unclosedBrace" : "invalidExpression", start, depth > 0 ? start + 1 : cursor.position);
}

/** Records these braces, and those inside them, wherever they hold JSX. */
function collectContainers(cursor: Cursor, root: TS.JsxExpression, offset: number, rootInAttribute: boolean): void {
  walk(root, (braces) => {
    if (!ts.isJsxExpression(braces) && !ts.isJsxSpreadAttribute(braces)) return true;
    const outsideCallbacks = holdsJsx(braces, false);
    if (!outsideCallbacks && !holdsJsx(braces, true)) return false;
    cursor.containers.push({
      range: cursor.rangeOf(offset + braces.getStart(), offset + braces.end),
      inAttribute:
        braces === root ? rootInAttribute : !ts.isJsxElement(braces.parent) && !ts.isJsxFragment(braces.parent),
      onlyInCallbacks: !outsideCallbacks,
    });
    return true;
  });
}

function holdsJsx(root: TS.Node, entersFunctions: boolean): boolean {
  let found = false;
  walk(root, (node) => {
    found ||= ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxFragment(node);
    return !found && (entersFunctions || !ts.isFunctionLike(node));
  });
  return found;
}
