import type * as TS from "typescript";
import type { Attribute, Element, Host } from "../../markup/element.ts";
import { functionOf } from "../../types/checker/definition.ts";
import { returnsOf } from "../../types/checker/trace.ts";
import { ts } from "../../types/compiler.ts";
import type { FunctionWithBody } from "../../types/syntax/calls.ts";
import { readsOf } from "../components/usage.ts";
import { componentAt } from "../taken/receiver.ts";
import { kindsOf } from "../types/kinds.ts";

/**
 * The handlers that Solid runs while rendering. It turns a function with no parameter into a getter, so a component that
 * reads `props.onPress` to hand it on has called it.
 */
export function handlersCalledAsGetters(element: Element, host: Host): Attribute[] {
  if (host.renderer !== "solid" || element.tag.kind !== "component") return [];
  const { checker } = host.semantics;
  return element.attributes
    .filter((each) => each.kind === "attribute")
    .filter(({ name, value }) => {
      const handler = /^on[A-Z]/.test(name) && value.kind === "code" ? functionOf(checker, value.node) : undefined;
      if (!handler || !hasNoLength(handler) || mayReturnHandler(checker, handler)) return false;
      const body = componentAt(element, host)?.body;
      return (
        body !== undefined &&
        readsOf(checker, body, name).some((read) => ts.findAncestor(read, ts.isFunctionLike) === body)
      );
    });
}

function hasNoLength({ parameters: [first] }: FunctionWithBody): boolean {
  return !first || first.initializer !== undefined || first.dotDotDotToken !== undefined;
}

/** `() => props.onClose` and `() => handler()` are getters that were meant as such. */
function mayReturnHandler(checker: TS.TypeChecker, handler: FunctionWithBody): boolean {
  return returnsOf(handler)
    .filter(ts.isExpression)
    .some((result) => {
      const kinds = kindsOf(checker, checker.getTypeAtLocation(result));
      if (kinds) return kinds.has("function");
      return !ts.isCallExpression(result) || !/^(?:console\.|(?:\w+\.)?set[A-Z])/.test(result.expression.getText());
    });
}
