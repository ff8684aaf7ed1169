import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { awaitOf } from "../../../types/syntax/calls.ts";
import type { Tracer } from "./event.ts";

/** The node at which a returned expression leaves its function. */
export function returnPoint(expression: TS.Expression): TS.Node {
  return ts.isReturnStatement(expression.parent) ? expression.parent : expression;
}

export function close(tracer: Tracer, call: TS.Node, closer: string | undefined): void {
  tracer.emit(call, { type: "close", closer });
  tracer.markSafe(call);
  tracer.markSafe(awaitOf(call) ?? call);
}
