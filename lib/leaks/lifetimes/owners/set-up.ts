// Some frameworks know which component is meant only while it sets itself up.
import type * as TS from "typescript";
import { variableOf } from "../../../types/checker/references.ts";
import { type Call, calleeName, hasBody, isCall, isPromiseLink } from "../../../types/syntax/calls.ts";
import { awaitsIn } from "../../../types/syntax/functions.ts";
import { containerOf } from "../../../types/syntax/scopes.ts";
import type { Framework } from "../../catalog/lifetimes/frameworks.ts";
import { isWithoutOption } from "../../kinds/conduct.ts";
import type { Context } from "../../model/context.ts";
import { RUNS_LATER } from "../../model/vocabulary.ts";
import { isPublished } from "../users/identities.ts";
import { sourcesAround } from "../users/sources.ts";
import { type Hook, hookOf } from "./hooks.ts";

/** Whether an `await` of the same function comes before the end of `node`. */
export function isAfterAnAwait(node: TS.Node): boolean {
  const container = containerOf(node);
  return hasBody(container) && (awaitsIn(container)[0]?.pos ?? Infinity) < node.end;
}

/** Whether a call runs after a wait. At the top of a component's script, the compiler restores the component. */
export function runsAfterAWait(call: TS.Node): boolean {
  const container = containerOf(call);
  const taker = hasBody(container) && isCall(container.parent) ? container.parent : undefined;
  return isAfterAnAwait(call) || (!!taker && (isPromiseLink(taker) || RUNS_LATER.test(calleeName(taker) ?? "")));
}

/** Where a call of an unmount hook stands, if it does nothing there. */
export function whereUnheard(context: Context, call: Call, { framework, name }: Hook): string | undefined {
  // A second argument names the component. A cleanup function that an effect is given stays tied to that.
  if (!framework.hooksNeedSetUp || call.arguments?.length !== 1 || variableOf(context.checker, call.expression))
    return undefined;
  if (runsAfterAWait(call)) return "after a wait";
  const callback = containerOf(call);
  const { effect, name: outer } = hookOf(context, callback) ?? {};
  const { isUnowned, endedBy } = effect ?? {};
  if (!isUnowned || !isCall(callback.parent) || (typeof endedBy === "object" && endedBy.hook === name))
    return undefined;
  return isUnowned === true ||
    (callback.parent.arguments?.length ?? 0) < 3 ||
    isWithoutOption(callback.parent, isUnowned.unless)
    ? `in this callback of \`${outer ?? ""}\``
    : undefined;
}

/** Whether a hook or method that tells of a pause is sure never to run, since the project keeps no component alive. */
export function isNeverPaused({ project, file }: Context, { pauses }: Framework, name: string): boolean {
  if (!pauses?.names.includes(name) || isPublished(file)) return false;
  const sources = sourcesAround(project.program, file);
  // A file that waits for the resumption too knows of a keeper that we do not see.
  return !/\b(onA|a)ctivated\b/.test(file.text) && sources.matching(pauses.within).length === 0;
}
