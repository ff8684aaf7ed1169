import { AST_NODE_TYPES } from "@typescript-eslint/types";
import type { TSESTree } from "@typescript-eslint/utils";
import type { Element, Host } from "../lib/markup/element.ts";
import { onElements } from "../lib/markup/listeners.ts";
import { hasReactJsx } from "../lib/markup/runtime.ts";
import { mismatchOf, type Mistyped } from "../lib/props/mismatch/mismatch.ts";
import { flagsReadAsFalse } from "../lib/props/mismatch/solid-flags.ts";
import { handlersCalledAsGetters } from "../lib/props/mismatch/solid-getters.ts";
import { mistypedInJsx, textForReact } from "../lib/props/mismatch/unchecked-jsx.ts";
import { isIntrinsic, mayEscapeTsc } from "../lib/props/types/exactness.ts";
import { createRule } from "../lib/rule/create-rule.ts";
import { locationOf } from "../lib/rule/finding.ts";

function mayBeTextForReact(attribute: TSESTree.JSXAttribute | TSESTree.JSXSpreadAttribute): boolean {
  if (attribute.type === AST_NODE_TYPES.JSXSpreadAttribute) return false;
  const { name, value } = attribute;
  const given = value?.type === AST_NODE_TYPES.JSXExpressionContainer ? value.expression : value;
  const isText = given?.type === AST_NODE_TYPES.Literal || given?.type === AST_NODE_TYPES.TemplateLiteral;
  return isText && typeof name.name === "string" && /^(?:style$|on[A-Z])/.test(name.name);
}

export default createRule({
  name: "no-mistyped-props",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow values that do not fit the type of their prop, where `tsc` does not",
      preset: "correctness",
      requiresTypeChecking: true,
    },
    schema: [],
    messages: {
      mistyped: "`{{name}}` of `{{receiver}}` takes `{{expected}}`, but is given `{{actual}}`.",
      readAsFalse:
        'Solid passes a bare attribute as `""`, so `{{receiver}}` reads `{{name}}` as false. Write `{{name}}=${true}`.',
      calledAsGetter:
        "Solid takes a function with no parameter for a getter, so `{{name}}` runs while `{{receiver}}` renders. Give it a parameter, such as `event`.",
    },
  },
  create(context) {
    const matters = ({ name, attributes }: TSESTree.JSXOpeningElement): boolean =>
      (isIntrinsic(name) ? attributes.some(mayBeTextForReact) : attributes.length > 0) && mayEscapeTsc(context, name);

    function mistypedOn(element: Element, host: Host): readonly Mistyped[] {
      if (host.dialect) return mismatchOf(element, host).mistyped;
      if (element.tag.kind !== "intrinsic") return mistypedInJsx(element, host);
      const found = textForReact(element, host);
      return found.length > 0 && (host.renderer ? host.renderer === "react" : hasReactJsx(context)) ? found : [];
    }

    return onElements(context, matters, (element, host) => {
      const receiver = element.tag.name;
      const flags = flagsReadAsFalse(element, host);
      for (const { range, name } of flags) {
        context.report({
          loc: locationOf(context.sourceCode, range),
          messageId: "readAsFalse",
          data: { name, receiver },
        });
      }
      for (const { range, name, expected, actual } of mistypedOn(element, host)) {
        if (flags.some((flag) => flag.name === name)) continue;
        context.report({
          loc: locationOf(context.sourceCode, range),
          messageId: "mistyped",
          data: { name, expected, actual, receiver },
        });
      }
      for (const { range, name } of handlersCalledAsGetters(element, host)) {
        context.report({
          loc: locationOf(context.sourceCode, range),
          messageId: "calledAsGetter",
          data: { name, receiver },
        });
      }
    });
  },
});
