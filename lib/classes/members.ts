import { AST_NODE_TYPES } from "@typescript-eslint/types";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type * as TS from "typescript";
import type { RuleContext } from "../rule/create-rule.ts";
import { ts, tsutils } from "../types/compiler.ts";
import { semanticsOf, type Semantics } from "../types/semantics.ts";
import { nameOf } from "../types/syntax/nodes.ts";

export type Field = TS.PropertyDeclaration | TS.ParameterDeclaration;
export type Constructor = TS.ConstructorDeclaration & { body: TS.Block };

/** Visits each class that has a member which `matters`, so that other classes cost no program and no types. */
export function onClasses(
  context: RuleContext,
  matters: (member: TSESTree.ClassElement) => boolean,
  visit: (owner: TS.ClassLikeDeclaration, semantics: Semantics) => void,
): TSESLint.RuleListener {
  return {
    ClassBody(body) {
      if (!body.body.some(matters)) return;
      const semantics = semanticsOf(context);
      const owner = semantics.tsNodeOf(body);
      if (ts.isClassLike(owner)) visit(owner, semantics);
    },
  };
}

export function takesArguments(member: TSESTree.ClassElement): boolean {
  return (
    member.type === AST_NODE_TYPES.MethodDefinition && member.kind === "constructor" && member.value.params.length > 0
  );
}

export function constructorOf({ members }: TS.ClassLikeDeclaration): Constructor | undefined {
  return members.find((member): member is Constructor => ts.isConstructorDeclaration(member) && !!member.body);
}

export function isParameterProperty(node: TS.Node): boolean {
  return ts.isParameterPropertyDeclaration(node, node.parent);
}

/** The fields of a class by name, with its parameter properties. */
export function fieldsOf(owner: TS.ClassLikeDeclaration): ReadonlyMap<string | undefined, Field> {
  const parameters = constructorOf(owner)?.parameters.filter(isParameterProperty) ?? [];
  const fields = [...owner.members.filter(ts.isPropertyDeclaration), ...parameters];
  return new Map(fields.filter(({ name }) => nameOf(name) !== undefined).map((field) => [nameOf(field.name), field]));
}

export function ownerOf(member: TS.Node): TS.Node {
  return ts.isParameter(member) ? member.parent.parent : member.parent;
}

export function hasFlag(member: TS.Declaration, flags: TS.ModifierFlags): boolean {
  return tsutils.isModifierFlagSet(member, flags);
}

export function isPrivate(member: TS.NamedDeclaration): boolean {
  return hasFlag(member, ts.ModifierFlags.Private) || nameOf(member.name)?.startsWith("#") === true;
}

export function isDecorated(node: TS.Node): boolean {
  return ts.canHaveDecorators(node) && ts.getDecorators(node) !== undefined;
}

/** A field that only stores: it is not `declare`, `abstract`, `accessor` or decorated. */
export function isPlainField(field: Field): boolean {
  const { Abstract, Accessor, Ambient } = ts.ModifierFlags;
  return ts.isParameter(field) || !(hasFlag(field, Abstract | Accessor | Ambient) || isDecorated(field));
}

/** A member's modifiers as they are written, without its decorators. */
export function modifiersOf(member: TS.HasModifiers): string[] {
  return ts.getModifiers(member)?.map((modifier) => modifier.getText()) ?? [];
}
