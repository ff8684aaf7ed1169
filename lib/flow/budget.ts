/** How many different states may meet at one point.  */
export const STATE_BUDGET = 4096;

/** How many nodes deep the walk may go. Well short of the stack's size: near that, V8 may abort rather than throw. */
const DEPTH_BUDGET = 800;

/** How many conditions may be remembered at once. */
export const TEST_BUDGET = 64;

export const BUDGETS = `${STATE_BUDGET} states at one point, ${TEST_BUDGET} flags or ${DEPTH_BUDGET} levels of nesting`;

export class BudgetExceeded extends Error {}

let depth = 0;

/** Runs one more level of a walk. The count spans walkers, as one asks another for summaries. */
export function deeper<Result>(step: () => Result): Result {
  if (depth >= DEPTH_BUDGET) throw new BudgetExceeded();
  depth++;
  try {
    return step();
  } finally {
    depth--;
  }
}

/** The result of an analysis, or undefined if it is over a budget. */
export function withinBudget<Result>(analyse: () => Result): Result | undefined {
  try {
    return analyse();
  } catch (error) {
    if (error instanceof BudgetExceeded) return undefined;
    throw error;
  }
}
