import type * as TS from "typescript";
import type { Layout } from "../../../edits/layout.ts";
import type { Edit } from "../../../edits/text.ts";
import { referencesTo } from "../../../types/checker/references.ts";
import { ts } from "../../../types/compiler.ts";
import { type Call, calleeName, isCall, receiverOf, statementsOf } from "../../../types/syntax/calls.ts";
import { containerOf, contains } from "../../../types/syntax/scopes.ts";
import type { SignName } from "../../grading/table.ts";
import type { CleanupFault } from "../../lifetimes/cleanups/fault.ts";
import type { Duty, Kept } from "../../lifetimes/duties/duty.ts";
import type { Listener } from "../../lifetimes/duties/listeners.ts";
import { operatorsBefore, spanOf } from "../../lifetimes/duties/observables.ts";
import { conditionsOf } from "../../lifetimes/judge/conditions.ts";
import type { Leak } from "../../lifetimes/judge/leak.ts";
import { hookOf } from "../../lifetimes/owners/hooks.ts";
import { type Owner, ownersOf } from "../../lifetimes/owners/owner.ts";
import { isTriggeredBy, traceOf } from "../../lifetimes/owners/triggers.ts";
import { holderAt } from "../../lifetimes/values/holders.ts";
import { isFreshFunction } from "../../lifetimes/values/identity.ts";
import type { Context } from "../../model/context.ts";
import { appendAfter } from "../paths/try-block.ts";
import { repairDeadline } from "./deadline.ts";
import { endingFor, statementFor } from "./ending.ts";
import { inHouseStyle } from "./house-style.ts";
import { inRegisteredCleanup, inReturnedCleanup, inUnmountHook } from "./in-effects.ts";
import { inTeardown } from "./in-methods.ts";
import { byEndSignal } from "./injection.ts";
import { memberAround } from "./members.ts";
import { removalOf } from "./removal.ts";
import { isNotStartedAgain, mayRepeat, mayStartLate, startsAtEachResume } from "./timing.ts";
import { lineBefore, type Pen, penFor, replacement, statementOf } from "./writing.ts";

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

/** Gives the listener a name, and the removal that missed it that name. */
export function repairOfRemoval(
  context: Context,
  { removal, listener }: NonNullable<CleanupFault["missed"]>,
  layout: Layout,
): Edit[] | undefined {
  const duty = { start: listener.call, listener };
  const pen = penFor(context, layout, removal);
  if (ts.isVariableDeclaration(listener.call.parent))
    return listenerInPlaceOfResult(pen, listener, listener.call.parent);
  const [owner] = ownersOf(context, duty.start);
  const holder = holderAt(context, removal);
  const isPaired = owner?.kind === "component" && startsAtEachResume(context, duty.start, owner.framework);
  const isInOtherMember = !!holder && memberAround(removal, holder) !== memberAround(duty.start, holder);
  const to = {
    at: removal,
    holder: isInOtherMember ? holder : undefined,
    isRepeated: !owner || (!isPaired && mayRepeat(context, duty, owner)),
  };
  const isNamable = !!listener.handler && isFreshFunction(listener.handler) && !contains(duty.start, removal);
  const ending =
    isNamable && removal.getSourceFile() === duty.start.getSourceFile() && owner && contains(owner.node, removal)
      ? removalOf(pen, duty, to)
      : undefined;
  const fits =
    !!ending &&
    (!ending.code.startsWith("if ") ||
      (ts.isExpressionStatement(removal.parent) && !!statementsOf(removal.parent.parent)));
  return fits ? [...ending.edits, replacement(removal, ending.code)] : undefined;
}

/** The constant that held the call's result holds the listener, and the call follows it. */
function listenerInPlaceOfResult(
  pen: Pen,
  { call, handler }: Listener,
  { name, parent, type }: TS.VariableDeclaration,
): Edit[] | undefined {
  const statement = parent.parent;
  const isAlone =
    ts.isVariableStatement(statement) &&
    statement.declarationList.declarations.length === 1 &&
    !!statementsOf(statement.parent);
  if (
    !isAlone ||
    !handler ||
    type ||
    pen.isTypeScript ||
    !ts.isIdentifier(name) ||
    referencesTo(pen.context.checker, name).length !== 1
  )
    return undefined;
  const { text } = pen.context.file;
  const [before, after] = [text.slice(call.getStart(), handler.getStart()), text.slice(handler.end, call.end)];
  if (before.includes("\n")) return undefined;
  return [
    replacement(call, handler.getText()),
    appendAfter(statement, before + name.text + after + pen.semicolon, pen.layout),
  ];
}
