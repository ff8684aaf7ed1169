/** How many callees deep a summary looks. Past that, a callee counts as unknown. */
const CALL_DEPTH = 64;

/**
 * A cache for summaries of functions that may call each other. A call back into a function that is still being
 * summarised gets an assumed answer, and what rests on that is kept only until the cycle's first function is done.
 */
export class RecursiveCache<Key, Value extends object | string> {
  readonly #settled = new Map<Key, Value>();
  readonly #provisional = new Map<Key, { value: Value; restsOn: number }>();
  readonly #running = new Map<Key, number>();
  readonly #assumed: Value;
  readonly #unknown: Value;
  /** The least depth among the unfinished summaries that the current one has read. */
  #restsOn = Infinity;

  constructor(assumed: Value, unknown: Value) {
    this.#assumed = assumed;
    this.#unknown = unknown;
  }

  get(key: Key, compute: () => Value): Value {
    const settled = this.#settled.get(key);
    if (settled) return settled;
    const provisional = this.#provisional.get(key);
    const restsOn = provisional?.restsOn ?? this.#running.get(key);
    if (restsOn === undefined) return this.#running.size < CALL_DEPTH ? this.#compute(key, compute) : this.#unknown;
    this.#restsOn = Math.min(this.#restsOn, restsOn);
    return provisional?.value ?? this.#assumed;
  }

  #compute(key: Key, compute: () => Value): Value {
    const depth = this.#running.size;
    const outer = this.#restsOn;
    this.#running.set(key, depth);
    this.#restsOn = Infinity;
    try {
      const value = compute();
      if (this.#restsOn < depth) this.#provisional.set(key, { value, restsOn: this.#restsOn });
      else this.#settled.set(key, value);
      return value;
    } finally {
      this.#running.delete(key);
      if (this.#restsOn === depth || depth === 0) this.#provisional.clear();
      this.#restsOn = Math.min(outer, this.#restsOn < depth ? this.#restsOn : Infinity);
    }
  }
}
