import { type FieldMessage, fieldFaults } from "../lib/certificates/fields/field-faults.ts";
import { mayReadNames } from "../lib/certificates/signs.ts";
import { layoutOf, quoted } from "../lib/edits/layout.ts";
import { createRule } from "../lib/rule/create-rule.ts";
import { reportsOf } from "../lib/rule/finding.ts";
import { semanticsOf } from "../lib/types/semantics.ts";

export default createRule<[], FieldMessage>({
  name: "valid-certificate-field",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow subject and issuer names that the certificate library never matches",
      preset: "correctness",
      requiresTypeChecking: true,
    },
    // eslint-disable-next-line eslint-plugin/require-meta-has-suggestions -- the findings carry them
    hasSuggestions: true,
    schema: [],
    messages: {
      notInNode:
        "Node never sets `{{name}}` on a subject or issuer, so this never finds it. Its name there is `{{right}}`.",
      notInForge: "node-forge never matches `{{name}}` in this form, so `getField` always returns `null`. {{remedy}}",
      unknownToForge: "node-forge does not know `{{name}}` in this form, and throws. {{remedy}}",
      replace: "Write `{{text}}`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    if (!mayReadNames(sourceCode.text)) return {};
    return {
      Program() {
        const faults = fieldFaults(semanticsOf(context), (text) => quoted(text, layoutOf(sourceCode).quote));
        for (const report of reportsOf(sourceCode, faults)) context.report(report);
      },
    };
  },
});
