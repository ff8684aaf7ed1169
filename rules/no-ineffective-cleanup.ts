import { layoutOf } from "../lib/edits/layout.ts";
import { onResourceFindings } from "../lib/leaks/findings.ts";
import { missingCall, repairOfRemoval } from "../lib/leaks/remedies/lifetimes/cleanups.ts";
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
      for (const { node, messageId, data, suggestion, missed, lacks } of cleanupFaults) {
        const naming = missed && repairOfRemoval(analysis, missed, layoutOf(context.sourceCode));
        const written = lacks
          ? { text: lacks.call, edits: missingCall(analysis, lacks, layoutOf(context.sourceCode)) }
          : suggestion;
        const { edits, text = "" } = written ?? {};
        context.report({
          loc: locationOf(context.sourceCode, node),
          messageId,
          data,
          suggest: [
            ...(edits ? [{ messageId: "write" as const, data: { text }, fix: () => edits }] : []),
            ...(naming ? [{ messageId: "nameListener" as const, fix: () => naming }] : []),
          ],
        });
      }
    }),
});
