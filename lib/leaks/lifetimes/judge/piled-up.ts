import { ts } from "../../../types/compiler.ts";
import { hasBody, isPromiseLink, receiverOf } from "../../../types/syntax/calls.ts";
import { containerOf } from "../../../types/syntax/scopes.ts";
import { signsOf } from "../../grading/grade.ts";
import { pileTests } from "../../grading/signs/piles.ts";
import type { Context } from "../../model/context.ts";
import type { Duty } from "../duties/duty.ts";
import { forwardsAnAbort } from "../duties/listeners.ts";
import { executorAround } from "../owners/promises.ts";
import { callOfItself, repeaterAround } from "../owners/repeaters.ts";
import type { Coverage } from "./coverage.ts";
import type { Leak } from "./leak.ts";

/** A duty that is started again and again, while nothing ends the earlier ones. */
export function piledUp(context: Context, duty: Duty, coverage: Coverage): Leak | undefined {
  const { start, fate } = duty;
  const goesOnUnended =
    duty.family === "listener" || duty.family === "subscription" || (duty.family === "timer" && duty.timer.repeats);
  const isEndedMeanwhile =
    coverage.afterwards ?? coverage.unseen ?? coverage.itself ?? coverage.onEvent ?? coverage.onRestart;
  if (!goesOnUnended || fate.isHandedOn || isEndedMeanwhile) return undefined;
  const repeater = repeaterAround(context, start);
  let run = repeater?.body ?? containerOf(start);
  while (hasBody(run) && (isPromiseLink(run.parent) || (!repeater && executorAround(run.body)))) run = containerOf(run);
  const target =
    duty.family === "listener" ? duty.listener.target : duty.family === "timer" ? undefined : receiverOf(start);
  if (!hasBody(run) || ts.isConstructorDeclaration(run)) return undefined;
  const subject = { context, duty, run, repeater, target };
  const signs = signsOf(context.least, subject, pileTests);
  const isForwarded = duty.family === "listener" && forwardsAnAbort(context, duty.listener);
  return {
    problem: "pilesUp",
    duty,
    at: (!isForwarded && (repeater?.cause ?? callOfItself(context, run))) || run,
    signs,
  };
}
