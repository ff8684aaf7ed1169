import { branchesOf } from "../../../types/syntax/expressions.ts";
import { contains, namesWithin } from "../../../types/syntax/scopes.ts";
import { ONE_TIME_EVENT, PROCESS_EVENT } from "../../catalog/lifetimes/registrations.ts";
import type { Context } from "../../lifetimes/context.ts";
import type { DutyOf } from "../../lifetimes/duties/duty.ts";
import { firesOnce, type Listener } from "../../lifetimes/duties/listeners.ts";
import { outlives, reachOf } from "../../lifetimes/duties/reach.ts";
import { removalsIn } from "../../lifetimes/duties/removals.ts";
import { executorAround } from "../../lifetimes/owners/promises.ts";
import { isSame, stringOf } from "../../lifetimes/values/identity.ts";
import { placeOf } from "../../lifetimes/values/places.ts";
import { isLeftToAnEvent, type Situation, wraps } from "./situation.ts";

export function listenerMatters(
  context: Context,
  { listener, start }: DutyOf<"listener">,
  situation: Situation,
): boolean {
  const { owner, scopes, coverage, isMounted, isAtStart, reruns } = situation;
  const { target, handler, event } = listener;
  if (owner.kind === "instance" || isLeftToAnEvent(situation) || executorAround(start)) return false;
  const reach = target ? reachOf(context, target, scopes) : "global";
  const isNamed = handler !== undefined && branchesOf(handler).every((each) => placeOf(context, each));
  const isOnTarget = (other: Listener): boolean =>
    target && other.target ? isSame(context, target, other.target) : target === other.target;
  const removesOthers = (): boolean =>
    removalsIn(context, context.file, listener.entry).all.some(
      (each) => contains(owner.node, each.call) && isOnTarget(each),
    );
  // An object that ends the process lives as long as that does.
  const endsTheProcess = (): boolean =>
    namesWithin(owner.node, "exit").some(({ parent }) => parent.getText() === "process.exit");
  if (target?.getText() === "process" && !removesOthers() && endsTheProcess()) return false;

  const name = (event && stringOf(context, event)) ?? "";
  const isOneTime = ONE_TIME_EVENT.test(name) && !(reach === "global" && PROCESS_EVENT.test(name));
  if ((firesOnce(context, listener) || isOneTime) && !(isNamed && (owner.kind === "effect" || removesOthers())))
    return false;
  if (target && reach !== "global" && wraps(context, owner, target) && !removesOthers()) return false;
  // What a method is given, such as a socket, is likely to end before the object does.
  if (outlives(reach))
    return reach === "global" || isMounted || isAtStart || !!(target && placeOf(context, target)?.holder);
  if (reach === "local" || coverage.endsOnEvent || coverage.endsOnRestart) return false;
  // On its own element a listener does no harm, until the next run adds another.
  if (isAtStart && reruns && owner.kind === "effect") return true;
  const mayBeShared = reach === "unknown" && (owner.kind === "effect" || (isMounted && listener.entry.hasDomOptions));
  return isNamed && isAtStart && name !== "error" && (mayBeShared === true || removesOthers());
}
