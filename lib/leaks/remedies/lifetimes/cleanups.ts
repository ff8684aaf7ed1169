// Remedies for a cleanup that does nothing, where they need more than one word changed.
import type * as TS from "typescript";
import type { Layout } from "../../../edits/layout.ts";
import type { Edit } from "../../../edits/text.ts";
import { referencesTo } from "../../../types/checker/references.ts";
import { ts } from "../../../types/compiler.ts";
import { statementsOf } from "../../../types/syntax/calls.ts";
import { contains } from "../../../types/syntax/scopes.ts";
import type { CleanupFault } from "../../lifetimes/cleanups/fault.ts";
import type { Listener } from "../../lifetimes/duties/listeners.ts";
import { ownersOf } from "../../lifetimes/owners/owner.ts";
import { holderAt } from "../../lifetimes/values/holders.ts";
import { isFreshFunction } from "../../lifetimes/values/identity.ts";
import type { Context } from "../../model/context.ts";
import { appendAfter } from "../paths/try-block.ts";
import { memberAround } from "./members.ts";
import { removalOf } from "./removal.ts";
import { mayRepeat, startsAtEachResume } from "./timing.ts";
import { lineBefore, type Pen, penFor, replacement } from "./writing.ts";

export function missingCall(
  context: Context,
  { call, side, statement }: NonNullable<CleanupFault["lacks"]>,
  layout: Layout,
): Edit[] | undefined {
  if (!statementsOf(statement.parent)) return undefined;
  const pen = penFor(context, layout, statement);
  const code = call + pen.semicolon;
  return [side === "before" ? lineBefore(statement, code, pen) : appendAfter(statement, code, layout)];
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
