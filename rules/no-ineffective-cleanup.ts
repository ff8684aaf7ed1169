import { onResourceFindings } from "../lib/leaks/findings.ts";
import { CLEANUP_MESSAGES } from "../lib/leaks/wording/cleanups.ts";
import { createRule } from "../lib/rule/create-rule.ts";
import { locationOf } from "../lib/rule/finding.ts";

export default createRule({
  name: "no-ineffective-cleanup",
  meta: {
    type: "problem",
    docs: { description: "Disallow cleanup code that does nothing", preset: "correctness" },
    hasSuggestions: true,
    schema: [],
    messages: {
      ...CLEANUP_MESSAGES,
      write: "Write `{{text}}`.",
    },
  },
  create: (context) =>
    onResourceFindings(context, ({ cleanupFaults }) => {
      for (const { node, messageId, data, suggestion } of cleanupFaults) {
        context.report({
          loc: locationOf(context.sourceCode, node),
          messageId,
          data,
          suggest: suggestion
            ? [{ messageId: "write", data: { text: suggestion.text }, fix: () => suggestion.edits }]
            : [],
        });
      }
    }),
});
