import { AST_NODE_TYPES } from "@typescript-eslint/types";
import type * as TS from "typescript";
import { mayHoldGuard, numericGuardsIn, toBoolean } from "../lib/markup/conditions.ts";
import { type Child } from "../lib/markup/element.ts";
import { guardedConstantsIn } from "../lib/markup/guarded-constants.ts";
import { fixOf, onElementCalls, onJsxStrings } from "../lib/markup/listeners.ts";
import { createRule } from "../lib/rule/create-rule.ts";
import { locationOf } from "../lib/rule/finding.ts";
import { semanticsOf } from "../lib/types/semantics.ts";

export default createRule({
  name: "boolean-jsx-condition",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `&&` on a number in JSX children, where a 0 is rendered",
      preset: "correctness",
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      number: "This can be `0`, which is then rendered in place of nothing. Compare it, or make it a boolean.",
      toBoolean: "Make it a boolean with `!!`.",
    },
  },
  create(context) {
    if (!context.sourceCode.text.includes("&&")) return {};
    // One constant may be rendered in several places.
    const reported = new Set<TS.Node>();
    function check(child: TS.Node): void {
      for (const guards of numericGuardsIn(semanticsOf(context).checker, child)) {
        const [first = child] = guards;
        if (reported.has(first)) continue;
        reported.add(first);
        context.report({
          loc: locationOf(context.sourceCode, first),
          messageId: "number",
          suggest: [{ messageId: "toBoolean", fix: fixOf(guards.map(toBoolean)) }],
        });
      }
    }
    function checkChildren(children: readonly Child[]): void {
      for (const { value } of children) if (value.kind === "code") check(value.node);
    }
    const strings = onJsxStrings(context, ({ roots, elements }) => {
      for (const children of [roots, ...elements.map((element) => element.children)]) checkChildren(children);
    });
    return {
      ...onElementCalls(context, strings, ({ children }) => checkChildren(children)),
      JSXExpressionContainer({ expression, parent }) {
        if (parent.type === AST_NODE_TYPES.JSXAttribute || !mayHoldGuard(expression)) return;
        const code = context.sourceCode.getText(expression);
        const isGuarded = (word: string): boolean => guardedConstantsIn(context.sourceCode).has(word);
        if (code.includes("&&") || code.match(/[\p{ID_Continue}$]+/gu)?.some(isGuarded))
          check(semanticsOf(context).tsNodeOf(expression));
      },
    };
  },
});
