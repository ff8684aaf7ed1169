import { importOf } from "../../../types/checker/origin.ts";
import { ts } from "../../../types/compiler.ts";
import { type Call, calleeName, receiverOf } from "../../../types/syntax/calls.ts";
import { MAKES_A_SCOPE, type ReactionEntry, reactions } from "../../catalog/lifetimes/subscriptions.ts";
import { optionOf } from "../../kinds/conduct.ts";
import type { Context } from "../../model/context.ts";
import { ownersOf } from "../owners/owner.ts";
import { runsAfterAWait } from "../owners/set-up.ts";
import { usesOf } from "../values/uses.ts";
import { type DutyOf, fateOf } from "./duty.ts";
import { readSubscription } from "./subscriptions.ts";

const BY_NAME = new Map(reactions.flatMap((entry) => entry.startedBy.map((name) => [name, entry])));

/** The entry of a watcher or effect that its framework will not end with a component. */
export function looseReactionAt(context: Context, call: Call): ReactionEntry | undefined {
  const [name = "", receiver] = [calleeName(call), receiverOf(call)];
  const entry =
    BY_NAME.get(name) ?? (receiver && ts.isIdentifier(receiver) ? BY_NAME.get(`${receiver.text}.${name}`) : undefined);
  if (!entry || !isLoose(context, call, entry)) return undefined;
  return entry.libraries?.test(importOf(context.checker, call.expression)?.module ?? "") === false ? undefined : entry;
}

function isLoose(context: Context, call: Call, { isLoose: when }: ReactionEntry): boolean {
  if (when === "always") return true;
  if (when !== "outsideSetUp") {
    const flag = "option" in when ? optionOf(call, when.option) : call.arguments?.[when.flagAt];
    return flag?.kind === ts.SyntaxKind.TrueKeyword;
  }
  const owners = ownersOf(context, call);
  if (MAKES_A_SCOPE.test(context.file.text) || optionOf(call, "once")) return false;
  if (owners.some(({ kind }) => kind === "component")) return runsAfterAWait(call);
  // Whoever gives a class a teardown does not count on a component to end its instances.
  return owners.some((owner) => owner.kind === "object" && owner.endsForGood && ts.isClassLike(owner.node));
}

export function reactionDuty(context: Context, start: Call): DutyOf<"subscription"> | undefined {
  const entry = looseReactionAt(context, start);
  if (!entry) return undefined;
  const fate = fateOf(context, usesOf(context, start), readSubscription);
  const watched = entry.watchesFirst ? start.arguments?.[0] : undefined;
  return { family: "subscription", start, ender: entry.ender, isObservable: false, watched, fate };
}
