import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { hasBody } from "../../../types/syntax/calls.ts";
import { isUndefined } from "../../../types/syntax/expressions.ts";
import { returnStatementsOf } from "../../../types/syntax/functions.ts";
import { containerOf, contains, namesWithin } from "../../../types/syntax/scopes.ts";
import { signsOfOutlived } from "../../grading/outlived.ts";
import { situationOf } from "../../grading/situation.ts";
import type { Context } from "../../model/context.ts";
import { TELLS_OF_THE_END, TELLS_STATE } from "../../model/vocabulary.ts";
import type { Duty } from "../duties/duty.ts";
import { ownerThroughCallers } from "../owners/callers.ts";
import { hookOf } from "../owners/hooks.ts";
import { endingOf } from "../owners/objects.ts";
import { type Owner, ownersOf } from "../owners/owner.ts";
import { traceOf } from "../owners/triggers.ts";
import { methodAt } from "../values/holders.ts";
import { type Place, placeOf } from "../values/places.ts";
import { assignmentsTo, conditionsOf, placesReadBy } from "./conditions.ts";
import { type Coverage, isEnded } from "./coverage.ts";
import type { Leak } from "./leak.ts";

/** A duty that is still open when its effect, component or object ends. */
export function outlivedOwner(
  context: Context,
  duty: Duty,
  coverage: Coverage,
  siblingsIn: (owner: Owner) => readonly Duty[],
): Leak | undefined {
  const owner = ownerOf(context, duty);
  if (!owner) return undefined;
  const exit = isEnded(coverage) ? exitWithoutCleanup(context, duty, owner) : undefined;
  const guard = exit ? undefined : guardOfEnding(context, duty, coverage);
  if (isEnded(coverage) && !exit && !guard) return undefined;
  const signs = signsOfOutlived(situationOf(context, duty, owner, coverage, siblingsIn(owner)));
  if (guard) signs.push({ name: "endedOnACondition", at: guard });
  return exit
    ? { problem: "leftOnReturn", duty, owner, at: exit, signs }
    : { problem: "outlivesOwner", duty, owner, signs };
}

export function ownerOf(context: Context, duty: Duty): Owner | undefined {
  return (
    ownersOf(context, duty.start)[0] ??
    (isCallersDuty(context, duty) ? ownerThroughCallers(context, duty.start) : undefined)
  );
}

/** What a helper starts for good, whatever it is given, is left to whoever calls it. */
function isCallersDuty(context: Context, duty: Duty): boolean {
  if (duty.fate.endings.length > 0) return false;
  if (duty.family !== "listener")
    return duty.family === "element" || (duty.family === "timer" && duty.timer.repeats === true);
  const { target } = duty.listener;
  return !target || placeOf(context, target)?.global !== undefined;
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

/** The test of a teardown's early return, where that has nothing to do with whether the duty was started. */
function guardOfEnding(context: Context, { start, fate }: Duty, { atEnd }: Coverage): TS.Node | undefined {
  const teardown = atEnd && containerOf(atEnd);
  const method = teardown && methodAt(context, teardown);
  if (!atEnd || !method || !endingOf(context, method) || fate.endings.length > 1 || conditionsOf(start).length > 0)
    return undefined;
  const starters = traceOf(context, start).steps.map(containerOf);
  const isRelated = (place: Place): boolean =>
    fate.kept.some((each) => each.place.key === place.key) ||
    namesWithin(start, place.path.at(-1) ?? place.variable?.text ?? "").some(
      (each) => containerOf(each) === containerOf(start),
    ) ||
    assignmentsTo(context, place).some((each) => starters.includes(containerOf(each)));
  const exits = returnStatementsOf(method.body).filter(({ end }) => end <= atEnd.pos);
  return exits
    .flatMap(conditionsOf)
    .find(
      (test) =>
        !TELLS_STATE.test(test.getText()) &&
        !TELLS_OF_THE_END.test(test.getText()) &&
        !placesReadBy(context, [test]).some(isRelated),
    );
}
