import type * as TS from "typescript";
import { functionOf } from "../../types/checker/definition.ts";
import { trace } from "../../types/checker/trace.ts";
import { ts } from "../../types/compiler.ts";
import { isAsync } from "../../types/syntax/calls.ts";
import { reactCallOf } from "../components.ts";
import { SYNTAX } from "../features.ts";
import type { Search } from "./use.ts";

/** Finds arguments that React's functions learnt to take later than they were added. */
export function findArgument({ checker, isLacking, found }: Search, call: TS.Node): void {
  if (!ts.isCallExpression(call)) return;
  const [first, second] = call.arguments;
  if (second && isLacking(SYNTAX.initialDeferredValue) && reactCallOf(checker, call) === "useDeferredValue") {
    found({ node: second, feature: SYNTAX.initialDeferredValue });
  }
  if (first && !second && isLacking(SYNTAX.asyncTransition) && startsTransition(checker, call)) {
    const action = functionOf(checker, first);
    if (action && isAsync(action))
      found({ node: action === first ? (first.getFirstToken() ?? first) : first, feature: SYNTAX.asyncTransition });
  }
}

function startsTransition(checker: TS.TypeChecker, call: TS.CallExpression): boolean {
  if (reactCallOf(checker, call) === "startTransition") return true;
  if (!ts.isIdentifier(call.expression)) return false;
  const { source, path } = trace(checker, call.expression);
  return path.join() === "1" && reactCallOf(checker, source) === "useTransition";
}
