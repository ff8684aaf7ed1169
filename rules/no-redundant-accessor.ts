import { AST_NODE_TYPES } from "@typescript-eslint/types";
import type { TSESTree } from "@typescript-eslint/utils";
import { onClasses } from "../lib/classes/members.ts";
import { redundantAccessors } from "../lib/classes/redundant-accessors.ts";
import { toPlainField } from "../lib/classes/to-plain-field.ts";
import { layoutOf } from "../lib/edits/layout.ts";
import { createRule } from "../lib/rule/create-rule.ts";
import { locationOf } from "../lib/rule/finding.ts";

const isGetter = (member: TSESTree.ClassElement): boolean =>
  member.type === AST_NODE_TYPES.MethodDefinition && member.kind === "get";

export default createRule({
  name: "no-redundant-accessor",
  meta: {
    type: "suggestion",
    docs: { description: "Disallow accessors that say no more than a field would", preset: "strict" },
    hasSuggestions: true,
    schema: [],
    messages: {
      mirror: "The getter and setter of `{{name}}` only mirror `{{field}}`. A plain field says the same.",
      readonly:
        "`{{name}}` only returns `{{field}}`, which is never written after construction. A `readonly` field says the same.",
      useField: "Replace with the field `{{name}}`.",
    },
  },
  create: (context) =>
    onClasses(context, isGetter, (owner, semantics) => {
      for (const accessor of redundantAccessors(semantics, owner)) {
        const data = { name: accessor.name, field: accessor.field.name.getText() };
        const edits = toPlainField(semantics.checker, accessor, layoutOf(context.sourceCode));
        context.report({
          loc: locationOf(context.sourceCode, accessor.getter.name),
          messageId: accessor.setter ? "mirror" : "readonly",
          data,
          suggest: edits ? [{ messageId: "useField", data, fix: () => edits }] : [],
        });
      }
    }),
});
