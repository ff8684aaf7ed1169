import { type FormatMessage, formatFaults } from "../lib/certificates/formats/format-faults.ts";
import { mayHandleKeys } from "../lib/certificates/signs.ts";
import { createRule } from "../lib/rule/create-rule.ts";
import { reportsOf } from "../lib/rule/finding.ts";
import { semanticsOf } from "../lib/types/semantics.ts";

export default createRule<[], FormatMessage>({
  name: "valid-key-format",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow key options that throw, and DER bytes or a path where PEM text is wanted",
      preset: "correctness",
      requiresTypeChecking: true,
    },
    schema: [],
    messages: {
      unencryptable: 'A key cannot be encrypted as {{encoding}}. Use `type: "pkcs8"`, as PEM or DER.',
      missingCipher: 'A `passphrase` without a `cipher` throws. Add one, such as `cipher: "aes-256-cbc"`.',
      missingPassphrase: "A `cipher` without a `passphrase` throws. Add one, or leave the key unencrypted.",
      missingType:
        '`format: "{{format}}"` without a `type` throws. Add `"pkcs8"` for a private key, or `"spki"` for a public one.',
      wrongType: '`type: "{{type}}"` throws for this {{key}} key. Use `"{{fitting}}"`.',
      derForPem: "{{reader}} takes PEM text, and this is DER. {{outcome}} Export it as PEM.",
      derWithoutFormat: '{{reader}} reads this DER as PEM, and throws. Pass `{ key, format: "der", type }`.',
      pathForContents: "{{reader}} takes the contents of a file, not its path. {{outcome}} Read the file first.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    if (!mayHandleKeys(sourceCode.text)) return {};
    return {
      Program() {
        const faults = formatFaults(semanticsOf(context));
        for (const report of reportsOf(sourceCode, faults)) context.report(report);
      },
    };
  },
});
