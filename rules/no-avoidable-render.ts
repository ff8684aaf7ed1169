import { AST_NODE_TYPES } from "@typescript-eslint/types";
import type { TSESTree } from "@typescript-eslint/utils";
import { onElements } from "../lib/markup/listeners.ts";
import { freshPropsOf } from "../lib/props/fresh/fresh-props.ts";
import { createRule } from "../lib/rule/create-rule.ts";
import { locationOf } from "../lib/rule/finding.ts";

function passesCodeToComponent({ name, attributes }: TSESTree.JSXOpeningElement): boolean {
  if (name.type === AST_NODE_TYPES.JSXIdentifier && /^[a-z]/.test(name.name)) return false;
  return attributes.some(
    (each) =>
      each.type === AST_NODE_TYPES.JSXSpreadAttribute || (each.value && each.value.type !== AST_NODE_TYPES.Literal),
  );
}

export default createRule({
  name: "no-avoidable-render",
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow passing a value that is new on each render to a memoised component",
      preset: "strict",
    },
    schema: [],
    messages: {
      fresh:
        "`{{name}}` is a new {{kind}} on each render, so the memoised `{{receiver}}` renders each time too. Memoise the value, or move it out.",
    },
  },
  create: (context) =>
    onElements(context, passesCodeToComponent, (element, host) => {
      for (const { attribute, kind } of freshPropsOf(element, host)) {
        const data = { name: attribute.name, kind, receiver: element.tag.name };
        context.report({ loc: locationOf(context.sourceCode, attribute.range), messageId: "fresh", data });
      }
    }),
});
