// Remedies that end a resource on the one path that loses it, where the other paths need it to go on.
import type * as TS from "typescript";
import type { Layout } from "../../../edits/layout.ts";
import type { Edit } from "../../../edits/text.ts";
import { referencesTo } from "../../../types/checker/references.ts";
import { isPromiseType, mayBeNullish } from "../../../types/checker/signatures.ts";
import { ts } from "../../../types/compiler.ts";
import { awaitOf, isAsync, statementsOf } from "../../../types/syntax/calls.ts";
import { containerOf, contains, writerOf } from "../../../types/syntax/scopes.ts";
import type { LeakFinding } from "../../paths/judge/leaks.ts";
import { closeCall } from "./close-statement.ts";
import { declaresForOthers, type FixSite } from "./site.ts";
import { marginsAt } from "./try-block.ts";

const statementAround = (node: TS.Node): TS.Node | undefined =>
  ts.findAncestor(node, ({ parent }) => statementsOf(parent) !== undefined);

/** Closes it just before the `return` or the assignment that loses it, if nothing has used it by then. */
export function closeBeforeLeaving(
  { project, resource, trail, leak }: LeakFinding,
  layout: Layout,
): Edit[] | undefined {
  const { start, container, kind } = resource;
  const [holder, alias] = trail.holders;
  const [opening, leaving] = [statementAround(start), statementAround(leak.node)];
  const isPlain =
    leak.cause === "return" ? leaving === leak.node : leak.cause === "overwrite" && leaving === leak.node.parent;
  if (!holder || alias || holder.path.length > 0 || leak.threw || !isPlain || !opening || !leaving) return undefined;
  const { onFailure, onlyIf, emits } = kind.closing ?? {};
  const comesAfter =
    leaving.pos >= opening.end && contains(opening.parent, leaving) && containerOf(leaving) === container;
  const isUsed = referencesTo(project.checker, holder.variable).some(
    (each) => each.pos >= start.end && !writerOf(each) && (each.pos < leaving.end || containerOf(each) !== container),
  );
  const type = project.checker.getTypeAtLocation(holder.variable);
  const isUnawaited = !awaitOf(start) && isPromiseType(project.checker.getTypeAtLocation(start));
  if (!comesAfter || isUsed || isUnawaited || (onFailure ?? onlyIf ?? emits)) return undefined;

  const call = closeCall(project, resource, holder.variable.text, type, mayBeNullish(type));
  if (!call) return undefined;
  const wait = call.isAsync ? (isAsync(container) ? "await " : "void ") : "";
  const text = wait + call.text + (opening.getText().endsWith(";") ? ";" : "") + marginsAt(leaving, layout).outer;
  return [...call.edits, { range: [leaving.getStart(), leaving.getStart()], text }];
}

/** The statements in which a failure loses it: those before the one that hands it on, and that one if it needs their names. */
export function statementsBeforeKeeping(
  { project, trail, leak: { threw } }: LeakFinding,
  { rest, closes }: FixSite,
): TS.Statement[] | undefined {
  const keeping = trail.events.find(({ effect }) => effect.type === "keep" || effect.type === "rejection");
  const index = rest.findIndex(
    (each) => keeping?.effect.type === "keep" && ts.isExpressionStatement(each) && contains(each, keeping.at),
  );
  const [before, last] = [rest.slice(0, index), rest[index]];
  if (!last || closes.length > 0 || !before.some((each) => threw && contains(each, threw))) return undefined;
  if (!declaresForOthers(project.checker, before)) return before;
  // A failure after the keeping must not close it.
  return /\bawait\b/.test(last.getText()) ? undefined : [...before, last];
}
