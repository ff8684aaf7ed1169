import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { calleeName, type FunctionWithBody, hasBody, wrapped } from "../../../types/syntax/calls.ts";
import { containerOf } from "../../../types/syntax/scopes.ts";
import type { Context } from "../../model/context.ts";
import { type Use, usesOf } from "../values/uses.ts";

/** The function of a `new Promise(…)`. What it starts in order to settle the promise should end when that is settled. */
export interface Executor {
  readonly body: FunctionWithBody;
  readonly promise: TS.NewExpression;
}

export function executorAround(node: TS.Node): Executor | undefined {
  const body = containerOf(node);
  const promise = hasBody(body) ? wrapped(body).parent : undefined;
  const isIt = promise && ts.isNewExpression(promise) && calleeName(promise) === "Promise";
  return isIt && hasBody(body) ? { body, promise } : undefined;
}

/** Where `resolve` or `reject` is called, or given to something that may call it. */
export function settlersOf(context: Context, { body }: Executor): Use[] {
  const settles = ({ type }: Use): boolean => type === "called" || type === "passed" || type === "exposed";
  return body.parameters.slice(0, 2).flatMap((parameter) => usesOf(context, parameter).filter(settles));
}

/** The `Promise.race(…)` in which a promise runs. */
export function raceOf(context: Context, { promise }: Executor): TS.CallExpression | undefined {
  for (const use of usesOf(context, promise)) {
    const isRace = use.type === "passed" && /^Promise\.(race|any)$/.test(use.call.expression.getText());
    if (isRace && ts.isCallExpression(use.call)) return use.call;
  }
  return undefined;
}
