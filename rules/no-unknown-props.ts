import { AST_NODE_TYPES, type TSESTree } from "@typescript-eslint/utils";
import { fixOf, onElements } from "../lib/markup/listeners.ts";
import { mayEscapeTsc } from "../lib/props/types/exactness.ts";
import { isAlwaysAllowed } from "../lib/props/unknown/taken-names.ts";
import { unknownPropsOf } from "../lib/props/unknown/unknown-props.ts";
import { createRule } from "../lib/rule/create-rule.ts";
import { locationOf } from "../lib/rule/finding.ts";
import { listOfNames } from "../lib/text/list-of-names.ts";

type Options = [{ spreads?: "likely" | "all" }];

function isSpreadOrHyphenated(attribute: TSESTree.JSXAttribute | TSESTree.JSXSpreadAttribute): boolean {
  if (attribute.type === AST_NODE_TYPES.JSXSpreadAttribute) return true;
  const { name } = attribute.name;
  return typeof name === "string" && name.includes("-") && !isAlwaysAllowed(name);
}

export default createRule<Options, "unknown" | "misspelt" | "unknownInSpread" | "misspeltInSpread" | "rename">({
  name: "no-unknown-props",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow props that a component or tag does not take",
      preset: "correctness",
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          spreads: {
            description:
              "Which extra keys of a spread value to report: `likely` for near misses and objects written for the element, or `all`.",
            type: "string",
            enum: ["likely", "all"],
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ spreads: "likely" }],
    messages: {
      unknown: "`{{receiver}}` has no prop {{names}}. Remove it, or declare it.",
      misspelt: "`{{receiver}}` has no prop {{names}}. Did you mean `{{meant}}`?",
      unknownInSpread: "This spread passes {{names}}, which `{{receiver}}` does not take.",
      misspeltInSpread: "This spread passes {{names}}, which `{{receiver}}` does not take. Did you mean `{{meant}}`?",
      rename: "Rename to `{{meant}}`.",
    },
  },
  create(context, [{ spreads }]) {
    const matters = ({ attributes, name }: TSESTree.JSXOpeningElement): boolean =>
      attributes.some(isSpreadOrHyphenated) || (attributes.length > 0 && mayEscapeTsc(context, name));
    return onElements(context, matters, (element, host) => {
      for (const { range, inSpread, names, meant, rename } of unknownPropsOf(element, host, spreads === "all")) {
        const fault = meant === undefined ? "unknown" : "misspelt";
        context.report({
          loc: locationOf(context.sourceCode, range),
          messageId: inSpread ? `${fault}InSpread` : fault,
          data: { receiver: element.tag.name, names: listOfNames(names), meant },
          suggest: [{ messageId: "rename", data: { meant }, fix: fixOf(rename && [rename]) }],
        });
      }
    });
  },
});
