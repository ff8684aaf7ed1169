import { onResourceFindings } from "../lib/leaks/findings.ts";
import { addAwait } from "../lib/leaks/remedies/paths/add-await.ts";
import { lineOf } from "../lib/leaks/wording/quote.ts";
import { createRule } from "../lib/rule/create-rule.ts";
import { locationOf } from "../lib/rule/finding.ts";

const messageIds = {
  use: "useAfterClose",
  secondClose: "secondClose",
  value: "valueOutlives",
  closure: "closureOutlives",
  promise: "promiseOutlives",
} as const;

export default createRule({
  name: "no-use-after-close",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow using a resource after it is closed",
      preset: "correctness",
      requiresTypeChecking: true,
    },
    fixable: "code",
    schema: [],
    messages: {
      useAfterClose: "`{{name}}` is used after it was closed on line {{line}}. Move this before the close.",
      secondClose:
        "`{{name}}` was already closed on line {{line}}, and closing it again throws. Close it once on each path.",
      valueOutlives: "`{{name}}` leaves its scope here, but is closed on line {{line}}. Let its receiver close it.",
      closureOutlives:
        "This function needs `{{name}}`, but runs after that is closed on line {{line}}. Close it once the function is done.",
      promiseOutlives:
        "This promise needs `{{name}}`, which is closed on line {{line}} before it settles. Await it first.",
    },
  },
  create: (context) =>
    onResourceFindings(context, ({ misuses }) => {
      for (const misuse of misuses) {
        context.report({
          loc: locationOf(context.sourceCode, misuse.node),
          messageId: messageIds[misuse.fault],
          data: { name: misuse.name, line: lineOf(misuse.closedAt) },
          fix: () => addAwait(misuse) ?? null,
        });
      }
    }),
});
