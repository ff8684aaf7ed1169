import type * as TS from "typescript";
import { BudgetExceeded, STATE_BUDGET } from "./budget.ts";
import type { Exit, State } from "./exits.ts";

/** What a dataflow analysis tells the walker. An empty list or `undefined` ends the path. */
export interface Analysis<S extends State> {
  /** The nodes that the analysis cares about. Code that holds none of them is stepped over. */
  readonly points: Iterable<TS.Node>;
  /** A node's operands are evaluated, and it has yet to throw. */
  before(node: TS.Node, state: S): S | undefined;
  /** A node has completed. */
  after(node: TS.Node, state: S): readonly S[];
  /** A node has thrown. */
  thrown(node: TS.Node, state: S): S;
  cannotThrow(node: TS.Node): boolean;
  /** The state in which `condition` is truthy, or is not. It holds no `!`, `&&` or `||` at its top. */
  assume(condition: TS.Expression, truthy: boolean, state: S): S | undefined;
  /** A block, loop or `switch` is left. */
  leave(scope: TS.Node, state: S, exit: Exit | undefined): S | undefined;
}

export function merge<S extends State>(...lists: (readonly (S | undefined)[])[]): S[] {
  const byKey = new Map<string, S>();
  for (const list of lists) for (const state of list) if (state && !byKey.has(state.key)) byKey.set(state.key, state);
  if (byKey.size > STATE_BUDGET) throw new BudgetExceeded();
  return [...byKey.values()];
}
