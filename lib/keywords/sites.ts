import { AST_NODE_TYPES, type TSESLint, type TSESTree } from "@typescript-eslint/utils";

export type Member =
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

/** A place where a field is named without quotes. */
export interface Site {
  readonly node: Member | TSESTree.MemberExpression;
  readonly key: TSESTree.Identifier;
}

/** Visits each site whose name `matters`. */
export function onSites(matters: (name: string) => boolean, visit: (site: Site) => void): TSESLint.RuleListener {
  const check = (node: Site["node"], key: TSESTree.Node): void => {
    if (key.type === AST_NODE_TYPES.Identifier && matters(key.name)) visit({ node, key });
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

export function isInLiteral({ node }: Site): boolean {
  return node.parent.type === AST_NODE_TYPES.ObjectExpression;
}

/** False for what only looks like a field: a constructor, and the `with` of `import("…", { with: … })`. */
export function isQuotable({ node, key }: Site): boolean {
  if (node.type === AST_NODE_TYPES.MethodDefinition) return node.kind !== "constructor";
  if (node.type !== AST_NODE_TYPES.Property) return true;
  // With a colon, this key would set the prototype.
  if (node.shorthand && key.name === "__proto__") return false;
  const { parent: literal } = node;
  const isArgumentOfImport =
    literal.parent.type === AST_NODE_TYPES.ImportExpression || literal.parent.type === AST_NODE_TYPES.TSImportType;
  return !isArgumentOfImport;
}
