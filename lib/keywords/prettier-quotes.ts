import { AST_NODE_TYPES } from "@typescript-eslint/types";
import type { TSESTree } from "@typescript-eslint/utils";
import { isTypeScript } from "../rule/components.ts";
import type { RuleContext } from "../rule/create-rule.ts";
import { prettierOptionsOf } from "../settings/prettier/options.ts";
import type { Site } from "./sites.ts";

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

/** The value of Prettier's `quoteProps`, where it would take the quotes off this key again. It leaves brackets alone. */
export function quotePropsAgainst(context: RuleContext, { node, name }: Site): string | undefined {
  if (node.type === AST_NODE_TYPES.MemberExpression) return undefined;
  const options = prettierOptionsOf(context);
  if (!options || options.quoteProps === "preserve") return undefined;
  const inTypeScript = options.parser === undefined ? isTypeScript(context) : /typescript|-ts$/.test(options.parser);
  const needsQuotes = inTypeScript ? needsQuotesInTypeScript : needsQuotesInJavaScript;
  if (needsQuotes(node, name) || isPrettierIgnored(context, node)) return undefined;
  // With `consistent`, one key that needs its quotes keeps those of all.
  const keepsAll = (sibling: TSESTree.Node): boolean => {
    const quoted = quotedNameOf(sibling);
    return quoted !== undefined && needsQuotes(sibling, quoted);
  };
  return options.quoteProps === "consistent" && membersOf(node.parent).some(keepsAll) ? undefined : options.quoteProps;
}

function needsQuotesInJavaScript(_: TSESTree.Node, name: string): boolean {
  const isNumber = /^\d+(?:\.\d+)?$/.test(name) && String(Number(name)) === name;
  return !IDENTIFIER.test(name) && !isNumber;
}

/** Without quotes, the compiler would check a class's field otherwise, and read `new()` as a constructor. */
function needsQuotesInTypeScript({ type }: TSESTree.Node, name: string): boolean {
  if (type === AST_NODE_TYPES.PropertyDefinition || !IDENTIFIER.test(name)) return true;
  return type === AST_NODE_TYPES.TSMethodSignature && name === "new";
}

function quotedNameOf(member: TSESTree.Node): string | undefined {
  const key =
    member.type === AST_NODE_TYPES.TSEnumMember
      ? member.id
      : "computed" in member && !member.computed && "key" in member && member.key;
  return key && key.type === AST_NODE_TYPES.Literal && typeof key.value === "string" ? key.value : undefined;
}

function membersOf(holder: TSESTree.Node): readonly TSESTree.Node[] {
  if ("properties" in holder) return holder.properties;
  if (holder.type === AST_NODE_TYPES.TSTypeLiteral || holder.type === AST_NODE_TYPES.TSEnumBody) return holder.members;
  return "body" in holder && Array.isArray(holder.body) ? holder.body : [];
}

function isPrettierIgnored({ sourceCode }: RuleContext, member: TSESTree.Node): boolean {
  if (!sourceCode.text.includes("prettier-ignore")) return false;
  return [member, ...sourceCode.getAncestors(member).slice(1)].some((node) =>
    sourceCode.getCommentsBefore(node).some(({ value }) => value.trim() === "prettier-ignore"),
  );
}
