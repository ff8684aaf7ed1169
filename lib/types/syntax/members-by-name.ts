import type * as TS from "typescript";
import { cachedBy, remember } from "../cache.ts";
import { ts } from "../compiler.ts";
import { nameOf } from "./nodes.ts";

type Members = Map<string, TS.Node[]>;

/** Everything in `files` that `value.name(…)` could call, by name. */
export function membersByName(files: readonly TS.SourceFile[]): Members {
  const members: Members = new Map();
  for (const file of files) {
    for (const [name, declarations] of membersIn(file)) {
      const all = remember(members, name, () => []);
      for (const each of declarations) all.push(each);
    }
  }
  return members;
}

// An edit makes a new program, which shares the files that did not change.
export const membersIn = cachedBy((file: TS.SourceFile): Members => {
  const members: Members = new Map();
  const pending: TS.Node[] = [file];
  const enqueue = (node: TS.Node): void => {
    if (node.kind > ts.SyntaxKind.LastToken) pending.push(node);
  };
  for (let node = pending.pop(); node; node = pending.pop()) {
    const name = nameOf(memberKey(node));
    if (name !== undefined) remember(members, name, () => []).push(node);
    ts.forEachChild(node, enqueue);
  }
  return members;
});

function memberKey(node: TS.Node): TS.Node | undefined {
  switch (node.kind) {
    case ts.SyntaxKind.MethodDeclaration:
    case ts.SyntaxKind.MethodSignature:
    case ts.SyntaxKind.PropertyDeclaration:
    case ts.SyntaxKind.PropertySignature:
    case ts.SyntaxKind.PropertyAssignment:
    case ts.SyntaxKind.ShorthandPropertyAssignment:
    case ts.SyntaxKind.GetAccessor:
    case ts.SyntaxKind.FunctionDeclaration:
    case ts.SyntaxKind.ExportSpecifier:
      // Each of these kinds has a `name`.
      return (node as TS.NamedDeclaration).name;
    default:
      if (ts.isParameter(node)) return node.modifiers && node.name;
      if (ts.isVariableDeclaration(node)) return ts.isBlock(node.parent.parent.parent) ? undefined : node.name;
      // In JavaScript, `this.name = …` and `exports.name = …` declare members.
      return node.flags & ts.NodeFlags.JavaScriptFile &&
        ts.isBinaryExpression(node) &&
        ts.isPropertyAccessExpression(node.left)
        ? node.left.name
        : undefined;
  }
}
