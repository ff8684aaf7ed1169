import type * as TS from "typescript";
import { ts } from "../types/compiler.ts";

interface Annotated extends TS.NamedDeclaration {
  readonly name: TS.DeclarationName;
  readonly type?: TS.TypeNode;
  readonly questionToken?: TS.QuestionToken;
}

/** Whether either declaration could take the other's type with no change in what compiles. */
export function haveSameType(checker: TS.TypeChecker, left: Annotated, right: Annotated): boolean {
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
