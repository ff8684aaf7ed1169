import { AST_NODE_TYPES } from "@typescript-eslint/types";
import type { TSESTree } from "@typescript-eslint/utils";
import type { Element, Host } from "../lib/markup/element.ts";
import { fixOf, onElements } from "../lib/markup/listeners.ts";
import { mayEscapeTsc } from "../lib/props/types/exactness.ts";
import { droppedPropsOf } from "../lib/props/unknown/dropped-props.ts";
import { isAlwaysAllowed } from "../lib/props/unknown/taken-names.ts";
import { type UnknownProps, unknownPropsOf } from "../lib/props/unknown/unknown-props.ts";
import { createRule } from "../lib/rule/create-rule.ts";
import { locationOf } from "../lib/rule/finding.ts";
import { listOfNames } from "../lib/text/list-of-names.ts";
import { remember } from "../lib/types/cache.ts";

type Options = [{ spreads?: "likely" | "all" }];
type Finding = UnknownProps & { readonly receiver: string };

const messages = {
  unknown: "`{{receiver}}` has no prop {{names}}. Remove it, or declare it.",
  misspelt: "`{{receiver}}` has no prop {{names}}. Did you mean `{{meant}}`?",
  unknownInSpread: "This spread passes {{names}}, which `{{receiver}}` does not take.",
  misspeltInSpread: "This spread passes {{names}}, which `{{receiver}}` does not take. Did you mean `{{meant}}`?",
  repeatedSpelling: "This file has {{names}} on {{count}} tags. It works, but React warns of it. Write `{{meant}}`.",
  dropped:
    "The parser drops every prop that starts with `on`, so `{{name}}` never arrives. Give the parser a `blacklistedAttrs` that lets it through.",
  rename: "Rename to `{{meant}}`.",
  renameAll: "Rename to `{{meant}}` throughout the file.",
};

function isSpreadOrHyphenated(attribute: TSESTree.JSXAttribute | TSESTree.JSXSpreadAttribute): boolean {
  if (attribute.type === AST_NODE_TYPES.JSXSpreadAttribute) return true;
  const { name } = attribute.name;
  return typeof name === "string" && name.includes("-") && !isAlwaysAllowed(name);
}

export default createRule<Options, keyof typeof messages>({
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
    messages,
  },
  create(context, [{ spreads }]) {
    const matters = ({ attributes, name }: TSESTree.JSXOpeningElement): boolean =>
      attributes.some(isSpreadOrHyphenated) || (attributes.length > 0 && mayEscapeTsc(context, name));
    /** The harmless spellings, by name. A file that has one mostly has it throughout. */
    const spellings = new Map<string | undefined, Finding[]>();

    function report({ range, inSpread, names, meant, rename, receiver }: Finding): void {
      const fault = meant === undefined ? "unknown" : "misspelt";
      context.report({
        loc: locationOf(context.sourceCode, range),
        messageId: inSpread ? `${fault}InSpread` : fault,
        data: { receiver, names: listOfNames(names), meant },
        suggest: [{ messageId: "rename", data: { meant }, fix: fixOf(rename && [rename]) }],
      });
    }

    function reportOnce(findings: readonly Finding[]): void {
      const [first, second] = findings.toSorted((a, b) => a.range[0] - b.range[0]);
      if (!first) return;
      if (!second) return report(first);
      const { range, names, meant } = first;
      const renames = findings.flatMap(({ rename }) => rename ?? []);
      context.report({
        loc: locationOf(context.sourceCode, range),
        messageId: "repeatedSpelling",
        data: { names: listOfNames(names), meant, count: findings.length },
        suggest: [{ messageId: "renameAll", data: { meant }, fix: fixOf(renames.length > 0 ? renames : undefined) }],
      });
    }

    function check(element: Element, host: Host): void {
      const unknown = unknownPropsOf(element, host, spreads === "all");
      for (const each of unknown) {
        const finding = { ...each, receiver: element.tag.name };
        if (each.isHarmless) remember(spellings, each.names[0], () => []).push(finding);
        else report(finding);
      }
      for (const { name, nameRange } of droppedPropsOf(element, host)) {
        if (unknown.some(({ names }) => names.includes(name))) continue;
        context.report({ loc: locationOf(context.sourceCode, nameRange), messageId: "dropped", data: { name } });
      }
    }

    return { ...onElements(context, matters, check), "Program:exit": () => spellings.forEach(reportOnce) };
  },
});
