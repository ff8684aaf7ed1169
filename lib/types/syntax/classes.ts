import type * as TS from "typescript";
import { cachedBy } from "../cache.ts";
import { ts, tsutils } from "../compiler.ts";
import { nameOf } from "./nodes.ts";

export function isStatic(member: TS.Declaration): boolean {
  return tsutils.isModifierFlagSet(member, ts.ModifierFlags.Static) || ts.isClassStaticBlockDeclaration(member);
}

export function extendedBy({ heritageClauses }: TS.ClassLikeDeclaration): TS.ExpressionWithTypeArguments | undefined {
  return heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
}

/** The member that a class's own body declares as `name`. Unlike the class's symbol, this finds `#private` ones. */
export function ownMember(owner: TS.ClassLikeDeclaration, name: string): TS.ClassElement | undefined {
  return ownMembersOf(owner).get(name);
}

const ownMembersOf = cachedBy(
  ({ members }: TS.ClassLikeDeclaration) => new Map(members.map((member) => [nameOf(member.name), member])),
);
