import { importOf } from "../../../types/checker/origin.ts";
import { ts } from "../../../types/compiler.ts";
import { awaitOf, calleeName, callOf } from "../../../types/syntax/calls.ts";
import { containerOf, writerOf } from "../../../types/syntax/scopes.ts";
import { registrationNamed } from "../../catalog/lifetimes/registrations.ts";
import type { Context } from "../../lifetimes/context.ts";
import type { DutyOf } from "../../lifetimes/duties/duty.ts";
import { type Use, usesOf } from "../../lifetimes/values/uses.ts";
import { HOLDS_ONLY_LISTENERS, SERVES, VAGUE_CLOSER } from "../../model/vocabulary.ts";
import { endsWithParent } from "../../paths/judge/parent.ts";
import type { Situation } from "./situation.ts";

export function handleMatters(
  context: Context,
  { resource, fate, start }: DutyOf<"handle">,
  situation: Situation,
): boolean {
  const { owner, coverage, isMounted, isAtStart } = situation;
  const { kind } = resource;
  const home = containerOf(start);
  const isStored = fate.kept.some(({ place }) => !place.variable || containerOf(place.variable) !== home);
  if (HOLDS_ONLY_LISTENERS.test(calleeName(start) ?? "")) return false;
  // Without its body, a player's or a client's `stop` may be no more than a command.
  if (
    kind.inferred &&
    VAGUE_CLOSER.test(kind.endedBy.methods?.[0] ?? "") &&
    importOf(context.checker, start.expression)
  )
    return false;
  const hasEnding = coverage.endsOnEvent || coverage.endsItself || coverage.endsOnRestart;
  if ((hasEnding && !isMounted) || endsWithParent(context.project, resource, "field")) return false;
  // A server that nothing can stop is meant to serve until the process ends.
  if (owner.kind === "instance" && SERVES.test(calleeName(start) ?? "")) return false;
  // A class with no teardown is often meant to last, so a guess from a shape is too little.
  if (isStored)
    return (
      owner.kind !== "instance" || !kind.inferred || (kind.closing?.isDisposer === true && ts.isNewExpression(start))
    );

  // A lock gives a function too, but is waited for.
  const isListening = kind.endedBy.calling === true && !awaitOf(start);
  const goesOnAlone = kind.lifetime === "longLived" || kind.worksInBackground === true || (isAtStart && isListening);
  if (owner.kind !== "object") return isMounted && isAtStart && !hasEnding && (goesOnAlone || kind.inferred === true);
  // What a method listens to may well end by itself.
  const isOnlyDriven = (use: Use): boolean =>
    use.type === "kept" ||
    use.type === "dropped" ||
    (use.type === "member" && !registrationNamed(use.name ?? "") && !!(callOf(use.node) ?? writerOf(use.node)));
  return owner.endsForGood && goesOnAlone && usesOf(context, start).every(isOnlyDriven);
}
