import type { TSESLint } from "@typescript-eslint/utils";
import { layoutOf } from "../edits/layout.ts";
import type { RuleContext } from "../rule/create-rule.ts";
import { locationOf } from "../rule/finding.ts";
import type { Leak } from "./lifetimes/judge/leak.ts";
import type { Context } from "./model/context.ts";
import { repairOf } from "./remedies/lifetimes/repair.ts";
import { describeLifetimeLeak, LEAK_MESSAGES } from "./wording/lifetimes.ts";

export function reportOfLeak(
  sourceCode: RuleContext["sourceCode"],
  context: Context,
  leak: Leak,
): TSESLint.ReportDescriptor<keyof typeof LEAK_MESSAGES> {
  const { messageId, data } = describeLifetimeLeak(context, leak);
  const edits = repairOf(context, leak, layoutOf(sourceCode));
  const suggestion = messageId === "outlivesPromise" ? "endOnEveryOutcome" : "endWithOwner";
  return {
    loc: underlinedOf(sourceCode, leak),
    messageId,
    data,
    suggest: edits ? [{ messageId: suggestion, data, fix: () => edits }] : [],
  };
}

/** A call with a long callback is underlined up to its parenthesis, so that the callback stays readable. */
export function underlinedOf(
  sourceCode: RuleContext["sourceCode"],
  { duty: { start, family } }: Leak,
): ReturnType<typeof locationOf> {
  const whole = locationOf(sourceCode, start);
  const isLong = whole.start.line !== whole.end.line && family !== "handle";
  return isLong ? locationOf(sourceCode, start.expression) : whole;
}
