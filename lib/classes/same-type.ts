import type * as TS from "typescript";
import { ts } from "../types/compiler.ts";
import { nameOf, someNode } from "../types/syntax/nodes.ts";

interface Annotated extends TS.NamedDeclaration {
  readonly name: TS.DeclarationName;
  readonly type?: TS.TypeNode;
  readonly questionToken?: TS.QuestionToken;
}

/** Whether either declaration could take the other's type with no change in what compiles. */
export function haveSameType(checker: TS.TypeChecker, left: Annotated, right: Annotated): boolean {
  if (namesTheOther(left) || namesTheOther(right)) return false;
  const isWrittenAlike =
    left.type && left.type.getText() === right.type?.getText() && !left.questionToken === !right.questionToken;
  if (isWrittenAlike) return true;
  const [one, other] = [checker.getTypeAtLocation(left.name), checker.getTypeAtLocation(right.name)];
  // Types that do not resolve are all `any`.
  if (one.flags & ts.TypeFlags.Any) return !left.type && !right.type && one === other;
  const printed = (type: TS.Type): string => checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
  // Each object or function type that is written out is a type of its own.
  return (
    one === other ||
    (printed(one) === printed(other) &&
      checker.isTypeAssignableTo(one, other) &&
      checker.isTypeAssignableTo(other, one))
  );
}

/** `state: typeof this.state` or `state: Store["state"]`, which would be a circle in one declaration. */
function namesTheOther({ name, type }: Annotated): boolean {
  const keyOf = (node: TS.Node): TS.Node | undefined =>
    ts.isQualifiedName(node)
      ? node.right
      : ts.isLiteralTypeNode(node) && ts.isIndexedAccessTypeNode(node.parent)
        ? node.literal
        : undefined;
  return type !== undefined && someNode(type, (node) => nameOf(keyOf(node)) === (nameOf(name) ?? ""));
}
