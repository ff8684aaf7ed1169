import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { awaitOf, hasBody, isPromiseLink } from "../../../types/syntax/calls.ts";
import { awaitsIn } from "../../../types/syntax/functions.ts";
import { containerOf } from "../../../types/syntax/scopes.ts";
import { gradeOf, type Sign } from "../../grading/grade.ts";
import { signsOfOutlived } from "../../grading/outlived.ts";
import { situationOf } from "../../grading/situation.ts";
import type { Context } from "../../model/context.ts";
import type { Duty } from "../duties/duty.ts";
import { ownersOf } from "../owners/owner.ts";
import { traceOf } from "../owners/triggers.ts";
import { checksForTheEnd, conditionsOf } from "./conditions.ts";
import type { Coverage } from "./coverage.ts";
import type { Leak } from "./leak.ts";

/** A duty that a mounted owner starts after a wait. If the owner has ended by then, its cleanup has already run. */
export function startedLate(context: Context, duty: Duty, coverage: Coverage): Leak | undefined {
  const owner = coverage.atEnd && ownersOf(context, duty.start)[0];
  if (!owner || (owner.kind !== "effect" && owner.kind !== "component") || duty.fate.isHandedOn) return undefined;
  const { steps, triggers } = traceOf(context, duty.start);
  const at = steps.map(waitBefore).find((each) => each !== undefined);
  const tests = steps.flatMap(conditionsOf);
  if (!at || !triggers.some(({ type }) => type === "start") || checksForTheEnd(context, duty, tests)) return undefined;
  // What is ended at once if it comes too late is in good hands.
  if (duty.fate.endings.some((ending) => containerOf(ending) === containerOf(duty.start))) return undefined;
  const signs = signsOfOutlived(situationOf(context, duty, owner, {}, []));
  if (gradeOf(signs) !== "fault") return undefined;
  const late: Sign[] = [{ name: "startsAfterAWait" }];
  if (duty.family === "timer" || duty.family === "handle") late.push({ name: "goesOn" });
  return { problem: "startsLate", duty, owner, at, signs: late };
}

/** The `await` or `then` after which a node runs. A wait for the next tick is too short to count. */
export function waitBefore(node: TS.Node): TS.Node | undefined {
  const container = containerOf(node);
  if (!hasBody(container)) return undefined;
  const { parent } = container;
  const link = ts.isCallExpression(parent) && isPromiseLink(parent) ? [parent.expression] : [];
  const waits = [...link, ...awaitsIn(container).filter((each) => each.end <= node.pos || each === awaitOf(node))];
  return waits.find((each) => !/tick\(|(sleep|delay|wait)\(\d\d?\)/i.test(each.getText()));
}
