import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { hasBody } from "../../../types/syntax/calls.ts";
import { isUndefined } from "../../../types/syntax/expressions.ts";
import { returnStatementsOf } from "../../../types/syntax/functions.ts";
import { containerOf, contains } from "../../../types/syntax/scopes.ts";
import { handleMatters } from "../../grading/lifetimes/handles.ts";
import { listenerMatters } from "../../grading/lifetimes/listeners.ts";
import { type Situation, situationOf } from "../../grading/lifetimes/situation.ts";
import { subscriptionMatters } from "../../grading/lifetimes/subscriptions.ts";
import { timerMatters } from "../../grading/lifetimes/timers.ts";
import { RESTART } from "../../model/vocabulary.ts";
import type { Context } from "../context.ts";
import type { Duty } from "../duties/duty.ts";
import { ownerThroughCallers } from "../owners/callers.ts";
import { hookOf } from "../owners/hooks.ts";
import { allMethodsOf } from "../owners/objects.ts";
import { type Owner, ownersOf } from "../owners/owner.ts";
import { placeOf } from "../values/places.ts";
import { conditionsOf } from "./conditions.ts";
import type { Coverage } from "./coverage.ts";
import type { Leak } from "./leak.ts";
import { isOutOfSight } from "./out-of-sight.ts";

/** A duty that is still open when its effect, component or object ends. */
export function outlivedOwner(context: Context, duty: Duty, coverage: Coverage): Leak | undefined {
  const owner =
    ownersOf(context, duty.start)[0] ??
    (isCallersDuty(context, duty) ? ownerThroughCallers(context, duty.start) : undefined);
  if (!owner) return undefined;
  const exit = coverage.isEnded ? exitWithoutCleanup(context, duty, owner) : undefined;
  if (coverage.isEnded && !exit) return undefined;
  const situation = situationOf(context, duty, owner, coverage);
  if (!situation || isOnlyPaused(context, duty, situation) || !matters(context, duty, situation)) return undefined;
  if (isOutOfSight(context, duty.fate.kept, owner)) return undefined;
  return exit ? { problem: "leftOnReturn", duty, at: exit } : { problem: "outlivesOwner", duty, owner };
}

/** What a helper starts for good, whatever it is given, is left to whoever calls it. */
function isCallersDuty(context: Context, duty: Duty): boolean {
  if (duty.fate.endings.length > 0) return false;
  if (duty.family !== "listener")
    return duty.family === "element" || (duty.family === "timer" && duty.timer.repeats === true);
  const { target } = duty.listener;
  return !target || placeOf(context, target)?.global !== undefined;
}

/** A dialog's `close` or a player's `stop` need not undo what the constructor set up. */
function isOnlyPaused(context: Context, { family }: Duty, { owner, isAtStart }: Situation): boolean {
  if (owner.kind !== "object" || owner.endsForGood || !isAtStart || family === "handle") return false;
  return !owner.holder || allMethodsOf(context, owner.holder).some(({ name = "" }) => RESTART.test(name));
}

function matters(context: Context, duty: Duty, situation: Situation): boolean {
  switch (duty.family) {
    case "listener":
      return listenerMatters(context, duty, situation);
    case "timer":
      return timerMatters(context, duty, situation);
    case "subscription":
      return subscriptionMatters(context, duty, situation);
    case "handle":
      return handleMatters(context, duty, situation);
    case "element":
      // A test before it most likely looks for the one that an earlier mount left.
      return situation.isMounted && situation.isAtStart && conditionsOf(duty.start).length === 0;
  }
}

/** A bare `return` that an effect may take once it has started something, though its other paths return a cleanup. */
function exitWithoutCleanup(context: Context, { start, fate }: Duty, owner: Owner): TS.Node | undefined {
  const { node } = owner;
  if (owner.kind !== "effect" || containerOf(start) !== node || !hasBody(node) || fate.isHandedOn) return undefined;
  const returns = returnStatementsOf(node);
  const isInCleanup = (ending: TS.Node): boolean => returns.some((each) => contains(each, ending));
  const statement = ts.findAncestor(start, ts.isStatement);
  if (!statement || !fate.endings.every(isInCleanup)) return undefined;
  const own = conditionsOf(start).length;
  const isBare = ({ expression }: TS.ReturnStatement): boolean => !expression || isUndefined(expression);
  const names = fate.kept.map(({ node: name }) => name.getText());
  return returns.find(
    (exit) =>
      isBare(exit) &&
      exit.pos >= statement.end &&
      contains(statement.parent, exit) &&
      conditionsOf(exit).length > own &&
      !conditionsOf(exit).some((test) => names.some((name) => test.getText().includes(name))) &&
      hookOf(context, node)?.effect?.endedBy === "returning",
  );
}
