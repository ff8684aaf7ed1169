/** The answer to a request that has been sent. */
export interface Reply<Value> {
  /** Whether `wait` would return at once. */
  readonly hasCome: () => boolean;
  readonly wait: () => Value;
}

/** The same reply, with its answer read when that is first waited for. */
export function readWith<Raw, Value>({ hasCome, wait }: Reply<Raw>, read: (answer: Raw) => Value): Reply<Value> {
  let known: { value: Value } | undefined;
  return { hasCome, wait: () => (known ??= { value: read(wait()) }).value };
}
