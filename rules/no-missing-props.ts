import { locationOf, onStringElements } from "../lib/markup/listeners.ts";
import { mismatchOf } from "../lib/props/mismatch/mismatch.ts";
import { createRule } from "../lib/rule/create-rule.ts";
import { listOfNames } from "../lib/text/list-of-names.ts";

export default createRule({
  name: "no-missing-props",
  meta: {
    type: "problem",
    docs: {
      description: "Require the props that a component needs, in JSX strings",
      preset: "correctness",
      requiresTypeChecking: true,
    },
    schema: [],
    messages: { missing: "`{{receiver}}` requires {{names}}, which this element does not pass." },
  },
  create: (context) =>
    onStringElements(context, (element, host) => {
      const { missing } = mismatchOf(element, host);
      if (missing.length === 0) return;
      const data = { receiver: element.tag.name, names: listOfNames(missing) };
      context.report({ loc: locationOf(context, element.tagRange), messageId: "missing", data });
    }),
});
