import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { hasBody } from "../../../types/syntax/calls.ts";
import { containerOf, contains, scopeOf } from "../../../types/syntax/scopes.ts";
import type { Subject, Trail } from "../events/event.ts";

/** The smallest scope that holds a resource's whole story. Only that is walked, so a function's resources cost little each. */
export function regionOf({ start, container, kind }: Subject, { holders, events }: Trail): TS.Node {
  if (ts.isParameter(start) || kind.endedBy.pairedMethods) return container;
  const statement = ts.findAncestor(start, (node) => node === container || ts.isExpressionStatement(node));
  let region = holders.length === 0 && statement ? statement : scopeOf(start);
  for (const { variable, scope } of holders) {
    if (containerOf(variable) === container && contains(scope, region)) region = scope;
  }
  if (!events.some(({ effect }) => effect.type === "return")) return region;
  // A `finally` further out can still undo a `return`.
  for (let node = region; node !== container; node = node.parent) {
    if (ts.isTryStatement(node) && node.finallyBlock) region = node;
  }
  return region;
}

/** The statement or expression that runs for a scope. */
export function codeOf(scope: TS.Node): TS.Node {
  if (hasBody(scope) || ts.isClassStaticBlockDeclaration(scope)) return scope.body;
  return ts.isCaseBlock(scope) ? scope.parent : scope;
}
