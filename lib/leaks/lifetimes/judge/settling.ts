import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { calleeName, hasBody, isCall, isPromiseLink, receiverOf } from "../../../types/syntax/calls.ts";
import { containerOf, contains } from "../../../types/syntax/scopes.ts";
import { timerNamed } from "../../catalog/lifetimes/timers.ts";
import { signsOf } from "../../grading/grade.ts";
import { outcomeTests } from "../../grading/signs/outcomes.ts";
import type { Context } from "../../model/context.ts";
import { HEARS_THE_END } from "../../model/vocabulary.ts";
import type { Duty } from "../duties/duty.ts";
import { firesOnce, waitsForAnAbort } from "../duties/listeners.ts";
import { raceOf, settlersOf, type Work, workAround } from "../owners/promises.ts";
import { traceOf } from "../owners/triggers.ts";
import { areExclusive } from "./conditions.ts";
import type { Leak } from "./leak.ts";

/** A timer, listener or subscription that serves some work, and is left when that work ends in another way. */
export function outlivedWork(context: Context, duty: Duty): Leak | undefined {
  const { start, fate } = duty;
  const work = workAround(start);
  if (!work || fate.isHandedOn || duty.family === "handle" || duty.family === "element") return undefined;
  const settlers = settlersOf(context, work).map(({ node }) => node);
  const at = outcomeWithoutEnding(context, duty, work, settlers);
  if (!at) return undefined;
  const settles = settlers.some((node) => runsThrough(context, node, start));
  // A callback that only the listener calls is the caller's listener, and no end of any work.
  if (work.isByCallback && duty.family === "listener" && settlers.every((node) => runsThrough(context, node, start)))
    return undefined;
  return {
    problem: "outlivesPromise",
    duty,
    work,
    at,
    signs: signsOf(context.least, { context, duty, work, settles }, outcomeTests),
  };
}

function outcomeWithoutEnding(
  context: Context,
  duty: Duty,
  work: Work,
  settlers: readonly TS.Node[],
): TS.Node | undefined {
  const { start, fate } = duty;
  const race = raceOf(context, work.promise);
  if (!race && isSleep(duty, work)) return undefined;
  const outside = fate.endings.filter((ending) => !contains(work.body, ending));
  if (outside.length > 0) return outside.every(runsOnSuccessOnly) ? race : undefined;
  // An ending that goes with no call of `resolve` or `reject` is tied to the work in some way that we do not follow.
  const settling = runnersOf(context, settlers, work);
  const goesWithASettler = (ending: TS.Node): boolean =>
    [...runnersOf(context, [ending], work)].some((each) => settling.has(each));
  if (!fate.endings.every((ending) => contains(start, ending) || goesWithASettler(ending))) return undefined;
  const careless = settlers.find((settler) => skipsTheEnding(context, settler, duty, work));
  return careless ?? (fate.endings.length === 0 ? race : undefined);
}

function runsThrough(context: Context, node: TS.Node, start: TS.Node): boolean {
  const { steps, triggers } = traceOf(context, node);
  return contains(start, node) || steps.includes(start) || triggers.some((trigger) => trigger.node === start);
}

/** `setTimeout(resolve, …)` is no deadline, even if something can cut it short. */
function isSleep({ family, fate, start }: Duty, { settlers }: Work): boolean {
  return (
    family === "timer" && fate.kept.length === 0 && start.arguments?.[0]?.getText() === settlers[0]?.name.getText()
  );
}

/** The functions inside the work that run one of `nodes`, themselves or through another. */
function runnersOf(context: Context, nodes: readonly TS.Node[], { body }: Work): Set<TS.Node> {
  const isInside = (step: TS.Node): boolean => containerOf(step) !== body;
  return new Set(nodes.flatMap((node) => traceOf(context, node, isInside).steps.filter(isInside).map(containerOf)));
}

/** Whether a use of `resolve` or `reject` can run after the duty has started, with no ending on the way to it. */
function skipsTheEnding(context: Context, settler: TS.Node, duty: Duty, work: Work): boolean {
  const { start, fate } = duty;
  const isInBody = (node: TS.Node): boolean => containerOf(node) === work.body;
  if (isInBody(settler) && settler.end > start.pos && hasEndingBeside(context, settler, fate.endings)) return false;
  const isOtherBranch = (step: TS.Node): boolean =>
    isInBody(step) && step.pos >= start.end && areExclusive(start, step);
  if (isOtherBranch(settler)) return false;
  // What fires once has nothing left to end when its own callback runs.
  const isSpent =
    duty.family === "timer"
      ? !duty.timer.repeats
      : duty.family === "listener"
        ? firesOnce(context, duty.listener) || waitsForAnAbort(context, duty.listener)
        : HEARS_THE_END.test(calleeName(start) ?? "");
  const clearers = runnersOf(context, fate.endings, work);
  const isCareless = (step: TS.Node): boolean =>
    !clearers.has(containerOf(step)) && !(isSpent && contains(start, step));
  const runsLater = (step: TS.Node): boolean =>
    step.end > start.pos || !isCall(step) || isPromiseLink(step) || timerNamed(calleeName(step) ?? "") !== undefined;
  const { steps, triggers } = traceOf(context, settler, (step) => isCareless(step) && !isInBody(step));
  return (
    steps.some((step) => isInBody(step) && isCareless(step) && runsLater(step) && !isOtherBranch(step)) ||
    triggers.some(({ node }) => !isSpent || node !== start)
  );
}

/** An ending, or a call that leads to one, stands in the same block. */
function hasEndingBeside(context: Context, settler: TS.Node, endings: readonly TS.Node[]): boolean {
  const block = ts.findAncestor(settler, ts.isBlock);
  const isBeside = (step: TS.Node): boolean =>
    ts.findAncestor(step, ts.isBlock) === block &&
    isCall(step) &&
    !isPromiseLink(step) &&
    !timerNamed(calleeName(step) ?? "");
  return endings.some((ending) => traceOf(context, ending).steps.some(isBeside));
}

/** An ending that a rejection skips: it follows a bare `await`, or is in the first handler of a `then`. */
function runsOnSuccessOnly(ending: TS.Node): boolean {
  const container = containerOf(ending);
  const link = hasBody(container) ? container.parent : undefined;
  if (link && ts.isCallExpression(link) && isPromiseLink(link))
    return (
      calleeName(link) === "then" && link.arguments.length === 1 && !/\.catch\(/.test(receiverOf(link)?.getText() ?? "")
    );
  const statement = ts.findAncestor(ending, (node) => hasBody(container) && node.parent === container.body);
  if (!statement || !hasBody(container) || !ts.isBlock(container.body)) return false;
  const before = container.body.statements.filter(({ end }) => end <= statement.pos);
  if (ts.isTryStatement(statement)) return contains(statement.tryBlock, ending);
  return (
    !before.some(ts.isTryStatement) &&
    before.some((each) => /\bawait Promise\.(race|any)\b/.test(each.getText()) && !each.getText().includes(".catch("))
  );
}
