import { locationOf, onStringElements } from "../lib/markup/listeners.ts";
import { mismatchOf } from "../lib/props/mismatch/mismatch.ts";
import { createRule } from "../lib/rule/create-rule.ts";

export default createRule({
  name: "no-mistyped-props",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow values that do not fit the type of their prop, in JSX strings",
      preset: "correctness",
      requiresTypeChecking: true,
    },
    schema: [],
    messages: { mistyped: "`{{name}}` of `{{receiver}}` takes `{{expected}}`, but is given `{{actual}}`." },
  },
  create: (context) =>
    onStringElements(context, (element, host) => {
      for (const { range, name, expected, actual } of mismatchOf(element, host).mistyped) {
        context.report({
          loc: locationOf(context, range),
          messageId: "mistyped",
          data: { name, expected, actual, receiver: element.tag.name },
        });
      }
    }),
});
