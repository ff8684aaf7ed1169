import type * as TS from "typescript";
import { cachedBy } from "../cache.ts";
import { ts } from "../compiler.ts";
import { type Call, isCall } from "./calls.ts";
import { walk } from "./nodes.ts";
import { isAssignment } from "./scopes.ts";

/** The nodes of a file that analyses start from, in source order. */
export interface Inventory {
  readonly calls: readonly Call[];
  readonly classes: readonly TS.ClassLikeDeclaration[];
  readonly assignments: readonly TS.BinaryExpression[];
}

export const inventoryOf = cachedBy((file: TS.SourceFile): Inventory => {
  const [calls, classes, assignments]: [Call[], TS.ClassLikeDeclaration[], TS.BinaryExpression[]] = [[], [], []];
  walk(file, (node) => {
    if (node.kind <= ts.SyntaxKind.LastToken) return false;
    if (isCall(node)) calls.push(node);
    else if (ts.isClassLike(node)) classes.push(node);
    else if (isAssignment(node)) assignments.push(node);
    return !ts.isTypeNode(node) || ts.isExpressionWithTypeArguments(node);
  });
  return { calls, classes, assignments };
});
