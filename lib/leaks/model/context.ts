import type * as TS from "typescript";
import type { Settings } from "../../settings/types.ts";
import { cachedBy } from "../../types/cache.ts";
import type { Grade } from "../grading/table.ts";
import type { Project } from "./project.ts";

/** One file's analysis. What it learns is cached on this, and goes with it. */
export interface Context {
  readonly project: Project;
  readonly checker: TS.TypeChecker;
  readonly file: TS.SourceFile;
  readonly settings: Settings;
  /** The least grade that anyone has asked for. The analysis may give up on what cannot reach it. */
  readonly least: Grade;
}

/** Asked any deeper, a question that leads from node to node gets the answer that it gets in a cycle. */
const MAX_DEPTH = 48;

export type Question<Key, Value> = (context: Context, key: Key) => Value;

/** Remembers `compute` for each key. Where the answer depends on itself, that part of it is `inCycle`. */
export function memoized<Key, Value>(compute: Question<Key, Value>, inCycle: NoInfer<Value>): Question<Key, Value> {
  const memos = cachedBy<Context, Map<Key, Value>>(() => new Map());
  let depth = 0;
  return (context, key) => {
    const values = memos(context);
    const known = values.get(key);
    // `has` shows that an `undefined` here is a value that was computed.
    if (known !== undefined || values.has(key)) return known as Value;
    if (depth >= MAX_DEPTH) return inCycle;
    values.set(key, inCycle);
    depth++;
    try {
      const value = compute(context, key);
      values.set(key, value);
      return value;
    } catch (error) {
      // It may be asked again: see `mapTogether`.
      values.delete(key);
      throw error;
    } finally {
      depth--;
    }
  };
}
