import { remember } from "../../../types/cache.ts";
import { receiverOf } from "../../../types/syntax/calls.ts";
import type { Duty } from "../../lifetimes/duties/duty.ts";
import type { Leak } from "../../lifetimes/judge/leak.ts";
import { placeOf, rootOf } from "../../lifetimes/values/places.ts";
import type { Context } from "../../model/context.ts";
import { gradeOf } from "../grade.ts";

/** From this many on, the listeners that are left on one source are one decision of the author's, not so many slips. */
const HABIT = 4;

/** Marks all but the first fault on a source that a file listens to many times, and never stops listening to. */
export function withRepeatsMarked(context: Context, leaks: readonly Leak[], duties: readonly Duty[]): Leak[] {
  const sourceOf = ({ family, start }: Duty): string | undefined => {
    const source = family === "listener" || family === "subscription" ? receiverOf(start) : undefined;
    const place = source && placeOf(context, source);
    return place && place.global === undefined ? rootOf(context, place).key : undefined;
  };
  const faults = leaks.filter(({ signs }) => gradeOf(signs) === "fault");
  if (faults.length < HABIT) return [...leaks];
  const tended = new Set(duties.filter(({ fate }) => fate.endings.length > 0 || fate.kept.length > 0).map(sourceOf));
  const bySource = new Map<string | undefined, Leak[]>();
  for (const leak of faults) remember(bySource, sourceOf(leak.duty), () => []).push(leak);
  const repeats = new Set(
    [...bySource].flatMap(([source, group]) =>
      source !== undefined && group.length >= HABIT && !tended.has(source) ? group.slice(1) : [],
    ),
  );
  return leaks.map((leak) => (repeats.has(leak) ? { ...leak, signs: [...leak.signs, { name: "oneOfMany" }] } : leak));
}
