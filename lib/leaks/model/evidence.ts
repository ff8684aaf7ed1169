import type { Path, ResourceKind } from "./kind.ts";

/** What follows from one step on the scale of evidence. */
interface Consequences {
  /** It is reported even if no path closes it. Otherwise only a close shows that the function owns it. */
  readonly isOwnedUnclosed: boolean;
  /** Any path counts. Otherwise only one that skips a close, by a jump or by something that is likely to fail. */
  readonly anyPathCounts: boolean;
  /** It holds something from the start, so any failure before it is handed on loses that. */
  readonly holdsAtOnce: boolean;
  /** What an autofix may do with a close. Anything more is a suggestion. */
  readonly autofix: "nothing" | "move" | "add";
}

/** What says that a caller must end a value, from the weakest to the strongest. */
export const EVIDENCE = {
  /** The function ends it somewhere, with a call that sounds like a closer. */
  habit: { isOwnedUnclosed: false, anyPathCounts: false, holdsAtOnce: false, autofix: "nothing" },
  /** Its type has `close()` or `dispose()`. */
  shape: { isOwnedUnclosed: false, anyPathCounts: true, holdsAtOnce: true, autofix: "move" },
  /** Its type has a closer, and it comes from a function with a name such as `open…` or `create…`. */
  name: { isOwnedUnclosed: true, anyPathCounts: true, holdsAtOnce: true, autofix: "move" },
  /** Its type has a closer, and it comes from `new`. */
  new: { isOwnedUnclosed: true, anyPathCounts: true, holdsAtOnce: false, autofix: "move" },
  /** Its type has a disposer, or a method that is tagged `@cleanup`. */
  disposer: { isOwnedUnclosed: true, anyPathCounts: true, holdsAtOnce: true, autofix: "move" },
  /** The catalog, the settings or a tag names the call. */
  declared: { isOwnedUnclosed: true, anyPathCounts: true, holdsAtOnce: true, autofix: "add" },
} as const satisfies Record<string, Consequences>;

/** How often one file must leave a thing open to show that this does no harm. */
export const HABITUAL = 3;

export type Evidence = keyof typeof EVIDENCE;

/** A resource that a call's result holds and that the caller must end. */
export interface Owned {
  readonly kind: ResourceKind;
  readonly path: Path;
  readonly evidence: Evidence;
}

/** The resources in a result that its receiver must end; "borrowed" if the result is somebody else's. */
export type Verdict = readonly Owned[] | "borrowed";

export function isOwned(verdict: Verdict): verdict is readonly [Owned, ...Owned[]] {
  return verdict !== "borrowed" && verdict.length > 0;
}
