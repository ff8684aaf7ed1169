import { layoutOf } from "../lib/edits/layout.ts";
import { onResourceFindings } from "../lib/resources/findings.ts";
import { repairField } from "../lib/resources/fixes/repair-field.ts";
import { giverOf, participleOf } from "../lib/resources/judge/describe.ts";
import { accessText, closingCall } from "../lib/resources/model/closers.ts";
import { createRule } from "../lib/rule/create-rule.ts";
import { locationOf } from "../lib/rule/finding.ts";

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
      unclosedField: "`{{name}}` is never {{closed}}. Call `{{close}}` in the method that closes this class.",
      closeInMethod: "Close it in `{{method}}()`.",
    },
  },
  create: (context) =>
    onResourceFindings(context, ({ unclosedFields }) => {
      for (const field of unclosedFields) {
        const { resource } = field;
        const name = accessText(`this.${field.name}`, field.path);
        const repair = repairField(field, layoutOf(context.sourceCode));
        context.report({
          loc: locationOf(context.sourceCode, resource.site),
          messageId: "unclosedField",
          data: {
            name,
            closed: participleOf(resource.kind),
            close: closingCall(resource.kind, name, giverOf(resource)),
          },
          suggest: repair
            ? [{ messageId: "closeInMethod", data: { method: repair.method }, fix: () => repair.edits }]
            : [],
        });
      }
    }),
});
