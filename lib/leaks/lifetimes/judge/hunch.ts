import type * as TS from "typescript";
import type { Sign } from "../../grading/grade.ts";
import type { HUNCH_MESSAGES } from "../../wording/suspects.ts";

/** A suspect that rests on one pattern in the code. */
export interface Hunch {
  readonly node: TS.Node;
  readonly pattern: keyof typeof HUNCH_MESSAGES;
  readonly data: Readonly<Record<string, string | number>>;
  readonly signs: readonly Sign[];
}

export function hunch(pattern: Hunch["pattern"], node: TS.Node, data: Hunch["data"]): Hunch {
  return { node, pattern, data, signs: [{ name: pattern }] };
}
