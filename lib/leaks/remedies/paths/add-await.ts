import type * as TS from "typescript";
import type { Edit } from "../../../edits/text.ts";
import { ts } from "../../../types/compiler.ts";
import { isAsync, isCall } from "../../../types/syntax/calls.ts";
import { unwrap } from "../../../types/syntax/nodes.ts";
import { containerOf } from "../../../types/syntax/scopes.ts";
import type { Misuse } from "../../paths/judge/misuses.ts";

/** Awaits a promise that leaves too early, where the close has yet to run and the function can await. */
export function addAwait({ fault, node, closedAt }: Misuse): Edit[] | undefined {
  if (fault !== "promise" || !ts.isExpression(node) || closedAt.end < node.end || !isAsync(containerOf(node)))
    return undefined;
  const [start, end] = [node.getStart(), node.end];
  const insert = (at: number, text: string): Edit => ({ range: [at, at], text });
  const value: TS.Node = unwrap(node);
  if (ts.isConditionalExpression(value)) return [insert(start, "await ("), insert(end, ")")];
  if ((!isCall(value) && !ts.isIdentifier(value)) || ts.isAssertionExpression(node) || ts.isSatisfiesExpression(node))
    return undefined;
  return ts.isVoidExpression(node.parent) ? undefined : [insert(start, "await ")];
}
