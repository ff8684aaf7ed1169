export const DISPOSE = "[Symbol.dispose]";
export const ASYNC_DISPOSE = "[Symbol.asyncDispose]";

/** How one sort of resource is released. In each list the first name is the one that messages and fixes use. */
export interface ResourceKind {
  /** `value.close()`. The disposers always count. */
  readonly methods?: readonly string[];
  /** `closeSync(value)` */
  readonly functions?: readonly string[];
  /** `pool.release(value)`, on the object that gave it out. */
  readonly ownerMethods?: readonly string[];
  /** `mutex.release()`, on the object that gave it out. */
  readonly pairedMethods?: readonly string[];
  /** `value()` */
  readonly callable?: boolean;
  /** The first closer returns a promise. */
  readonly closesAsync?: boolean;
  /** Its disposer does what the first closer does, on every runtime that has `Symbol.dispose`. */
  readonly disposable?: boolean;

  /** Methods that pass the duty to close on, or that end it in a way of their own. */
  readonly takers?: readonly string[];
  /** Methods that give an iterable which closes it, but only when read to the end. */
  readonly drainers?: readonly string[];
  /** `for await` over it closes it. */
  readonly closedByIteration?: boolean;
  /** It ends with the object that gave it out, as a page does with its browser. */
  readonly endsWithParent?: boolean;

  /**
   * Where it is reported; everywhere by default. `longLived`: in a React effect, in a field, or where another path
   * closes it. `optional`: only where another path closes it.
   */
  readonly lifetime?: "longLived" | "optional";
  /** It keeps working after the last call on it, so no close can be added safely. */
  readonly worksInBackground?: boolean;
  /** A second close throws. */
  readonly closesOnce?: boolean;
  /** Closing neither waits for pending work nor cancels it. */
  readonly abandonsWork?: boolean;
  /** Calls after a close are harmless, or reopen it. */
  readonly usableWhenClosed?: boolean;
  /** Awaiting it waits for its work, as closing it does. */
  readonly thenable?: boolean;
  /** Known only from the shape of its type, so its other methods may close it too. */
  readonly inferred?: boolean;
}

/** The properties that lead from a value to the resource in it. A promise stands for its result. */
export type Path = readonly string[];

/** A resource that a call's result holds and that the caller must release. */
export interface Owned {
  readonly kind: ResourceKind;
  readonly path: Path;
  /** What says so: a tag, a setting or the catalog; its type; a `new`; only the callee's name; or nothing short of a close. */
  readonly evidence: "declared" | "type" | "new" | "name" | "none";
}
