import type { Path, ResourceKind } from "./kind.ts";

/** What follows from one step on the scale of evidence. */
interface Consequences {
  /** It is reported even if no path closes it. Otherwise only a close shows that the function owns it. */
  readonly isOwnedUnclosed: boolean;
  /** It holds something from the start, so any failure before it is handed on loses that. */
  readonly holdsAtOnce: boolean;
  /** A close that the author never wrote may be added by an autofix. Otherwise that is only a suggestion. */
  readonly allowsAddedClose: boolean;
}

/** What says that a caller must end a value, from the weakest to the strongest. */
export const EVIDENCE = {
  /** It has a method that sounds like a closer. */
  shape: { isOwnedUnclosed: false, holdsAtOnce: true, allowsAddedClose: false },
  /** And it comes from a function with a name such as `open…` or `create…`. */
  name: { isOwnedUnclosed: true, holdsAtOnce: true, allowsAddedClose: false },
  /** Or from `new`. */
  new: { isOwnedUnclosed: true, holdsAtOnce: false, allowsAddedClose: true },
  /** Its type has a disposer, or a method that is tagged `@cleanup`. */
  disposer: { isOwnedUnclosed: true, holdsAtOnce: true, allowsAddedClose: true },
  /** The catalog, the settings or a tag names the call. */
  declared: { isOwnedUnclosed: true, holdsAtOnce: true, allowsAddedClose: true },
} as const satisfies Record<string, Consequences>;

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
