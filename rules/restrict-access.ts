import { AST_NODE_TYPES } from "@typescript-eslint/types";
import type { TSESTree } from "@typescript-eslint/utils";
import * as ASTUtils from "@typescript-eslint/utils/ast-utils";
import { CONSTRUCTOR, mayReachTag, mayUseAMember, restrictedNamesIn } from "../lib/classes/access-tags.ts";
import { brokenByConstruction, brokenByKey, type Restriction } from "../lib/classes/access.ts";
import { createRule } from "../lib/rule/create-rule.ts";
import { listOfNames } from "../lib/text/list-of-names.ts";
import { semanticsOf } from "../lib/types/semantics.ts";
import { isCall } from "../lib/types/syntax/calls.ts";

export default createRule({
  name: "restrict-access",
  meta: {
    type: "problem",
    docs: {
      description: "Restrict a member tagged `@allow` to the classes that the tag names",
      preset: "correctness",
      requiresTypeChecking: true,
    },
    schema: [],
    messages: {
      restrictedMember: "`{{member}}` is only for {{allowed}}. Move this code there, or tag it `@access {{owner}}`.",
      restrictedConstructor:
        "Only {{allowed}} may construct `{{owner}}`. Move this code there, or tag it `@access {{owner}}`.",
    },
  },
  create(context) {
    const { filename, sourceCode } = context;
    if (!sourceCode.parserServices?.program && !mayReachTag(filename, sourceCode.text)) return {};
    const semantics = semanticsOf(context);
    const { checker } = semantics;
    if (!mayUseAMember(semantics.sourceFile)) return {};
    const names = restrictedNamesIn(semantics.program);
    if (names.size === 0) return {};

    function report(node: TSESTree.Node, restriction: Restriction | undefined): void {
      if (!restriction) return;
      const { member, ownerName: owner } = restriction;
      const allowed = listOfNames([owner, ...restriction.allowed]);
      const messageId = member === CONSTRUCTOR ? "restrictedConstructor" : "restrictedMember";
      context.report({ node, messageId, data: { member, owner, allowed } });
    }

    function checkKey(key: TSESTree.Node, name: string | null): void {
      if (name !== null && names.has(name)) report(key, brokenByKey(checker, semantics.tsNodeOf(key), name));
    }

    function checkConstruction(node: TSESTree.NewExpression | TSESTree.CallExpression): void {
      const call = names.has(CONSTRUCTOR) ? semantics.tsNodeOf(node) : undefined;
      if (call && isCall(call)) report(node.callee, brokenByConstruction(checker, call));
    }

    return {
      MemberExpression: (node) => checkKey(node.property, ASTUtils.getPropertyName(node)),
      JSXOpeningElement({ name: tag }) {
        if (tag.type === AST_NODE_TYPES.JSXMemberExpression) checkKey(tag.property, tag.property.name);
      },
      ObjectPattern({ properties }) {
        for (const each of properties) {
          if (each.type === AST_NODE_TYPES.Property) checkKey(each.key, ASTUtils.getPropertyName(each));
        }
      },
      NewExpression: checkConstruction,
      Super({ parent }) {
        if (parent.type === AST_NODE_TYPES.CallExpression) checkConstruction(parent);
      },
    };
  },
});
