import { fixOf } from "../lib/markup/listeners.ts";
import { onSinks } from "../lib/markup/sinks/find.ts";
import { flawOf } from "../lib/markup/sinks/literal.ts";
import { bindValues, joinLiterals, tagTemplate } from "../lib/markup/sinks/repair.ts";
import { createRule } from "../lib/rule/create-rule.ts";
import { locationOf } from "../lib/rule/finding.ts";

export default createRule({
  name: "require-literal-jsx",
  meta: {
    type: "problem",
    docs: { description: "Require the markup of a JSX string to be one literal", preset: "correctness" },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages: {
      concatenated:
        "This markup is concatenated, so it cannot be checked, and a value in it is parsed as markup. Write one literal, with values in `{…}`.",
      spliced:
        "A value is spliced into this markup, so it cannot be checked, and the value is parsed as markup. Put it in `{…}` instead.",
      computed:
        "This markup is made at run time, so it cannot be checked. Pass a literal, or a `const` that holds one.",
      calledTag: "This template tag is called as a function, so it misreads its arguments. Write it before a template.",
      bindValues: "Pass the values in `{…}`.",
      useTemplate: "Write a tagged template.",
    },
  },
  create: (context) =>
    onSinks(context, (use) => {
      const flaw = flawOf(use);
      if (!flaw) return;
      const isTag = flaw === "calledTag";
      const joined = isTag ? undefined : joinLiterals(use);
      const suggested = isTag ? tagTemplate(use) : joined ? undefined : bindValues(use);
      context.report({
        loc: locationOf(context.sourceCode, use.markup),
        messageId: flaw,
        fix: fixOf(joined),
        suggest: [{ messageId: isTag ? "useTemplate" : "bindValues", fix: fixOf(suggested) }],
      });
    }),
});
