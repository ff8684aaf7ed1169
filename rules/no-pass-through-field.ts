import { AST_NODE_TYPES } from "@typescript-eslint/types";
import type { TSESTree } from "@typescript-eslint/utils";
import { onClasses, takesArguments } from "../lib/classes/members.ts";
import { passThroughFields } from "../lib/classes/pass-through-fields.ts";
import { createRule } from "../lib/rule/create-rule.ts";
import { locationOf } from "../lib/rule/finding.ts";

const mayDeclareField = (member: TSESTree.ClassElement): boolean =>
  member.type === AST_NODE_TYPES.PropertyDefinition || takesArguments(member);

export default createRule({
  name: "no-pass-through-field",
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow private fields that are only handed from one instance to the next",
      preset: "strict",
    },
    schema: [],
    messages: {
      passThrough:
        "`{{name}}` is only passed on to the same field of another instance, and nothing uses it. Use it or remove it.",
    },
  },
  create: (context) =>
    onClasses(context, mayDeclareField, (owner, { checker }) => {
      for (const { name } of passThroughFields(checker, owner)) {
        context.report({
          loc: locationOf(context.sourceCode, name),
          messageId: "passThrough",
          data: { name: name.getText() },
        });
      }
    }),
});
