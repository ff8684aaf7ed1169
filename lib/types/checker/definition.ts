import type * as TS from "typescript";
import { ts } from "../compiler.ts";
import { type FunctionWithBody, hasBody } from "../syntax/calls.ts";
import { isConst, isWrapper, memberOf, nameOf, unwrap } from "../syntax/nodes.ts";
import { declarationInFile, targetOf, withoutAlias } from "./symbols.ts";

/** Aliases can form a cycle in half-typed code. */
const MAX_HOPS = 16;

/**
 * `start`, and then what it stands for, hop by hop through aliases and modules: each declaration that a name leads to,
 * and the value that the declaration is given. Lazy, as the hop through a member asks for a type.
 */
export function* definitionsOf(checker: TS.TypeChecker, start: TS.Node): Generator<TS.Node> {
  let node: TS.Node | undefined = start;
  for (let hops = 0; node && hops < MAX_HOPS; hops++) {
    if (isWrapper(node)) node = unwrap(node);
    yield node;
    node = nextDefinition(checker, node);
  }
}

/** The expression, function or class that `node` comes down to. */
export function definitionOf(checker: TS.TypeChecker, node: TS.Node): TS.Node {
  return [...definitionsOf(checker, node)].at(-1) ?? node;
}

/** The function that an expression is or names. */
export function functionOf(checker: TS.TypeChecker, expression: TS.Expression): FunctionWithBody | undefined {
  const definition = definitionOf(checker, expression);
  return hasBody(definition) && !ts.isAccessor(definition) ? definition : undefined;
}

/** The declaration that gives a symbol its value; of an overloaded function, the one with the body. */
export function valueDeclarationOf(checker: TS.TypeChecker, symbol: TS.Symbol | undefined): TS.Node | undefined {
  const target = withoutAlias(checker, symbol);
  const declaration =
    target?.declarations?.find((each) => ts.isFunctionDeclaration(each) && each.body) ?? target?.valueDeclaration;
  // `exports.name = value` is declared by its left side.
  return declaration && ts.isPropertyAccessExpression(declaration) ? declaration.parent : declaration;
}

function nextDefinition(checker: TS.TypeChecker, node: TS.Node): TS.Node | undefined {
  if (ts.isIdentifier(node) || memberOf(node)) {
    return declarationInFile(node) ?? valueDeclarationOf(checker, targetOf(checker, node));
  }
  if (ts.isVariableDeclaration(node)) {
    return isConst(node) || ts.isSourceFile(node.parent.parent.parent) ? node.initializer : undefined;
  }
  if (ts.isPropertyAssignment(node)) return isOneOfAKind(node.parent) ? node.initializer : undefined;
  if (ts.isShorthandPropertyAssignment(node)) return isOneOfAKind(node.parent) ? node.name : undefined;
  if (ts.isPropertyDeclaration(node)) return node.initializer;
  if (ts.isExportAssignment(node)) return node.expression;
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken) return node.right;
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.initializer) {
    const holder = node.parent.parent;
    const name = nameOf(node.propertyName ?? node.name);
    if (!ts.isVariableDeclaration(holder) || !holder.initializer || name === undefined) return undefined;
    return valueDeclarationOf(checker, checker.getTypeAtLocation(holder.initializer).getProperty(name));
  }
  return undefined;
}

/** In an array or a branch, one object lends its type to the others, so its members say nothing of their values. */
function isOneOfAKind(object: TS.Node): boolean {
  let { parent } = object;
  while (isWrapper(parent) || ts.isPropertyAssignment(parent) || ts.isObjectLiteralExpression(parent)) {
    parent = parent.parent;
  }
  return !ts.isArrayLiteralExpression(parent) && !ts.isConditionalExpression(parent) && !ts.isReturnStatement(parent);
}
