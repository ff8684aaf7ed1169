import { layoutOf } from "../lib/edits/layout.ts";
import { onResourceFindings } from "../lib/leaks/findings.ts";
import { isInTest } from "../lib/leaks/model/tests.ts";
import { repairOf } from "../lib/leaks/remedies/lifetimes/repair.ts";
import { underlinedOf } from "../lib/leaks/report.ts";
import { describeLifetimeLeak, LEAK_MESSAGES } from "../lib/leaks/wording/lifetimes.ts";
import { describeLeak, PATH_MESSAGES } from "../lib/leaks/wording/paths.ts";
import { describeSuspect, HUNCH_MESSAGES } from "../lib/leaks/wording/suspects.ts";
import { createRule } from "../lib/rule/create-rule.ts";
import { locationOf } from "../lib/rule/finding.ts";

export default createRule({
  name: "no-suspected-leak",
  meta: {
    type: "problem",
    docs: {
      description: "List what may leak, where the evidence is too thin for an error",
      preset: "audit",
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [],
    messages: { suspect: "{{problem}} {{doubt}} {{remedy}}", endIt: "End it anyway." },
  },
  create: (context) =>
    onResourceFindings(context, ({ analysis, leaks, outlived, hunches }) => {
      const { sourceCode } = context;
      // A test that has failed is no place to look for a leak.
      for (const finding of leaks.filter(({ leak, resource }) => !leak.threw || !isInTest(resource.site))) {
        const { messageId, data } = describeLeak(finding);
        context.report({
          loc: locationOf(sourceCode, finding.resource.site),
          messageId: "suspect",
          data: describeSuspect(PATH_MESSAGES[messageId], data, finding.signs),
        });
      }
      for (const { node, pattern, data, signs } of hunches) {
        context.report({
          loc: locationOf(sourceCode, node),
          messageId: "suspect",
          data: describeSuspect(HUNCH_MESSAGES[pattern], data, signs),
        });
      }
      for (const leak of outlived) {
        const { messageId, data } = describeLifetimeLeak(analysis, leak);
        const edits = repairOf(analysis, leak, layoutOf(sourceCode));
        context.report({
          loc: underlinedOf(sourceCode, leak),
          messageId: "suspect",
          data: describeSuspect(LEAK_MESSAGES[messageId], data, leak.signs),
          suggest: edits ? [{ messageId: "endIt", fix: () => edits }] : [],
        });
      }
    }),
});
