import type * as TS from "typescript";
import type { Exit } from "../../../flow/exits.ts";
import { remember } from "../../../types/cache.ts";
import type { Event } from "../events/event.ts";
import type { ResourceState } from "./state.ts";

/** A path on which the resource is lost while open. */
export interface Leak {
  /** How it is lost at `node`: by an exit, at the end of a scope, by an assignment, or in a promise chain. */
  readonly cause: Exit["kind"] | "end" | "overwrite" | "rejection";
  readonly node: TS.Node;
  /** The exception that leads onto this path, if one does. */
  readonly threw: TS.Node | undefined;
}

/** The states in which the paths arrive at one use or close. */
export interface Arrivals {
  /** The close that came before, on the paths where one did. */
  closedAt?: TS.Node | undefined;
  isEverOpen: boolean;
}

/** What the tracker sees on its way through a function. */
export class Observations {
  readonly arrivals = new Map<Event, Arrivals>();
  /** Things that leave the function and need the resource, each with the place that closes it under them. */
  readonly outliving = new Map<Event, TS.Node>();
  /** Some path without an exception closes it. */
  closesNormally = false;
  #isHandedOn = false;
  readonly #leaks: { leak: Leak; lent: Event | undefined }[] = [];
  readonly #closedAfter = new Set<Event>();
  readonly #keptBy = new Set<Event>();

  /**
   * Unknown code is taken to keep what it is given. But where every ordinary path goes on to close the resource, the
   * function itself shows that it only lent it.
   */
  get leaks(): Leak[] {
    const wasOnlyLent = (lent: Event): boolean => this.#closedAfter.has(lent) && !this.#keptBy.has(lent);
    return this.#leaks.filter(({ lent }) => !lent || wasOnlyLent(lent)).map(({ leak }) => leak);
  }

  /** On some path, another owner gets it. */
  get escapes(): boolean {
    return this.#isHandedOn || this.#keptBy.size > 0;
  }

  lose(state: ResourceState, cause: Leak["cause"], node: TS.Node, isAbandoned = false): void {
    const { lent } = state;
    const threw = cause === "throw" || cause === "rejection" ? node : state.threw;
    if (lent && !threw && !isAbandoned) this.#keptBy.add(lent);
    this.#leaks.push({ leak: { cause, node, threw }, lent });
  }

  handOn({ lent, threw }: ResourceState): void {
    this.#isHandedOn = true;
    if (lent && !threw) this.#keptBy.add(lent);
  }

  close({ lent, threw }: ResourceState): void {
    if (threw) return;
    this.closesNormally = true;
    if (lent) this.#closedAfter.add(lent);
  }

  /** `state` is undefined where the variable holds some other value. */
  arrive(event: Event, state: ResourceState | undefined): void {
    const arrivals = remember(this.arrivals, event, (): Arrivals => ({ isEverOpen: false }));
    if (state?.phase === "closed" || (state?.closedAt && event.effect.type === "close"))
      arrivals.closedAt ??= state.closedAt;
    else arrivals.isEverOpen = true;
  }
}
