import type * as TS from "typescript";
import { importOf } from "../../../types/checker/origin.ts";
import { ts } from "../../../types/compiler.ts";
import { callOf, isPromiseLink, wrapped } from "../../../types/syntax/calls.ts";
import { containerOf } from "../../../types/syntax/scopes.ts";
import { valuesOf } from "../events/closures.ts";

/** Whether a function is the callback of `useEffect` or its like. */
export function isEffect(checker: TS.TypeChecker, container: TS.Node): boolean {
  const call = ts.isSourceFile(container) ? undefined : wrapped(container).parent;
  const origin = call && ts.isCallExpression(call) ? importOf(checker, call.expression) : undefined;
  return (
    /(^|\/)p?react([/@]|$)/.test(origin?.module ?? "") &&
    /^use(Layout|Insertion)?Effect$/.test(origin?.path.at(-1) ?? "")
  );
}

/** Whether a function is an effect, or the async part of one: declared in it, and started by it. */
export function runsInEffect(checker: TS.TypeChecker, container: TS.Node): boolean {
  if (isEffect(checker, container)) return true;
  const outer = ts.isFunctionLike(container) ? containerOf(container) : undefined;
  const isStarted = (value: TS.Node): boolean =>
    containerOf(value) === outer && (callOf(value) !== undefined || isPromiseLink(value.parent));
  return outer !== undefined && isEffect(checker, outer) && valuesOf(checker, container).some(isStarted);
}
