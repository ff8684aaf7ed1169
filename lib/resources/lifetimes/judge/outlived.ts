import type * as TS from "typescript";
import { hasBody } from "../../../types/calls.ts";
import { ts } from "../../../types/compiler.ts";
import { isUndefined } from "../../../types/expressions.ts";
import { containerOf, contains } from "../../../types/references.ts";
import type { Context } from "../context.ts";
import type { Duty } from "../duties/duty.ts";
import { returnsOf } from "../owners/objects.ts";
import { type Owner, ownersOf } from "../owners/owner.ts";
import { triggersOf } from "../owners/triggers.ts";
import { hookOf } from "../owners/hooks.ts";
import { conditionsOf, latchesOf } from "./conditions.ts";
import type { Coverage } from "./coverage.ts";
import type { Leak } from "./leak.ts";
import { matters, type Situation } from "./matters.ts";
import { isOutOfSight } from "./out-of-sight.ts";

/** A duty that is still open when its effect, component or object ends. */
export function outlivedOwner(context: Context, duty: Duty, coverage: Coverage): Leak | undefined {
  const owners = ownersOf(context, duty.start);
  const [owner] = owners;
  if (!owner) return undefined;
  const exit = coverage.isEnded ? exitWithoutCleanup(context, duty, owner) : undefined;
  if (coverage.isEnded && !exit) return undefined;
  const situation = situationOf(context, duty, owner, coverage);
  if (!situation || !matters(context, duty, situation) || isOutOfSight(context, duty.fate.kept, owner))
    return undefined;
  return exit ? { problem: "leftOnReturn", duty, at: exit } : { problem: "outlivesOwner", duty, owner };
}

function situationOf(context: Context, { start }: Duty, owner: Owner, coverage: Coverage): Situation | undefined {
  const outer = ownersOf(context, start).find(({ kind }) => kind !== "effect") ?? owner;
  const triggers = [...triggersOf(context, start)];
  if (triggers.length > 0 && triggers.every(({ type }) => type === "end")) return undefined;
  // A flag that outlives the owner makes this something that all owners share.
  if (
    latchesOf(context, start).some(({ variable, holder }) => !holder && !(variable && contains(outer.node, variable)))
  )
    return undefined;
  const starts = triggers.filter(({ type }) => type === "start" || type === "update");
  const reruns = starts.some(({ type, node }) => type === "update" || hookOf(context, node)?.reruns);
  return { owner, scopes: { inner: owner.node, outer: outer.node }, coverage, isAtStart: starts.length > 0, reruns };
}

/** A bare `return` that an effect may take once it has started something, though its other paths return a cleanup. */
function exitWithoutCleanup(context: Context, { start, fate }: Duty, owner: Owner): TS.Node | undefined {
  const { node } = owner;
  if (owner.kind !== "effect" || containerOf(start) !== node || !hasBody(node) || fate.isHandedOn) return undefined;
  const returns = returnsOf(node);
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
