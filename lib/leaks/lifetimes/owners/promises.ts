import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { calleeName, callOf, type FunctionWithBody, hasBody, isCall, wrapped } from "../../../types/syntax/calls.ts";
import { nameOf } from "../../../types/syntax/nodes.ts";
import { containerOf, namesWithin } from "../../../types/syntax/scopes.ts";
import { registrationNamed } from "../../catalog/lifetimes/registrations.ts";
import type { Context } from "../../model/context.ts";
import { TELLS_OF_THE_OUTCOME } from "../../model/vocabulary.ts";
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

/** A function that starts some work, and tells of its outcome: an executor, or one with resolvers or a callback. */
export interface Work {
  readonly body: FunctionWithBody;
  /** `resolve` and `reject`, or the callback. */
  readonly settlers: readonly (TS.ParameterDeclaration | TS.BindingElement)[];
  readonly promise?: TS.NewExpression;
  readonly isByCallback?: boolean;
}

export function workAround(node: TS.Node): Work | undefined {
  const executor = executorAround(node);
  if (executor) return { ...executor, settlers: executor.body.parameters.slice(0, 2) };
  const body = containerOf(node);
  if (!hasBody(body)) return undefined;
  // A listener is often added a moment later, so as to miss the event that is under way.
  const outer =
    isCall(body.parent) && calleeName(body.parent) === "setTimeout" ? executorAround(body.parent) : undefined;
  if (outer && isCall(node) && registrationNamed(calleeName(node) ?? "")) return workAround(body.parent);
  const resolvers = namesWithin(body, "withResolvers").flatMap(({ parent }) => {
    const holder = containerOf(parent) === body ? callOf(parent)?.parent : undefined;
    return holder && ts.isVariableDeclaration(holder) && ts.isObjectBindingPattern(holder.name)
      ? holder.name.elements
      : [];
  });
  const settlers = resolvers.filter((each) => nameOf(each.propertyName ?? each.name) !== "promise");
  if (settlers.length > 0) return { body, settlers };
  const callback = body.parameters.at(-1);
  return callback && TELLS_OF_THE_OUTCOME.test(nameOf(callback.name) ?? "")
    ? { body, settlers: [callback], isByCallback: true }
    : undefined;
}

/** Where the outcome is told: a settler is called, or given to something that may call it. */
export function settlersOf(context: Context, { settlers }: Work): Use[] {
  const settles = ({ type }: Use): boolean => type === "called" || type === "passed" || type === "exposed";
  return settlers.flatMap((each) => usesOf(context, each).filter(settles));
}

/** The `Promise.race(…)` in which a promise runs. */
export function raceOf(context: Context, promise: TS.Node | undefined): TS.CallExpression | undefined {
  for (const use of promise ? usesOf(context, promise) : []) {
    const isRace = use.type === "passed" && /^Promise\.(race|any)$/.test(use.call.expression.getText());
    if (isRace && ts.isCallExpression(use.call)) return use.call;
  }
  return undefined;
}
