import { remember } from "../../../types/cache.ts";
import { receiverOf } from "../../../types/syntax/calls.ts";
import type { Context } from "../context.ts";
import type { Duty } from "../duties/duty.ts";
import { placeOf, rootOf } from "../values/places.ts";
import type { Leak } from "./leak.ts";

/** From this many on, the listeners that are left on one source are one decision of the author's, not so many slips. */
const HABIT = 4;

/** Keeps only the first leak on a source that a file listens to many times, and never stops listening to. */
export function withoutRepeats(context: Context, leaks: readonly Leak[], duties: readonly Duty[]): Leak[] {
  const sourceOf = ({ family, start }: Duty): string | undefined => {
    const source = family === "listener" || family === "subscription" ? receiverOf(start) : undefined;
    const place = source && placeOf(context, source);
    return place && place.global === undefined ? rootOf(context, place).key : undefined;
  };
  const tended = new Set(duties.filter(({ fate }) => fate.endings.length > 0 || fate.kept.length > 0).map(sourceOf));
  const bySource = new Map<string | undefined, Leak[]>();
  for (const leak of leaks) remember(bySource, sourceOf(leak.duty), () => []).push(leak);
  return [...bySource].flatMap(([source, group]) =>
    source !== undefined && group.length >= HABIT && !tended.has(source) ? group.slice(0, 1) : group,
  );
}
