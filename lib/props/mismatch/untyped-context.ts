import type * as TS from "typescript";
import type { Element, Host } from "../../markup/element.ts";
import { definitionOf, definitionsOf } from "../../types/checker/definition.ts";
import { ts } from "../../types/compiler.ts";
import { calleeName } from "../../types/syntax/calls.ts";
import { memberOf, nameOf } from "../../types/syntax/nodes.ts";
import { referenceOf } from "../passed/references.ts";
import { isJavaScript } from "../types/exactness.ts";

/**
 * Whether an element provides a context that JavaScript made with no `@type`. The compiler takes the type of its value
 * from the default, which is mostly a stand-in such as `null` or `{}`.
 */
export function providesUntypedContext({ tag }: Element, host: Host): boolean {
  const node = tag.kind === "component" ? referenceOf(host, tag.value, "component")?.node : undefined;
  if (!node) return false;
  const { checker } = host.semantics;
  const context = [...definitionsOf(checker, node)].map(ownerOfProvider).find(Boolean) ?? node;
  const made = definitionOf(checker, context);
  if (!ts.isCallExpression(made) || calleeName(made) !== "createContext" || !isJavaScript(made)) return false;
  return !/@type\b/.test((ts.findAncestor(made, ts.isStatement) ?? made).getFullText());
}

/** The `Theme` of `Theme.Provider`, or of `const { Provider } = Theme`. */
function ownerOfProvider(node: TS.Node): TS.Node | undefined {
  if (ts.isBindingElement(node)) {
    return nameOf(node.propertyName ?? node.name) === "Provider" ? node.parent.parent.initializer : undefined;
  }
  const member = memberOf(node);
  return member?.name === "Provider" ? member.object : undefined;
}
