import { broughtByNext } from "../lib/react/next.ts";
import { type ProjectRange, projectRange } from "../lib/react/project-range.ts";
import { mayUseReact } from "../lib/react/renderer.ts";
import { lacksOf } from "../lib/react/support.ts";
import { unsupportedUses } from "../lib/react/unsupported-uses.ts";
import { type RuleContext, createRule } from "../lib/rule/create-rule.ts";
import { locationOf } from "../lib/rule/finding.ts";
import { settingsOf } from "../lib/settings/settings.ts";
import { semanticsOf } from "../lib/types/semantics.ts";

type Options = [{ version?: string }];
type MessageId = "tooNew" | "removed" | "invalidRange";

function supportedRange(context: RuleContext, option: string | undefined): ProjectRange | undefined {
  if (option !== undefined) return { range: option, origin: "the `version` option" };
  const setting = settingsOf(context).react?.version;
  return setting === undefined
    ? projectRange(context.filename)
    : { range: setting, origin: "the `react.version` setting" };
}

export default createRule<Options, MessageId>({
  name: "no-unsupported-react-feature",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow React APIs and syntax that a supported version of React lacks",
      preset: "correctness",
      requiresTypeChecking: true,
    },
    schema: [
      {
        type: "object",
        properties: {
          version: {
            type: "string",
            pattern: "^[\\s<>=^~v]*\\d",
            description: "The React versions that the code must run on, as a semver range.",
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{}],
    messages: {
      tooNew: "{{feature}} needs React {{version}}, but this project supports {{range}} ({{origin}}). {{remedy}}",
      removed:
        "{{feature}} was removed in React {{version}}, and this project supports {{range}} ({{origin}}). {{remedy}}",
      invalidRange: "`{{range}}` in {{origin}} names no version of React. Write a semver range, such as `^18 || ^19`.",
    },
  },
  create(context, [{ version: option }]) {
    const { sourceCode } = context;
    const supported = mayUseReact(context.filename, sourceCode.text) ? supportedRange(context, option) : undefined;
    if (!supported) return {};
    const { range, origin } = supported;
    return {
      Program() {
        const lacks = lacksOf(range);
        if (!lacks) {
          context.report({ loc: { line: 1, column: 0 }, messageId: "invalidRange", data: { range, origin } });
          return;
        }
        const signed = [...lacks.keys()].filter(({ sign }) => sign.test(sourceCode.text));
        const isBrought = signed.length > 0 && origin === "installed" ? broughtByNext(context.filename) : undefined;
        const wanted = new Set(signed.filter((feature) => lacks.get(feature) === "removed" || !isBrought?.(feature)));
        if (wanted.size === 0) return;
        for (const { node, feature, title } of unsupportedUses(semanticsOf(context), wanted)) {
          const messageId = lacks.get(feature) ?? "tooNew";
          const version = (messageId === "tooNew" ? feature.since : feature.removed) ?? "";
          context.report({
            loc: locationOf(sourceCode, node),
            messageId,
            data: {
              range,
              origin,
              feature: title ?? feature.title,
              version: version.replace(/(\.0)+$/, ""),
              remedy: feature.remedy ?? "Do without it, or narrow the range.",
            },
          });
        }
      },
    };
  },
});
