import { layoutOf } from "../lib/edits/layout.ts";
import { BUDGETS } from "../lib/flow/budget.ts";
import { onResourceFindings } from "../lib/leaks/findings.ts";
import { isInTest } from "../lib/leaks/model/tests.ts";
import type { LeakFinding } from "../lib/leaks/paths/judge/leaks.ts";
import { repairLeak } from "../lib/leaks/remedies/paths/repair-leak.ts";
import { runsUsing } from "../lib/leaks/remedies/paths/using-support.ts";
import { reportOfLeak } from "../lib/leaks/report.ts";
import { LEAK_MESSAGES } from "../lib/leaks/wording/lifetimes.ts";
import { describeLeak, PATH_MESSAGES } from "../lib/leaks/wording/paths.ts";
import { createRule } from "../lib/rule/create-rule.ts";
import { locationOf } from "../lib/rule/finding.ts";
import { settingsOf } from "../lib/settings/settings.ts";

const suggestions = {
  finally: "closeInFinally",
  using: "declareWithUsing",
  catch: "closeInCatch",
  cleanup: "returnCleanup",
  whenDone: "closeWhenDone",
  beforeLeaving: "closeOnThatPath",
} as const;

export default createRule({
  name: "no-unclosed-resource",
  meta: {
    type: "problem",
    docs: {
      description: "Require a resource to be closed or handed on, on every path",
      preset: "correctness",
      requiresTypeChecking: true,
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          exceptions: { type: "boolean", description: "Whether to report paths that only an exception takes." },
          exceptionsInTests: { type: "boolean", description: "Whether to report those paths in tests too." },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ exceptions: true, exceptionsInTests: false }],
    messages: {
      ...LEAK_MESSAGES,
      ...PATH_MESSAGES,
      overBudget: "This resource was not checked: its function is over the budget of {{budget}}. Split the function.",
      closeInFinally: "Close it in a `finally` block.",
      closeInCatch: "Close it in a `catch` block, and rethrow.",
      declareWithUsing: "Declare it with `using`.",
      closeWhenDone: "Close it when its work is over.",
      closeOnThatPath: "Close it on the path that loses it.",
      returnCleanup: "Return a cleanup function.",
    },
  },
  create: (context, [options]) =>
    onResourceFindings(context, ({ analysis, leaks, outlived, overBudget }) => {
      const { sourceCode } = context;
      const reportsException = ({ resource }: LeakFinding): boolean =>
        options?.exceptions !== false && (options?.exceptionsInTests === true || !isInTest(resource.site));
      for (const finding of leaks.filter((each) => !each.leak.threw || reportsException(each))) {
        const { site } = finding.resource;
        const repair = repairLeak(finding, layoutOf(sourceCode), () =>
          runsUsing(site.getSourceFile(), settingsOf(context)),
        );
        context.report({
          loc: locationOf(sourceCode, site),
          ...describeLeak(finding),
          fix: repair?.isSafe ? () => repair.edits : null,
          suggest: repair && !repair.isSafe ? [{ messageId: suggestions[repair.form], fix: () => repair.edits }] : [],
        });
      }
      for (const leak of outlived) context.report(reportOfLeak(sourceCode, analysis, leak));
      for (const { site } of overBudget) {
        context.report({ loc: locationOf(sourceCode, site), messageId: "overBudget", data: { budget: BUDGETS } });
      }
    }),
});
