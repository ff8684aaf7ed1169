import { layoutOf } from "../lib/edits/layout.ts";
import { onResourceFindings } from "../lib/leaks/findings.ts";
import { repairOfRemoval } from "../lib/leaks/remedies/lifetimes/repair.ts";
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
      nameListener: "Give the listener a name, and remove it by that.",
    },
  },
  create: (context) =>
    onResourceFindings(context, ({ analysis, cleanupFaults }) => {
      for (const { node, messageId, data, suggestion, missed } of cleanupFaults) {
        const naming = missed && repairOfRemoval(analysis, missed, layoutOf(context.sourceCode));
        context.report({
          loc: locationOf(context.sourceCode, node),
          messageId,
          data,
          suggest: suggestion
            ? [{ messageId: "write", data: { text: suggestion.text }, fix: () => suggestion.edits }]
            : naming
              ? [{ messageId: "nameListener", fix: () => naming }]
              : [],
        });
      }
    }),
});
