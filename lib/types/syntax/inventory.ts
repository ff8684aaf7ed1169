import type * as TS from "typescript";
import { cachedBy } from "../cache.ts";
import { ts } from "../compiler.ts";
import { type Call, type FunctionWithBody, hasBody, isCall } from "./calls.ts";
import { walk } from "./nodes.ts";
import { isAssignment } from "./scopes.ts";

/** The nodes of a file that analyses start from, in source order. */
export interface Inventory {
  readonly calls: Call[];
  readonly functions: FunctionWithBody[];
  readonly classes: TS.ClassLikeDeclaration[];
  readonly assignments: TS.BinaryExpression[];
}

export const inventoryOf = cachedBy((file: TS.SourceFile): Inventory => {
  const found: Inventory = { calls: [], functions: [], classes: [], assignments: [] };
  walk(file, (node) => {
    if (node.kind <= ts.SyntaxKind.LastToken) return false;
    if (isCall(node)) found.calls.push(node);
    else if (hasBody(node)) found.functions.push(node);
    else if (ts.isClassLike(node)) found.classes.push(node);
    else if (isAssignment(node)) found.assignments.push(node);
    return !ts.isTypeNode(node) || ts.isExpressionWithTypeArguments(node);
  });
  return found;
});
