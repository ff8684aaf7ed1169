import { onResourceFindings } from "../lib/leaks/findings.ts";
import { LEAK_MESSAGES } from "../lib/leaks/wording/lifetimes.ts";
import { reportOfLeak } from "../lib/leaks/report.ts";
import { createRule } from "../lib/rule/create-rule.ts";

export default createRule({
  name: "no-leaked-subscription",
  meta: {
    type: "problem",
    docs: {
      description: "Require a subscription to be ended with its effect, component, object or promise",
      preset: "correctness",
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [],
    messages: LEAK_MESSAGES,
  },
  create: (context) =>
    onResourceFindings(context, ({ analysis, outlived }) => {
      for (const leak of outlived) {
        const { suggest, ...report } = reportOfLeak(context.sourceCode, analysis, leak);
        context.report({ ...report, suggest });
      }
    }),
});
