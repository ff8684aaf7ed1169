import type { TSESTree } from "@typescript-eslint/utils";
import { onElements } from "../lib/markup/listeners.ts";
import { isDropped, mismatchOf } from "../lib/props/mismatch/mismatch.ts";
import { missingInJsx } from "../lib/props/mismatch/unchecked-jsx.ts";
import { isIntrinsic, mayEscapeTsc } from "../lib/props/types/exactness.ts";
import { createRule } from "../lib/rule/create-rule.ts";
import { locationOf } from "../lib/rule/finding.ts";
import { listOfNames } from "../lib/text/list-of-names.ts";

export default createRule({
  name: "no-missing-props",
  meta: {
    type: "problem",
    docs: {
      description: "Require the props that a component needs, where `tsc` does not",
      preset: "correctness",
      requiresTypeChecking: true,
    },
    schema: [],
    messages: {
      missing: "`{{receiver}}` requires {{names}}, which this element does not pass.",
      dropped:
        "`{{receiver}}` requires {{names}}, but the parser drops every prop that starts with `on`. Give the parser a `blacklistedAttrs` that lets it through.",
    },
  },
  create(context) {
    const matters = ({ name }: TSESTree.JSXOpeningElement): boolean =>
      !isIntrinsic(name) && mayEscapeTsc(context, name);
    return onElements(context, matters, (element, host) => {
      const missing = host.dialect ? mismatchOf(element, host).missing : missingInJsx(element, host);
      if (missing.length === 0) return;
      context.report({
        loc: locationOf(context.sourceCode, element.tagRange),
        messageId: missing.every((name) => isDropped(host, name)) ? "dropped" : "missing",
        data: { receiver: element.tag.name, names: listOfNames(missing) },
      });
    });
  },
});
