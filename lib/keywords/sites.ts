import { AST_NODE_TYPES } from "@typescript-eslint/types";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

type Member =
  | TSESTree.AccessorProperty
  | TSESTree.MethodDefinition
  | TSESTree.Property
  | TSESTree.PropertyDefinition
  | TSESTree.TSAbstractAccessorProperty
  | TSESTree.TSAbstractMethodDefinition
  | TSESTree.TSAbstractPropertyDefinition
  | TSESTree.TSEnumMember
  | TSESTree.TSMethodSignature
  | TSESTree.TSPropertySignature;

/** A place where a field is named: by a bare key, or in a declaration also by a string. */
export interface Site {
  readonly node: Member | TSESTree.MemberExpression;
  readonly key: TSESTree.Identifier | TSESTree.Literal;
  readonly name: string;
}

/** Visits each site whose name `matters`. */
export function onSites(matters: (name: string) => boolean, visit: (site: Site) => void): TSESLint.RuleListener {
  const check = (node: Site["node"], key: TSESTree.Node): void => {
    if (key.type === AST_NODE_TYPES.Identifier) {
      if (matters(key.name)) visit({ node, key, name: key.name });
    } else if (key.type === AST_NODE_TYPES.Literal && typeof key.value === "string" && matters(key.value)) {
      visit({ node, key, name: key.value });
    }
  };
  const member = (node: Exclude<Member, TSESTree.TSEnumMember>): void => {
    if (!node.computed) check(node, node.key);
  };
  return {
    AccessorProperty: member,
    MethodDefinition: member,
    Property: member,
    PropertyDefinition: member,
    TSAbstractAccessorProperty: member,
    TSAbstractMethodDefinition: member,
    TSAbstractPropertyDefinition: member,
    TSMethodSignature: member,
    TSPropertySignature: member,
    TSEnumMember: (node) => check(node, node.id),
    MemberExpression(node) {
      if (!node.computed) check(node, node.property);
    },
  };
}

/** A member access or a destructured key, as opposed to a declaration. */
export function isUse({ node }: Site): boolean {
  return node.type === AST_NODE_TYPES.MemberExpression || node.parent.type === AST_NODE_TYPES.ObjectPattern;
}

export function isBare({ key }: Site): boolean {
  return key.type === AST_NODE_TYPES.Identifier;
}

export function isInLiteral({ node }: Site): boolean {
  return node.parent.type === AST_NODE_TYPES.ObjectExpression;
}

/** False for what only looks like a field: a constructor, and the `with` of `import("…", { with: … })`. */
export function isQuotable({ node, name }: Site): boolean {
  if (node.type === AST_NODE_TYPES.MethodDefinition) return node.kind !== "constructor";
  if (node.type !== AST_NODE_TYPES.Property) return true;
  // With a colon, this key would set the prototype.
  if (node.shorthand && name === "__proto__") return false;
  const { parent: literal } = node;
  const isArgumentOfImport =
    literal.parent.type === AST_NODE_TYPES.ImportExpression || literal.parent.type === AST_NODE_TYPES.TSImportType;
  return !isArgumentOfImport;
}
