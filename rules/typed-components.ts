import { mayUseReact } from "../lib/react/renderer.ts";
import { typeGaps } from "../lib/react/untyped-components.ts";
import { createRule } from "../lib/rule/create-rule.ts";
import { reportsOf } from "../lib/rule/finding.ts";
import { semanticsOf } from "../lib/types/semantics.ts";

export default createRule({
  name: "typed-components",
  meta: {
    type: "suggestion",
    docs: {
      description: "Require React components to declare the types of their props and state",
      preset: "strict",
    },
    schema: [],
    messages: {
      anyProps: "This component's props are `any`, so nothing that is passed to it is checked. Declare their type.",
      anyState: "This component's state is `any`, so nothing that is stored in it is checked. Declare its type.",
      undeclaredState:
        "This class declares no state type, so `setState` accepts anything. Give its base one: `Component<Props, State>`.",
    },
  },
  create(context) {
    const { filename, sourceCode } = context;
    if (!/\.[cm]?tsx?$/.test(filename) || !mayUseReact(filename, sourceCode.text)) return {};
    return {
      Program() {
        for (const report of reportsOf(sourceCode, typeGaps(semanticsOf(context)))) context.report(report);
      },
    };
  },
});
