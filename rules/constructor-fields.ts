import type * as TS from "typescript";
import { compilerOptionsOf } from "../lib/classes/compiler-options.ts";
import { copiedParameters } from "../lib/classes/copied-parameters.ts";
import type { Offer } from "../lib/classes/initialization.ts";
import {
  constructorOf,
  isParameterProperty,
  onClasses,
  takesArguments,
  type Constructor,
} from "../lib/classes/members.ts";
import { parameterProperties } from "../lib/classes/parameter-properties.ts";
import { toFields } from "../lib/classes/to-fields.ts";
import { toParameterProperties } from "../lib/classes/to-parameter-properties.ts";
import { layoutOf, type Layout } from "../lib/edits/layout.ts";
import type { Edit } from "../lib/edits/text.ts";
import { isTypeScript } from "../lib/rule/components.ts";
import { createRule } from "../lib/rule/create-rule.ts";
import { locationOf } from "../lib/rule/finding.ts";

type Options = [{ prefer?: "parameter-properties" | "fields" | "consistent" }];

const messages = {
  preferParameterProperty: "`{{name}}` is only copied to its field. Declare it as a parameter property.",
  preferField: "Declare `{{name}}` as a field, and assign it in the constructor.",
  convert: "Convert `{{name}}`. Check that nothing relies on when or how it is set.",
};

export default createRule<Options, keyof typeof messages>({
  name: "constructor-fields",
  meta: {
    type: "suggestion",
    docs: { description: "Enforce one way to turn constructor parameters into fields", preset: "strict" },
    fixable: "code",
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        additionalProperties: false,
        properties: {
          prefer: {
            description:
              'The style. The default is `"parameter-properties"`, or `"fields"` under `erasableSyntaxOnly`.',
            type: "string",
            enum: ["parameter-properties", "fields", "consistent"],
          },
        },
      },
    ],
    defaultOptions: [{}],
    messages,
  },
  create(context, [{ prefer }]) {
    const { sourceCode, filename } = context;
    // Parameter properties are TypeScript's alone.
    if (!isTypeScript(context)) return {};

    function report<Finding extends { parameter: TS.ParameterDeclaration; offer: Offer }>(
      messageId: "preferParameterProperty" | "preferField",
      constructor: Constructor,
      findings: readonly Finding[],
      convert: (constructor: Constructor, findings: readonly Finding[], layout: Layout) => Edit[],
    ): void {
      const editsFor = (some: readonly Finding[]): Edit[] => convert(constructor, some, layoutOf(sourceCode));
      // The fixes of one constructor overlap, and ESLint stops after ten passes, so one fix converts them all.
      // That would override a comment that disables the rule for one parameter.
      const fixable = findings.filter(({ offer }) => offer === "fix");
      const together =
        fixable.length > 0 && !constructor.getFullText().includes("eslint-disable") ? editsFor(fixable) : undefined;
      for (const finding of findings) {
        const data = { name: finding.parameter.name.getText() };
        context.report({
          loc: locationOf(sourceCode, finding.parameter),
          messageId,
          data,
          fix: finding.offer === "fix" ? () => together ?? editsFor([finding]) : null,
          suggest:
            finding.offer === "suggestion" ? [{ messageId: "convert", data, fix: () => editsFor([finding]) }] : [],
        });
      }
    }

    return onClasses(context, takesArguments, (owner, semantics) => {
      const constructor = constructorOf(owner);
      if (!constructor) return;
      const hasProperties = constructor.parameters.some(isParameterProperty);
      if (prefer === "consistent" && !hasProperties) return;
      // Svelte's compiler only strips types, as Node does.
      const isErasable = compilerOptionsOf(semantics).erasableSyntaxOnly === true || filename.endsWith(".svelte");

      if (prefer !== "fields" && !isErasable) {
        report(
          "preferParameterProperty",
          constructor,
          copiedParameters(semantics.checker, constructor),
          toParameterProperties,
        );
      } else if (prefer !== "parameter-properties" && hasProperties) {
        report("preferField", constructor, parameterProperties(semantics, constructor), toFields);
      }
    });
  },
});
