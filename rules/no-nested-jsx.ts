import { planLifts } from "../lib/markup/lift/plan.ts";
import { fixOf, onJsxStrings } from "../lib/markup/listeners.ts";
import { type Container, onNativeContainers } from "../lib/markup/nested.ts";
import { createRule } from "../lib/rule/create-rule.ts";
import { locationOf } from "../lib/rule/finding.ts";

type Options = [{ allow?: ("callbacks" | "attributes")[] }];

export default createRule<Options, "nested" | "nestedInString" | "lift">({
  name: "no-nested-jsx",
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow JSX inside the braces of other JSX",
      preset: "recommended",
      recommendedOptions: [{ allow: ["callbacks", "attributes"] }],
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          allow: {
            description: "Where nested JSX is fine: inside functions in the braces, or in the values of attributes.",
            type: "array",
            items: { type: "string", enum: ["callbacks", "attributes"] },
            uniqueItems: true,
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ allow: [] }],
    messages: {
      nested: "These braces hold more JSX, which mixes logic into the markup. Give the expression a name in a `const`.",
      nestedInString:
        "The parser of this string cannot read JSX inside `{…}`. Build it outside, and refer to it by name.",
      lift: "Lift the expression into a `const`.",
    },
  },
  create(context, [{ allow = [] }]) {
    const isReported = ({ inAttribute, onlyInCallbacks }: Container): boolean =>
      !(inAttribute && allow.includes("attributes")) && !(onlyInCallbacks && allow.includes("callbacks"));
    return {
      ...onJsxStrings(context, ({ containers, host: { dialect } }) => {
        const isUnreadable = dialect.name === "jsx";
        for (const { range } of isUnreadable ? containers : containers.filter(isReported)) {
          context.report({
            loc: locationOf(context.sourceCode, range),
            messageId: isUnreadable ? "nestedInString" : "nested",
          });
        }
      }),
      ...onNativeContainers((containers) => {
        const reported = containers.filter(isReported).map(({ node }) => node);
        const lifts = planLifts(context, reported);
        for (const node of reported) {
          const lift = lifts.get(node);
          const fix = fixOf(lift && [lift.edit]);
          context.report({
            node,
            messageId: "nested",
            ...(lift?.isSuggestion ? { suggest: [{ messageId: "lift", fix }] } : { fix }),
          });
        }
      }),
    };
  },
});
