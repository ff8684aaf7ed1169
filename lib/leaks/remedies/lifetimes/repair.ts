import type * as TS from "typescript";
import type { Layout } from "../../../edits/layout.ts";
import type { Edit } from "../../../edits/text.ts";
import { type Call, calleeName, isCall, receiverOf } from "../../../types/syntax/calls.ts";
import { containerOf, contains } from "../../../types/syntax/scopes.ts";
import type { SignName } from "../../grading/table.ts";
import type { Duty, Kept } from "../../lifetimes/duties/duty.ts";
import { operatorsBefore, spanOf } from "../../lifetimes/duties/observables.ts";
import { conditionsOf } from "../../lifetimes/judge/conditions.ts";
import type { Leak } from "../../lifetimes/judge/leak.ts";
import { hookOf } from "../../lifetimes/owners/hooks.ts";
import type { Owner } from "../../lifetimes/owners/owner.ts";
import { isTriggeredBy, traceOf } from "../../lifetimes/owners/triggers.ts";
import { holderAt } from "../../lifetimes/values/holders.ts";
import type { Context } from "../../model/context.ts";
import { appendAfter } from "../paths/try-block.ts";
import { repairDeadline } from "./deadline.ts";
import { endingFor, statementFor } from "./ending.ts";
import { inHouseStyle } from "./house-style.ts";
import { inRegisteredCleanup, inReturnedCleanup, inUnmountHook } from "./in-effects.ts";
import { inTeardown } from "./in-methods.ts";
import { byEndSignal } from "./injection.ts";
import { isNotStartedAgain, mayRepeat, mayStartLate } from "./timing.ts";
import { lineBefore, type Pen, penFor, statementOf } from "./writing.ts";

/** The edit that a person would write, where the code leaves one obvious and safe place for it. */
export function repairOf(context: Context, leak: Leak, layout: Layout): Edit[] | undefined {
  const { duty } = leak;
  const pen = penFor(context, layout, duty.start);
  // We know what a helper does, but not what its project would undo that with.
  const isIndirect = duty.family === "timer" ? duty.wrapped : duty.family === "listener" && duty.listener.helper;
  const needsMore: readonly SignName[] = ["endsTooLate", "endsTooEarly", "endedOnACondition", "onlyPaused"];
  if (isIndirect || leak.signs.some(({ name }) => needsMore.includes(name))) return undefined;
  switch (leak.problem) {
    case "outlivesPromise":
      return repairDeadline(pen, leak);
    case "outlivesOwner":
      return withItsOwner(pen, duty, leak.owner);
    case "overwritten":
      return beforeTheRefill(pen, duty, leak.kept);
    case "unpaired":
      return besideTheOthers(pen, duty, leak.at);
    default:
      return undefined;
  }
}

function withItsOwner(pen: Pen, duty: Duty, owner: Owner): Edit[] | undefined {
  const { context } = pen;
  if (
    owner.kind === "instance" ||
    owner.kind === "session" ||
    !contains(owner.node, duty.start) ||
    mayStartLate(context, duty)
  )
    return undefined;
  if (owner.kind === "component" && isNotStartedAgain(context, duty, owner.framework)) return undefined;
  // What may be only a pause must not end what nothing starts again.
  if (
    owner.kind === "object" &&
    !owner.endsForGood &&
    duty.family !== "handle" &&
    isTriggeredBy(context, duty.start, "start")
  )
    return undefined;
  // Each value of the outer stream adds a subscription, and those pile up however they end at last.
  const isNested =
    duty.family === "subscription" &&
    traceOf(context, duty.start).triggers.some(({ node }) => isCall(node) && isEndlessStream(context, node, owner));
  if (isNested) return undefined;

  const isRepeated = mayRepeat(context, duty, owner);
  const usual = inHouseStyle(pen, duty, owner);
  if (usual) return usual;
  if (owner.kind === "effect")
    return (owner.hook.effect?.endedBy === "returning" ? inReturnedCleanup : inRegisteredCleanup)(
      pen,
      duty,
      owner,
      isRepeated,
    );
  if (owner.kind === "object") return inTeardown(pen, duty, owner, isRepeated);
  return owner.holder
    ? (byEndSignal(pen, duty, owner, isRepeated) ?? inTeardown(pen, duty, owner, isRepeated))
    : inUnmountHook(pen, duty, owner, isRepeated);
}

function isEndlessStream(context: Context, call: Call, { node }: Owner): boolean {
  const source = calleeName(call) === "subscribe" ? receiverOf(call) : undefined;
  return (
    !source || operatorsBefore(call).length > 0 || spanOf(context, source, { inner: node, outer: node }) !== "bounded"
  );
}

/** Ends what a field or variable holds, before it gets something new. */
function beforeTheRefill(pen: Pen, duty: Duty, { node }: Kept): Edit[] | undefined {
  const statement = statementOf(duty);
  // An effect would come to depend on what it reads there, and a resource may still be in use.
  if (
    !statement ||
    !contains(statement, node) ||
    duty.family === "handle" ||
    hookOf(pen.context, containerOf(statement))?.effect
  )
    return undefined;
  const ending = endingFor(pen, duty, { at: statement, isRepeated: true });
  return ending && [...ending.edits, lineBefore(statement, statementFor(ending, pen), pen)];
}

function besideTheOthers(pen: Pen, duty: Duty, other: TS.Node): Edit[] | undefined {
  const statement =
    isCall(other) && other.getSourceFile() === pen.context.file ? statementOf({ start: other }) : undefined;
  const isSameThis = holderAt(pen.context, other) === holderAt(pen.context, duty.start);
  const isUnconditional = !!statement && conditionsOf(statement).length === 0;
  const ending = isUnconditional && isSameThis ? endingFor(pen, duty, { at: statement }) : undefined;
  return statement && ending?.edits.length === 0
    ? [appendAfter(statement, statementFor(ending, pen), pen.layout)]
    : undefined;
}
