import type * as TS from "typescript";
import { ts, tsutils } from "../../types/compiler.ts";
import { matchesPattern } from "../taken/shape.ts";

/** Whether a literal that the compiler has not seen is of the target type. */
export function literalFits(
  checker: TS.TypeChecker,
  value: string | number | boolean | null,
  target: TS.Type,
): boolean {
  if (value === null) return checker.isTypeAssignableTo(checker.getNullType(), target);
  if (typeof value === "boolean")
    return checker.isTypeAssignableTo(value ? checker.getTrueType() : checker.getFalseType(), target);
  if (checker.isTypeAssignableTo(typeof value === "string" ? checker.getStringType() : checker.getNumberType(), target))
    return true;
  return tsutils.unionConstituents(target).some((member) => {
    if (member.isLiteral())
      return member.value === value && !(typeof value === "string" && member.flags & ts.TypeFlags.EnumLiteral);
    if (typeof value !== "string") return false;
    if (tsutils.isTemplateLiteralType(member)) return matchesPattern(member, value);
    return tsutils.isTypeFlagSet(member, ts.TypeFlags.StringMapping);
  });
}

/** Whether text and values can join into a string of the target type. */
export function joinedFits(
  checker: TS.TypeChecker,
  parts: readonly (string | TS.Expression)[],
  target: TS.Type,
): boolean {
  if (checker.isTypeAssignableTo(checker.getStringType(), target)) return true;
  const [first = "", last = ""] = [parts[0], parts.at(-1)].map((part) => (typeof part === "string" ? part : ""));
  return tsutils.unionConstituents(target).some((member) => {
    if (member.isStringLiteral()) return member.value.startsWith(first) && member.value.endsWith(last);
    if (!tsutils.isTemplateLiteralType(member)) return tsutils.isTypeFlagSet(member, ts.TypeFlags.StringMapping);
    const [head = "", tail = ""] = [member.texts[0], member.texts.at(-1)];
    const startsAlike = head.startsWith(first) || first.startsWith(head);
    return startsAlike && (tail.endsWith(last) || last.endsWith(tail));
  });
}
