import type { Edit } from "../../../edits/text.ts";
import { ts } from "../../../types/compiler.ts";
import { statementsOf, wrapped } from "../../../types/syntax/calls.ts";
import { containerOf, contains, namesWithin } from "../../../types/syntax/scopes.ts";
import type { Leak } from "../../lifetimes/judge/leak.ts";
import { raceOf } from "../../lifetimes/owners/promises.ts";
import { cancellerOf, tokenTypeOf } from "./ending.ts";
import { freeName } from "./names.ts";
import { insertion, isVisibleAt, lineBefore, type Pen, statementOf } from "./writing.ts";

/** Clears a promise's timer in a `finally` on its race, or on the promise itself. */
export function repairDeadline(pen: Pen, { duty, work }: Leak & { problem: "outlivesPromise" }): Edit[] | undefined {
  const { promise } = work;
  if (!promise) return undefined;
  const settled = raceOf(pen.context, promise) ?? promise;
  const container = containerOf(promise);
  const anchor = ts.findAncestor(promise, (node) =>
    node === container ? "quit" : statementsOf(node.parent) !== undefined,
  );
  const statement = statementOf(duty);
  if (
    duty.family !== "timer" ||
    !anchor ||
    !contains(anchor.parent, settled) ||
    settled.getSourceFile() !== pen.context.file
  )
    return undefined;
  const canceller = cancellerOf(pen, duty, settled);
  if (!canceller) return undefined;
  const clearing = (name: string): Edit => insertion(settled.end, `.finally(() => ${canceller}(${name}))`);

  const [kept] = duty.fate.kept;
  if (kept && !contains(work.body, kept.place.variable ?? anchor))
    return isVisibleAt(pen, kept.node, settled) && !kept.inBag ? [clearing(kept.node.getText())] : undefined;
  const { parent } = wrapped(duty.start);
  const isDeclared =
    ts.isVariableDeclaration(parent) &&
    ts.isVariableDeclarationList(parent.parent) &&
    parent.parent.declarations.length === 1;
  const isWholeBody = parent === work.body;
  if (!isWholeBody && (!statement || (parent !== statement && !isDeclared))) return undefined;
  const name = isDeclared ? parent.name.getText() : freeName(pen, [duty.timer.variable], anchor.parent);
  if (namesWithin(anchor.parent, name).some((each) => !contains(work.body, each))) return undefined;
  const type = pen.isTypeScript ? `: ${tokenTypeOf(duty)} | undefined` : "";
  const { start } = duty;
  const storing: Edit[] = statement
    ? [{ range: [statement.getStart(), wrapped(start).getStart()], text: `${name} = ` }]
    : [insertion(start.getStart(), `(${name} = `), insertion(start.end, ")")];
  return [lineBefore(anchor, `let ${name}${type}${pen.semicolon}`, pen), ...storing, clearing(name)];
}
