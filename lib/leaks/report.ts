import type { TSESLint } from "@typescript-eslint/utils";
import { layoutOf } from "../edits/layout.ts";
import type { RuleContext } from "../rule/create-rule.ts";
import { locationOf } from "../rule/finding.ts";
import type { Leak } from "./lifetimes/judge/leak.ts";
import type { Context } from "./model/context.ts";
import { repairOf } from "./remedies/lifetimes/repair.ts";
import { describeLifetimeLeak, LEAK_MESSAGES, linkOf } from "./wording/lifetimes.ts";

const SUGGESTIONS: Partial<Record<Leak["problem"], keyof typeof LEAK_MESSAGES>> = {
  outlivesPromise: "endOnEveryOutcome",
  overwritten: "endBeforeRefill",
  unpaired: "endWithOthers",
};

export function reportOfLeak(
  sourceCode: RuleContext["sourceCode"],
  context: Context,
  leak: Leak,
): TSESLint.ReportDescriptor<keyof typeof LEAK_MESSAGES> {
  const { messageId, data } = describeLifetimeLeak(context, leak);
  const edits = repairOf(context, leak, layoutOf(sourceCode));
  const suggestion = SUGGESTIONS[leak.problem] ?? "endWithOwner";
  return {
    loc: underlinedOf(sourceCode, leak),
    messageId,
    data,
    suggest: edits ? [{ messageId: suggestion, data, fix: () => edits }] : [],
  };
}

/** A call with a long callback is underlined up to its parenthesis, so that the callback stays readable. */
export function underlinedOf(sourceCode: RuleContext["sourceCode"], { duty }: Leak): ReturnType<typeof locationOf> {
  const { start, family } = duty;
  const whole = locationOf(sourceCode, start);
  const link = linkOf(duty);
  if (link) return locationOf(sourceCode, link);
  const isLong = whole.start.line !== whole.end.line && family !== "handle";
  return isLong ? locationOf(sourceCode, start.expression) : whole;
}
