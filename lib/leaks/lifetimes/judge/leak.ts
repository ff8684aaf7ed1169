import type * as TS from "typescript";
import type { Sign } from "../../grading/grade.ts";
import type { Duty, Kept } from "../duties/duty.ts";
import type { Owner } from "../owners/owner.ts";
import type { Work } from "../owners/promises.ts";

/** A duty that may not be ended in time, and how that comes about. `at` is the other place that the message names. */
export type Leak = { readonly duty: Duty; readonly signs: readonly Sign[] } & (
  | { readonly problem: "outlivesOwner"; readonly owner: Owner }
  | { readonly problem: "leftOnReturn"; readonly owner: Owner; readonly at: TS.Node }
  | { readonly problem: "pilesUp" | "unpaired"; readonly at: TS.Node }
  | { readonly problem: "startsLate"; readonly owner: Owner; readonly at: TS.Node }
  | { readonly problem: "overwritten"; readonly kept: Kept }
  | { readonly problem: "forgotten"; readonly kept: Kept; readonly at: TS.Node }
  | { readonly problem: "outlivesPromise"; readonly work: Work; readonly at: TS.Node }
);
