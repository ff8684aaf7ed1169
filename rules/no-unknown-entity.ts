import { AST_NODE_TYPES } from "@typescript-eslint/types";
import type { TSESTree } from "@typescript-eslint/utils";
import { type RawEntity, rawEntitiesInJsx, rawEntitiesInString } from "../lib/markup/entities.ts";
import { fixOf, onJsxStrings } from "../lib/markup/listeners.ts";
import { createRule } from "../lib/rule/create-rule.ts";
import { locationOf } from "../lib/rule/finding.ts";

export default createRule<[], RawEntity["kind"] | "replace">({
  name: "no-unknown-entity",
  meta: {
    type: "problem",
    docs: { description: "Disallow entities that will show as they are written", preset: "correctness" },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages: {
      notDecoded: "Entities are not decoded here, so `{{entity}}` shows as written. Write the character itself.",
      notJsx:
        "JSX compilers do not decode `{{entity}}` as browsers do, so it shows as written. Write the character, or its number.",
      unknown: "`{{entity}}` is no entity, so it shows as written. Check its spelling.",
      replace: "Write `{{text}}`.",
    },
  },
  create(context) {
    const { text } = context.sourceCode;
    if (!/&[#a-zA-Z]/.test(text)) return {};
    // The `jsx="…"` of react-jsx-parser is both native JSX and a JSX string.
    const reported = new Set<number>();
    function report({ range, entity, kind, edit, isGuess }: RawEntity): void {
      if (reported.has(range[0])) return;
      reported.add(range[0]);
      const fix = fixOf(edit && [edit]);
      const repair = isGuess
        ? { suggest: [{ messageId: "replace", data: { text: edit?.text }, fix } as const] }
        : { fix };
      context.report({ loc: locationOf(context.sourceCode, range), messageId: kind, data: { entity }, ...repair });
    }
    function checkNative({ range: [start, end] }: TSESTree.Node): void {
      rawEntitiesInJsx(text.slice(start, end), start).forEach(report);
    }
    return {
      ...onJsxStrings(context, (string) => rawEntitiesInString(string).forEach(report)),
      JSXText: checkNative,
      "JSXAttribute:exit"({ value }) {
        if (value?.type === AST_NODE_TYPES.Literal) checkNative(value);
      },
    };
  },
});
