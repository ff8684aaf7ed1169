import type * as TS from "typescript";
import { cachedBy } from "../cache.ts";
import { ts } from "../compiler.ts";
import { searchFor } from "./by-kind.ts";
import { type Call, type FunctionWithBody, hasBody, isCall } from "./calls.ts";
import { isAssignment } from "./scopes.ts";

/** The nodes of a file that analyses start from, in source order. */
export interface Inventory {
  readonly calls: Call[];
  readonly functions: FunctionWithBody[];
  readonly classes: TS.ClassLikeDeclaration[];
  readonly assignments: TS.BinaryExpression[];
}

const { SyntaxKind } = ts;

const candidatesIn = searchFor([
  SyntaxKind.CallExpression,
  SyntaxKind.NewExpression,
  SyntaxKind.FunctionDeclaration,
  SyntaxKind.FunctionExpression,
  SyntaxKind.ArrowFunction,
  SyntaxKind.MethodDeclaration,
  SyntaxKind.Constructor,
  SyntaxKind.GetAccessor,
  SyntaxKind.SetAccessor,
  SyntaxKind.ClassDeclaration,
  SyntaxKind.ClassExpression,
  SyntaxKind.BinaryExpression,
]);

export const inventoryOf = cachedBy((file: TS.SourceFile): Inventory => {
  const found: Inventory = { calls: [], functions: [], classes: [], assignments: [] };
  for (const node of candidatesIn(file)) {
    if (isCall(node)) found.calls.push(node);
    else if (hasBody(node)) found.functions.push(node);
    else if (ts.isClassLike(node)) found.classes.push(node);
    else if (isAssignment(node)) found.assignments.push(node);
  }
  return found;
});
