import type * as TS from "typescript";
import { ts } from "../compiler.ts";

export function isThis(node: TS.Node): boolean {
  return node.kind === ts.SyntaxKind.ThisKeyword;
}

/** The member or function that gives `this` its meaning at `node`. */
export function thisScopeOf(node: TS.Node): TS.Node | undefined {
  return ts.findAncestor(
    node.parent,
    (scope) => ts.isClassElement(scope) || (ts.isFunctionLike(scope) && !ts.isArrowFunction(scope)),
  );
}
