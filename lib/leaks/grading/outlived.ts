import { mayReach, type Sign, signsOf } from "./grade.ts";
import { elementTests, handleTests } from "./signs/handles.ts";
import { listenerSigns } from "./signs/listeners.ts";
import { ownerTests } from "./signs/owners.ts";
import { subscriptionSigns } from "./signs/subscriptions.ts";
import { timerSigns } from "./signs/timers.ts";
import type { Situation } from "./situation.ts";

/** The signs of a duty that may be open at its owner's end. */
export function signsOfOutlived(situation: Situation): Sign[] {
  const { context, duty } = situation;
  const known = signsOf(context.least, situation, ownerTests);
  if (!mayReach(known, context.least)) return known;
  switch (duty.family) {
    case "listener":
      return listenerSigns({ ...situation, duty }, known);
    case "timer":
      return timerSigns({ ...situation, duty }, known);
    case "subscription":
      return subscriptionSigns({ ...situation, duty }, known);
    case "handle":
      return signsOf(context.least, { ...situation, duty }, handleTests, known);
    case "element":
      return signsOf(context.least, situation, elementTests, known);
  }
}
