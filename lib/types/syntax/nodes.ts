import type * as TS from "typescript";
import { ts } from "../compiler.ts";

type Wrapper = TS.ParenthesizedExpression | TS.AssertionExpression | TS.SatisfiesExpression | TS.NonNullExpression;

/** Parentheses and type syntax, which leave the value as it is. */
export function isWrapper(node: TS.Node): node is Wrapper {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  );
}

export function unwrap(expression: TS.Expression): TS.Expression {
  let inner = expression;
  while (isWrapper(inner)) inner = inner.expression;
  return inner;
}

/** The fixed name in a key, if it has one: `a`, `"a"`, `#a` or `["a"]`. */
export function nameOf(key: TS.Node | undefined): string | undefined {
  if (!key) return undefined;
  if (ts.isMemberName(key) || ts.isStringLiteralLike(key) || ts.isNumericLiteral(key)) return key.text;
  if (ts.isComputedPropertyName(key) && ts.isStringLiteralLike(key.expression)) return key.expression.text;
  return undefined;
}

/** The two halves of `object.name` or `object["name"]`. */
export function memberOf(node: TS.Node): { object: TS.Expression; name: string } | undefined {
  if (ts.isPropertyAccessExpression(node)) return { object: node.expression, name: node.name.text };
  if (!ts.isElementAccessExpression(node)) return undefined;
  const key = node.argumentExpression;
  return ts.isStringLiteralLike(key) || ts.isNumericLiteral(key)
    ? { object: node.expression, name: key.text }
    : undefined;
}

/** The elements of a pattern, without the holes of `[, b]`. In typescript-eslint's native trees, those are elements with no name. */
export function elementsOf({ elements }: TS.BindingPattern): TS.BindingElement[] {
  const all: readonly (TS.Node & { name?: TS.Node })[] = elements;
  return all.filter((each): each is TS.BindingElement => each.name !== undefined);
}

export function isConst(declaration: TS.VariableDeclaration | TS.BindingElement): boolean {
  const kind: TS.NodeFlags = ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.BlockScoped;
  return kind === ts.NodeFlags.Const;
}

/** Visits `root` and its descendants in source order, without recursion. `visit` returns false to skip a subtree. */
export function walk(root: TS.Node, visit: (node: TS.Node) => boolean | undefined): void {
  const pending = [root];
  const children: TS.Node[] = [];
  const collect = (child: TS.Node): void => void children.push(child);
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue;
    ts.forEachChild(node, collect);
    for (let child = children.pop(); child; child = children.pop()) pending.push(child);
  }
}

/** Whether `matches` holds for `root` or a node inside it. `enters` can keep the search out of a node's children. */
export function someNode(
  root: TS.Node,
  matches: (node: TS.Node) => boolean,
  enters: (node: TS.Node) => boolean = () => true,
): boolean {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (matches(node)) return true;
    if (enters(node)) ts.forEachChild(node, (child) => void pending.push(child));
  }
  return false;
}

export function isOutsideClosures(node: TS.Node): boolean {
  return !ts.isFunctionLike(node);
}

/** The compiler's typings leave this list out. */
export function parseErrorsOf(file: TS.SourceFile): readonly TS.Diagnostic[] {
  return (file as TS.SourceFile & { parseDiagnostics: TS.Diagnostic[] }).parseDiagnostics;
}

export function isKeyword({ kind }: TS.Node): boolean {
  return kind >= ts.SyntaxKind.FirstKeyword && kind <= ts.SyntaxKind.LastKeyword;
}
