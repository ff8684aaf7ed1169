import fs from "node:fs";
import { isDeepStrictEqual } from "node:util";

/** Tells the cache that its value was made from this file too. Call it before reading the file. */
export type DependOn = (file: string) => void;

/** File systems keep time in ticks, so a second change this soon after the first may leave no trace. */
const TICK_MS = 50;

/** Changes when a file is saved, and when a folder gains or loses an entry. Undefined where it is too new to trust. */
function stampOf(file: string): string | undefined {
  try {
    const { ino, size, ctimeMs } = fs.statSync(file);
    return Math.abs(Date.now() - ctimeMs) < TICK_MS ? undefined : `${ino}:${size}:${ctimeMs}`;
  } catch {
    return "absent";
  }
}

/**
 * Remembers what `compute` makes of a file or folder until that changes on disk. An equal value keeps its identity.
 * A failure is not remembered.
 */
export function cachedWhileUnchanged<Value>(
  compute: (file: string, dependOn: DependOn) => Value,
): (file: string) => Value {
  const entries = new Map<string, { value: Value; stamps: [file: string, stamp: string | undefined][] }>();
  return (file) => {
    const known = entries.get(file);
    if (known?.stamps.every(([source, stamp]) => stamp && stamp === stampOf(source))) return known.value;
    const stamps = new Map([[file, stampOf(file)]]);
    const computed = compute(file, (source) => stamps.set(source, stampOf(source)));
    const value = known && isDeepStrictEqual(known.value, computed) ? known.value : computed;
    entries.set(file, { value, stamps: [...stamps] });
    return value;
  };
}
