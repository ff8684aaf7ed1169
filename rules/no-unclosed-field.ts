import { onResourceFindings } from "../lib/leaks/findings.ts";
import { describeField, LEAK_MESSAGES } from "../lib/leaks/wording/lifetimes.ts";
import { reportOfLeak } from "../lib/leaks/report.ts";
import { createRule } from "../lib/rule/create-rule.ts";

export default createRule({
  name: "no-unclosed-field",
  meta: {
    type: "problem",
    docs: {
      description: "Require a class to close the resources that it acquires into its fields",
      preset: "correctness",
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      ...LEAK_MESSAGES,
      unclosedField: "`{{name}}` is never {{closed}}. Call `{{close}}` in {{place}}.",
      closeInMethod: "Close it in `{{method}}()`.",
    },
  },
  create: (context) =>
    onResourceFindings(context, ({ analysis, outlived }) => {
      for (const leak of outlived) {
        const report = reportOfLeak(context.sourceCode, analysis, leak);
        const data = describeField(analysis, leak);
        const suggest = report.suggest?.map(({ fix }) => ({ messageId: "closeInMethod" as const, data, fix }));
        context.report(data ? { ...report, messageId: "unclosedField", data, suggest } : report);
      }
    }),
});
