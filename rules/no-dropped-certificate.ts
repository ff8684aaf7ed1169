import { type DropMessage, droppedCertificates } from "../lib/certificates/dropped/dropped-certificates.ts";
import { mayHandleCertificates } from "../lib/certificates/signs.ts";
import { layoutOf, quoted } from "../lib/edits/layout.ts";
import { createRule } from "../lib/rule/create-rule.ts";
import { reportsOf } from "../lib/rule/finding.ts";
import { semanticsOf } from "../lib/types/semantics.ts";

export default createRule<[], DropMessage>({
  name: "no-dropped-certificate",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow code that silently loses a certificate, a trusted root or a revocation list",
      preset: "correctness",
      requiresTypeChecking: true,
    },
    // eslint-disable-next-line eslint-plugin/require-meta-has-suggestions -- the findings carry them
    hasSuggestions: true,
    schema: [],
    messages: {
      overwritten:
        "This replaces the `ca` of line {{line}} before anything has read it. To trust both, list them in one array.",
      overwrittenInLoop:
        "Each turn of the loop replaces `ca`, so only the last certificate is trusted. Collect them in an array.",
      firstOnly:
        "`{{parser}}` reads the first of these certificates and ignores the rest. Give it each one on its own.",
      badSeparator:
        "A certificate in `{{name}}` is lost unless it starts on a line of its own. Join them with a line end.",
      splitChain:
        "Node takes each entry of `cert` as the whole chain of one key, and there is one key. Join the chain into one string, leaf first.",
      besideContext: "`ca` is ignored beside `secureContext`. Pass it to `createSecureContext`.",
      droppedOnReload:
        "`setSecureContext` replaces every option, and this leaves out the {{options}} that the server was made with, so {{outcome}}. Pass the same again.",
      droppedForHost:
        "A context inherits nothing, and this one leaves out the {{options}} that the server was made with, so for this host {{outcome}}. Pass the same again.",
      joinWithLineEnd: "Join with a line end.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    if (!mayHandleCertificates(sourceCode.text)) return {};
    return {
      Program() {
        const faults = droppedCertificates(semanticsOf(context), (text) => quoted(text, layoutOf(sourceCode).quote));
        for (const report of reportsOf(sourceCode, faults)) context.report(report);
      },
    };
  },
});
