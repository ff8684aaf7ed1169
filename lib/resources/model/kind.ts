export const DISPOSE = "[Symbol.dispose]";
export const ASYNC_DISPOSE = "[Symbol.asyncDispose]";

/** What ends a resource. In each list the first name is the one that messages and fixes use. */
export interface Endings {
  /** `value.close()`. The disposers always count. */
  readonly methods?: readonly string[];
  /** `closeSync(value)` */
  readonly functions?: readonly string[];
  /** `pool.release(value)`, on the object that gave it out. */
  readonly ownerMethods?: readonly string[];
  /** `mutex.release()`, on the object that gave it out. */
  readonly pairedMethods?: readonly string[];
  /** `value()` */
  readonly calling?: boolean;
  /** `for await (… of value)` */
  readonly iterating?: boolean;
  /** `await value` */
  readonly awaiting?: boolean;
  /** The end of the object that gave it out, as a page ends with its browser. */
  readonly parent?: boolean;
}

/** How its first closer behaves. */
export interface Closing {
  readonly isAsync?: boolean;
  /** Its disposer does the same, on every runtime that has `Symbol.dispose`. */
  readonly isDisposer?: boolean;
  /** A second close throws. */
  readonly isOnce?: boolean;
  /** It neither waits for pending work nor cancels it. */
  readonly abandonsWork?: boolean;
}

/** What its other methods do. Those that are not listed use it, and may throw. */
export interface Methods {
  /** They set it up and return it. Where one fails on a new object, nothing is left to close. */
  readonly open?: readonly string[];
  /** They open it again after a close. */
  readonly reopen?: readonly string[];
  /** They pass the duty to close on, or end it in a way of their own. */
  readonly takeOver?: readonly string[];
  /** They give an iterable which closes it, but only when read to the end. */
  readonly drain?: readonly string[];
  readonly workWhenClosed?: readonly string[] | "all";
}

/** One sort of resource: what ends it, what its methods do, and how long it is meant to live. */
export interface ResourceKind {
  readonly endedBy: Endings;
  readonly closing?: Closing;
  /** Where this is left out, the names of the methods are taken as hints. */
  readonly methods?: Methods;
  /**
   * By default, the function that starts it must end it or hand it on. One that is `longLived` may outlive a function,
   * but not an effect, a component or an object. One that is `optional` need never be ended. Either is a leak where
   * one path ends it and another does not.
   */
  readonly lifetime?: "longLived" | "optional";
  /** It keeps working after the last call on it, so no close can be added safely. */
  readonly worksInBackground?: boolean;
  /** Known only from its shape, so its other methods may close it too. */
  readonly inferred?: boolean;
}

/** The properties that lead from a value to the resource in it. A promise stands for its result. */
export type Path = readonly string[];
