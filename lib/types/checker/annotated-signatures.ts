import type * as TS from "typescript";
import { ts } from "../compiler.ts";
import { symbolOf, withoutAlias } from "./symbols.ts";

/** The call signatures of an annotation. Read from the syntax where that shows them, since most name no function. */
export function signaturesIn(checker: TS.TypeChecker, annotation: TS.TypeNode): TS.SignatureDeclaration[] {
  const signatures: TS.SignatureDeclaration[] = [];
  const parts = new Set<TS.Node>([annotation]);
  for (const part of parts) {
    if (ts.isFunctionLike(part)) signatures.push(part);
    for (const inner of partsOf(checker, part)) parts.add(inner);
  }
  return signatures;
}

function partsOf(checker: TS.TypeChecker, node: TS.Node): readonly TS.Node[] {
  if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)) return node.types;
  if (ts.isParenthesizedTypeNode(node) || ts.isTypeAliasDeclaration(node)) return [node.type];
  if (ts.isTypeLiteralNode(node) || ts.isInterfaceDeclaration(node))
    return node.members.filter(ts.isCallSignatureDeclaration);
  if (ts.isTypeReferenceNode(node)) return withoutAlias(checker, symbolOf(checker, node.typeName))?.declarations ?? [];
  if (!ts.isTypeQueryNode(node) && !ts.isIndexedAccessTypeNode(node)) return [];
  return checker
    .getTypeFromTypeNode(node)
    .getNonNullableType()
    .getCallSignatures()
    .flatMap(({ declaration }) => declaration ?? []);
}
