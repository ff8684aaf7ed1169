import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { calleeName, hasBody, isCall, receiverOf } from "../../../types/syntax/calls.ts";
import { isNullish } from "../../../types/syntax/expressions.ts";
import { containerOf, contains, isAssignment } from "../../../types/syntax/scopes.ts";
import { CLOSING_EVENT } from "../../catalog/lifetimes/registrations.ts";
import { signsOf } from "../../grading/grade.ts";
import { emptyingTests, refillTests } from "../../grading/signs/refills.ts";
import type { Context } from "../../model/context.ts";
import { nameAround } from "../../wording/quote.ts";
import type { Duty, Kept } from "../duties/duty.ts";
import { isMemoised } from "../duties/handles.ts";
import { spanOf } from "../duties/observables.ts";
import { ownersOf } from "../owners/owner.ts";
import { traceOf } from "../owners/triggers.ts";
import { mentionsOf } from "../values/places.ts";
import { areExclusive, conditionsOf, placesReadBy } from "./conditions.ts";
import type { Coverage } from "./coverage.ts";
import type { Leak } from "./leak.ts";

/** A field or variable that is filled again while what it holds may still be open. */
export function overwritten(context: Context, duty: Duty, coverage: Coverage): Leak | undefined {
  const { start, fate } = duty;
  const kept = sharedHolderOf(duty);
  if (!kept || kept.inBag || fate.isHandedOn || coverage.onRestart) return undefined;
  // A hook that makes it anew has no variable to refill.
  if (isMemoised(start)) return undefined;
  const asksFirst = placesReadBy(context, conditionsOf(kept.node)).some(({ key }) => key === kept.place.key);
  if (asksFirst || coverage.afterwards || !mayStayOpen(context, duty)) return undefined;
  return {
    problem: "overwritten",
    duty,
    kept,
    signs: signsOf(context.least, { context, duty, kept, coverage }, refillTests),
  };
}

/** A field, variable or list that is emptied by code which does not end what it holds. */
export function forgotten(context: Context, duty: Duty): Leak | undefined {
  const { start, fate } = duty;
  const kept = sharedHolderOf(duty);
  if (!kept || fate.isHandedOn || !mayStayOpen(context, duty)) return undefined;
  const enders = fate.endings.flatMap((ending) => traceOf(context, ending).steps);
  const isCareless = (emptying: TS.Node): boolean => {
    const runner = containerOf(emptying);
    if (!hasBody(runner) || ts.isConstructorDeclaration(runner)) return false;
    const isInHome =
      runner === containerOf(start)
        ? emptying.pos < start.end || areExclusive(start, emptying)
        : contains(containerOf(start), emptying);
    if (isInHome) return false;
    const { steps, triggers } = traceOf(context, emptying);
    const isBesideAnEnding = steps.some((step) =>
      enders.some((each) => contains(containerOf(step), each) || contains(containerOf(each), step)),
    );
    return (
      !isBesideAnEnding &&
      !steps.some((step) => contains(start, step)) &&
      !triggers.some(({ type, node }) => type === "start" || node === start || CLOSING_EVENT.test(eventOf(node))) &&
      !steps.some(isInClosingHandler)
    );
  };
  const at = mentionsOf(context, kept.place)
    .flatMap((each) => emptyingOf(each, kept.inBag) ?? [])
    .find((each) => each.getSourceFile() === context.file && isCareless(each));
  return at && { problem: "forgotten", duty, kept, at, signs: signsOf(context.least, { duty }, emptyingTests) };
}

/** The field, or the variable outside its function, that keeps a duty. */
function sharedHolderOf({ start, fate }: Duty): Kept | undefined {
  return fate.kept.find(
    ({ place }) =>
      !(place.variable && !ts.isSourceFile(containerOf(start)) && contains(containerOf(start), place.variable)),
  );
}

function mayStayOpen(context: Context, duty: Duty): boolean {
  if (duty.family === "timer") return duty.timer.hasDelay === true || duty.timer.repeats === true;
  if (duty.family !== "subscription") return duty.family === "handle";
  const source = receiverOf(duty.start);
  const outer = ownersOf(context, duty.start).at(-1)?.node ?? context.file;
  return !duty.isObservable || (!!source && spanOf(context, source, { inner: outer, outer }) === "endless");
}

/** `socket.onclose = () => {…}` */
function isInClosingHandler(node: TS.Node): boolean {
  const handler = containerOf(node);
  return (
    hasBody(handler) && isAssignment(handler.parent) && /\.on(close|exit|end)$/.test(handler.parent.left.getText())
  );
}

/** The name of the event that a call listens for, or of the method that does so. */
function eventOf(node: TS.Node): string {
  if (!isCall(node)) return nameAround(node) ?? "";
  const [first, second] = node.arguments ?? [];
  return first && second ? first.getText() : (calleeName(node) ?? "");
}

/** `held = null`, and for a list `held = []`, `held.length = 0` and `held.clear()`. */
function emptyingOf(mention: TS.Node, isList: boolean): TS.Node | undefined {
  const statement = ts.findAncestor(mention, ts.isExpressionStatement)?.expression;
  if (!statement) return undefined;
  if (isList) return empties(statement, mention.getText()) ? statement : undefined;
  return isAssignment(statement) && statement.left === mention && isNullish(statement.right) ? statement : undefined;
}

export function empties(expression: TS.Expression, list: string): boolean {
  const text = expression.getText().replaceAll(/\s/g, "");
  return [`${list}=[]`, `${list}.length=0`, `${list}.clear()`].includes(text);
}
