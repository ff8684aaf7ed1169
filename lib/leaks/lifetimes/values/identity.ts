import type * as TS from "typescript";
import { definitionOf } from "../../../types/checker/definition.ts";
import { ts } from "../../../types/compiler.ts";
import { calleeName, hasBody, receiverOf } from "../../../types/syntax/calls.ts";
import { branchesOf, isNullish } from "../../../types/syntax/expressions.ts";
import { unwrap } from "../../../types/syntax/nodes.ts";
import { isAssignment } from "../../../types/syntax/scopes.ts";
import type { Context } from "../../model/context.ts";
import { placeOf, valuesIn } from "./places.ts";

/** Calls that give a new function each time. */
const COPIES = /^(bind|debounce|throttle)$/;
const MEMOISES = /^(useCallback|useEvent|useEffectEvent|useMemoizedFn)$/;

/** The expressions and declarations from which a value may come, through variables and fields. */
export function definitionsBehind(context: Context, value: TS.Expression, { throughBind = false } = {}): Set<TS.Node> {
  const definitions = new Set<TS.Node>();
  const pending = new Set<TS.Node>([value]);
  for (const each of pending) {
    for (const node of ts.isExpression(each) ? branchesOf(each) : [each]) {
      const place = ts.isExpression(node) ? placeOf(context, node) : undefined;
      const name = ts.isCallExpression(node) ? (calleeName(node) ?? "") : "";
      const bound = throughBind && name === "bind" && ts.isCallExpression(node) ? receiverOf(node) : undefined;
      const inner = ts.isCallExpression(node) && MEMOISES.test(name) ? node.arguments[0] : bound;
      const sources = place ? valuesIn(context, place) : isAssignment(node) ? [node.right] : inner ? [inner] : [];
      for (const source of sources) pending.add(source);
      if (sources.length === 0 && !(ts.isExpression(node) && isNullish(node))) definitions.add(node);
    }
  }
  return definitions;
}

/** Whether a definition is a function of its own, which no other definition can be. */
export function isDistinctFunction(node: TS.Node): boolean {
  return hasBody(node) || (ts.isCallExpression(node) && COPIES.test(calleeName(node) ?? ""));
}

/** Whether an expression makes a function that nothing else has. */
export function isFreshFunction(expression: TS.Expression): boolean {
  const node = unwrap(expression);
  return isDistinctFunction(node) && !(ts.isFunctionExpression(node) && node.name);
}

/** The text of a string that is written out, or that a constant holds. */
export function stringOf({ checker }: Context, expression: TS.Expression): string | undefined {
  const definition = definitionOf(checker, expression);
  const value = ts.isEnumMember(definition) ? definition.initializer : definition;
  return value && ts.isStringLiteralLike(value) ? value.text : undefined;
}

/** Whether two expressions are sure to read the same thing. */
export function isSame(context: Context, a: TS.Expression, b: TS.Expression): boolean {
  const key = placeOf(context, a)?.key;
  return key === undefined ? spellingOf(a) === spellingOf(b) : key === placeOf(context, b)?.key;
}

function spellingOf(expression: TS.Expression): string {
  return expression.getText().replaceAll(/\s/g, "");
}
