import { onResourceFindings } from "../lib/leaks/findings.ts";
import { LEAK_MESSAGES } from "../lib/leaks/wording/lifetimes.ts";
import { reportOfLeak } from "../lib/leaks/report.ts";
import { createRule } from "../lib/rule/create-rule.ts";

export default createRule({
  name: "no-leaked-listener",
  meta: {
    type: "problem",
    docs: {
      description: "Require a listener to be removed when its effect, component, object or promise ends",
      preset: "correctness",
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
