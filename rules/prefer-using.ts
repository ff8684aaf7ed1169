import { layoutOf } from "../lib/edits/layout.ts";
import { toUsing } from "../lib/leaks/remedies/paths/to-using.ts";
import { runsUsing } from "../lib/leaks/remedies/paths/using-support.ts";
import { disposingTry } from "../lib/leaks/paths/judge/disposing-try.ts";
import { projectOf } from "../lib/leaks/project.ts";
import { createRule } from "../lib/rule/create-rule.ts";
import { locationOf } from "../lib/rule/finding.ts";
import { settingsOf } from "../lib/settings/settings.ts";
import { ts } from "../lib/types/compiler.ts";
import { semanticsOf } from "../lib/types/semantics.ts";

export default createRule({
  name: "prefer-using",
  meta: {
    type: "suggestion",
    docs: {
      description: "Prefer `using` to a `finally` block that only disposes",
      preset: "strict",
      requiresTypeChecking: true,
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages: {
      preferUsing: "The `finally` block only disposes `{{name}}`. Declare it with `{{keyword}}` instead.",
      declareWithUsing: "Declare it with `{{keyword}}`.",
    },
  },
  create: (context) => ({
    TryStatement(node) {
      if (node.finalizer?.body.length !== 1) return;
      const { sourceCode } = context;
      const settings = settingsOf(context);
      const semantics = semanticsOf(context);
      const guard = semantics.tsNodeOf(node);
      const found = ts.isTryStatement(guard) ? disposingTry(projectOf(semantics, settings), guard) : undefined;
      if (!found) return;

      const keptUntil = (node.handler ?? node.block).range[1];
      const comments = sourceCode
        .getCommentsInside(node)
        .filter(({ range: [start] }) => start >= keptUntil || (!node.handler && start < node.block.range[0]));
      const edit = found.isDirect
        ? toUsing(
            found,
            comments.map((comment) => sourceCode.getText(comment)),
            layoutOf(sourceCode),
          )
        : undefined;
      const isSafe = edit !== undefined && runsUsing(semantics.sourceFile, settings);
      const data = { name: found.variable.text, keyword: found.keyword };
      context.report({
        loc: locationOf(sourceCode, found.variable),
        messageId: "preferUsing",
        data,
        fix: isSafe ? () => edit : null,
        suggest: edit && !isSafe ? [{ messageId: "declareWithUsing", data, fix: () => edit }] : [],
      });
    },
  }),
});
