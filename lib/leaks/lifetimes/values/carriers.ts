// The calls and objects that carry a value from one place to another.
import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { calleeName } from "../../../types/syntax/calls.ts";
import type { Context } from "../../model/context.ts";
import { ANY_MEMBER, type Place, placeOf, rootOf, valuesIn } from "./places.ts";

/** Calls that give their argument back, or a function that calls it. */
export const FORWARDS =
  /^(useCallback|useEvent|useEffectEvent|useMemoizedFn|useEventCallback|markRaw|debounce|throttle|\$state|raw|toRaw)$/;
/** Calls that put their argument in a box. */
export const BOXES = /^(useRef|ref|shallowRef|reactive|useLatest|from|values|entries|all|allSettled|unref|toValue)$/;
/** Calls that give what their callback returns, as it is or in a collection. */
export const RUNS = /^(useMemo|then|run|runOutsideAngular|untracked|untrack|runInAction)$/;
export const COLLECTS = /^(map|flatMap|useState|computed|from)$/;

/** Methods of a collection: they give what it holds, say something about it, or call back with each item. */
export const READS = /^(get|pop|shift|at|find|values|entries|splice|slice|filter|concat|reverse|toReversed|flat|next)$/;
export const ASKS = /^(length|size|has|includes|indexOf|delete|keys)$/;
export const VISITS = /^(forEach|map|flatMap|filter|some|every|find)$/;

/** A member of something that was handed in, imported or looked up can be read by code that we do not see. */
export function isOwnPlace(context: Context, place: Place): boolean {
  if (place.global !== undefined || place.path.includes(ANY_MEMBER)) return false;
  const root = rootOf(context, place);
  return root.key === place.key || valuesIn(context, root).every(isContainer);
}

export function isOwnCollection(context: Context, place: Place): boolean {
  const isMade = (value: TS.Node): boolean => ts.isNewExpression(value) || isContainer(value);
  const values = valuesIn(context, rootOf(context, place));
  return values.length > 0 && values.every(isMade) && isOwnPlace(context, place);
}

function isContainer(value: TS.Node): boolean {
  if (ts.isCallExpression(value)) return BOXES.test(calleeName(value) ?? "");
  return (
    ts.isObjectLiteralExpression(value) ||
    ts.isArrayLiteralExpression(value) ||
    value.kind === ts.SyntaxKind.NullKeyword
  );
}

export function isPlainCollection(context: Context, value: TS.Expression): boolean {
  const place = placeOf(context, value);
  return (
    !!place &&
    valuesIn(context, place).some((each) => ts.isNewExpression(each) && /^(Map|Set)$/.test(calleeName(each) ?? ""))
  );
}
