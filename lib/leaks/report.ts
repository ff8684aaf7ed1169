import type { TSESLint } from "@typescript-eslint/utils";
import { layoutOf } from "../edits/layout.ts";
import type { RuleContext } from "../rule/create-rule.ts";
import { locationOf } from "../rule/finding.ts";
import type { Context } from "./lifetimes/context.ts";
import type { Leak } from "./lifetimes/judge/leak.ts";
import { repairOf } from "./remedies/lifetimes/repair.ts";
import { describeLifetimeLeak, LEAK_MESSAGES } from "./wording/lifetimes.ts";

/** A leak with the analysis that found it, which its message and suggestion draw on. */
export interface LifetimeLeak {
  readonly context: Context;
  readonly leak: Leak;
}

export function reportOfLeak(
  sourceCode: RuleContext["sourceCode"],
  { context, leak }: LifetimeLeak,
): TSESLint.ReportDescriptor<keyof typeof LEAK_MESSAGES> {
  const { messageId, data } = describeLifetimeLeak(context, leak);
  const edits = repairOf(context, leak, layoutOf(sourceCode));
  const suggestion = messageId === "outlivesPromise" ? "endOnEveryOutcome" : "endWithOwner";
  return {
    loc: rangeOf(sourceCode, leak),
    messageId,
    data,
    suggest: edits ? [{ messageId: suggestion, data, fix: () => edits }] : [],
  };
}

/** A call with a long callback is underlined up to its parenthesis, so that the callback stays readable. */
function rangeOf(
  sourceCode: RuleContext["sourceCode"],
  { duty: { start, family } }: Leak,
): ReturnType<typeof locationOf> {
  const whole = locationOf(sourceCode, start);
  const isLong = whole.start.line !== whole.end.line && family !== "handle";
  return isLong ? locationOf(sourceCode, start.expression) : whole;
}
