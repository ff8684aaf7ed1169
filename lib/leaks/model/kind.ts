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
  /** What else ties such a call to the start: it has the same first argument, or its text is SQL that ends a transaction. */
  readonly pairedBy?: "argument" | "statement";
  /** `value()` */
  readonly calling?: boolean;
  /** `for await (… of value)`, however the loop is left or only if it runs to the end. */
  readonly iterating?: "always" | "toTheEnd";
  /** `await value` */
  readonly awaiting?: boolean;
  /** The end of the object that gave it out, as a page ends with its browser. */
  readonly parent?: boolean;
  /** The functions of its library that give it again, so that code with no hold of it can end it. */
  readonly lookups?: readonly string[];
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
  /** It lets pending work finish first. */
  readonly waitsForWork?: boolean;
  /** It leaves open what the resource gave out, as a return to a pool does a transaction. */
  readonly sparesChildren?: boolean;
  /** How it is written, where its name does not say it all. `$` stands for the value. */
  readonly written?: string;
  /** It throws unless this holds of `$`, as before an `open` method has run. */
  readonly onlyIf?: string;
  /** It throws once an operation has failed, so in a `finally` it would hide that failure. */
  readonly throwsAfterFailure?: boolean;
  /** It may emit this event, which ends the process if nothing listens for it. */
  readonly emits?: string;
  /** The statement that has `$` closed when its work is over. */
  readonly whenDone?: string;
  /** It means success, as `commit` does, and so must not move into a `finally`. This is written on the other paths. */
  readonly onFailure?: string;
}

/** What its other methods do. Those that are not listed use it, and may throw. */
export interface Methods {
  /** They set it up and return it. Where one fails on a new object, nothing is left to close. */
  readonly open?: readonly string[];
  /** They open it again after a close. */
  readonly reopen?: readonly string[];
  /** They pass the duty to close on, or end it in a way of their own. A property that is listed does so too. */
  readonly takeOver?: readonly string[];
  /** They leave it working when their function returns, though an owner that keeps it must still close it. */
  readonly runOn?: readonly string[];
  /** Of the listeners that it is given, only those for these events take it over. */
  readonly flowsOn?: readonly string[];
  /** They give an iterable which closes it, but only when read to the end. */
  readonly drain?: readonly string[];
  /** They give its address, with which other code can use it and end it. */
  readonly share?: readonly string[];
  /** Once they have answered it is idle, though it may otherwise work in the background. */
  readonly leaveNoWork?: readonly string[];
  /** Their failure ends it, or is told as an event. */
  readonly failSafely?: readonly string[] | "all";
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
   * one path ends it and another does not. One that is `perRound` is so only where a loop piles it up.
   */
  readonly lifetime?: "longLived" | "optional" | "perRound";
  /** Though it is long-lived, a function that only awaits its answers and then drops it has leaked it. */
  readonly servesRequests?: boolean;
  /** The value is only its name, such as a path. A string that is made from that stands for it too. */
  readonly isName?: boolean;
  /** It keeps working after the last call on it, so no close can be added safely. */
  readonly worksInBackground?: boolean;
  /** It most often ends by itself, so one that is left is no more than a suspect. */
  readonly seldomHarms?: boolean;
  /** Known only from its shape, so its other methods may close it too. */
  readonly inferred?: boolean;
}

/** The properties that lead from a value to the resource in it. A promise stands for its result. */
export type Path = readonly string[];
