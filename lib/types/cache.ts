import type * as TS from "typescript";

/**
 * Remembers `compute` for as long as its key lives. Key on a program, a checker or a file's AST, never on
 * something that outlives an edit: editors keep the plugin loaded for days.
 */
export function cachedBy<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new WeakMap<Key, Value>();
  return (key) => remember(values, key, compute);
}

/** As `cachedBy`, for an answer about a node that holds only as long as the checker which gave it. */
export function cachedPerChecker<Key extends object, Value>(
  compute: (checker: TS.TypeChecker, key: Key) => Value,
): (checker: TS.TypeChecker, key: Key) => Value {
  const caches = cachedBy((checker: TS.TypeChecker) => cachedBy((key: Key) => compute(checker, key)));
  return (checker, key) => caches(checker)(key);
}

interface Store<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** The value that `store` holds for `key`, computed on first use. */
export function remember<Key, Value>(store: Store<Key, Value>, key: Key, compute: (key: Key) => Value): Value {
  const known = store.get(key);
  // `has` shows that an `undefined` here is a value that was computed.
  if (known !== undefined || store.has(key)) return known as Value;
  const value = compute(key);
  store.set(key, value);
  return value;
}

/** Computes a value when it is first asked for. */
export function once<Value extends object>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= compute());
}
