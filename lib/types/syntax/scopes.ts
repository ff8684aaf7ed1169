import type * as TS from "typescript";
import { cachedBy, remember } from "../cache.ts";
import { ts } from "../compiler.ts";
import { searchFor } from "./by-kind.ts";
import { isWrapper } from "./nodes.ts";

const everyNameIn = searchFor([ts.SyntaxKind.Identifier, ts.SyntaxKind.PrivateIdentifier]);

const namesInFile = cachedBy((file: TS.SourceFile) => {
  const names = new Map<string, TS.MemberName[]>();
  for (const node of everyNameIn(file)) if (ts.isMemberName(node)) remember(names, node.text, () => []).push(node);
  return names;
});

/** The index of the first item that `isPast` holds for, in a list where it holds for all later ones. */
export function firstIndex<Item>(items: readonly Item[], isPast: (item: Item) => boolean): number {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >> 1;
    if (isPast(items[middle] as Item)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Every identifier spelt `name` inside `scope`, be it a variable or a member, in source order. */
export function namesWithin(scope: TS.Node, name: string): TS.MemberName[] {
  const all = namesInFile(scope.getSourceFile()).get(name) ?? [];
  return all.slice(
    firstIndex(all, (node) => node.pos >= scope.pos),
    firstIndex(all, (node) => node.pos >= scope.end),
  );
}

/** Code that runs at a time of its own: a function, a field initialiser, a static block or the file. */
export function containerOf(node: TS.Node): TS.Node {
  let container = node.parent;
  for (; !isContainer(container); container = container.parent) {
    if (ts.isBlock(container) && !isContainer(container.parent)) return containerOfBlock(container);
  }
  return container;
}

// Without it, the time would grow with the square of the depth.
const containerOfBlock = cachedBy(containerOf);

function isContainer(node: TS.Node): boolean {
  return (
    ts.isFunctionLike(node) ||
    ts.isSourceFile(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isClassStaticBlockDeclaration(node)
  );
}

/** The node inside which a declaration can be named. */
export function scopeOf(declaration: TS.Node): TS.Node {
  const root = ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
  if (ts.isParameter(root) || ts.isCatchClause(root.parent)) return root.parent;
  const isVar = ts.isVariableDeclaration(root) && !(root.parent.flags & ts.NodeFlags.BlockScoped);
  if (isVar) return containerOf(root);
  let scope = root.parent;
  while (!isContainer(scope) && !opensScope(scope)) scope = scope.parent;
  return scope;
}

function opensScope(node: TS.Node): boolean {
  return ts.isBlock(node) || ts.isModuleBlock(node) || ts.isCaseBlock(node) || ts.isIterationStatement(node, false);
}

export function contains(outer: TS.Node, inner: TS.Node): boolean {
  return outer.pos <= inner.pos && inner.end <= outer.end;
}

export function isAssignment(node: TS.Node): node is TS.BinaryExpression {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

/** The assignment, update or declaration that writes to `target`, also through a destructuring pattern. */
export function writerOf(target: TS.Node): TS.Node | undefined {
  const { parent } = target;
  if (isAssignment(parent)) return parent.left === target ? parent : undefined;
  if (ts.isVariableDeclaration(parent)) return parent.name === target ? parent : undefined;
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) {
    const { operator } = parent;
    return operator === ts.SyntaxKind.PlusPlusToken || operator === ts.SyntaxKind.MinusMinusToken ? parent : undefined;
  }
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) return writerOf(parent.parent);
  return isWrapper(parent) || ts.isArrayLiteralExpression(parent) ? writerOf(parent) : undefined;
}
