import type * as TS from "typescript";
import { type Call, calleeName } from "../../../types/syntax/calls.ts";
import type { TimerEntry } from "../../catalog/lifetimes/timers.ts";
import type { Context } from "../../model/context.ts";
import type { Acquisition } from "../../paths/sites/sites.ts";
import { triggerOfResult } from "../owners/triggers.ts";
import type { Use } from "../values/uses.ts";
import type { Listener } from "./listeners.ts";

export type Kept = Extract<Use, { type: "kept" }>;

/** What the code does about a duty, anywhere and at any time. */
export interface Fate {
  /** The calls that would end it, and the places where it is returned as a cleanup. */
  readonly endings: readonly TS.Node[];
  /** Code that we cannot follow gets the means to end it. */
  readonly isHandedOn: boolean;
  /** It does so only as an argument, a prop or a member of a shared object, while the owner keeps them. */
  readonly isOnlyLent?: boolean;
  /** The variables and fields that hold those means, in the order in which they get them. */
  readonly kept: readonly Kept[];
}

/** Something that was started, and needs an ending. */
export type Duty = { readonly start: Call; readonly fate: Fate } & (
  | { readonly family: "listener"; readonly listener: Listener }
  | {
      readonly family: "timer";
      readonly timer: TimerEntry;
      /** Where a helper starts it, the arguments that the helper passes on. */
      readonly wrapped?: Readonly<Record<"callback" | "delay", TS.Expression | undefined>>;
    }
  | {
      readonly family: "subscription";
      /** The method that ends it, unless it is a function to call. */
      readonly ender: string | undefined;
      /** Where the code does not show it, nothing is known of how long the source goes on. */
      readonly isObservable: boolean;
      /** Its source, where that is an argument. */
      readonly watched?: TS.Expression | undefined;
    }
  | { readonly family: "element"; readonly element: TS.Expression }
  | { readonly family: "handle"; readonly resource: Acquisition }
);

export type DutyOf<Family extends Duty["family"]> = Extract<Duty, { family: Family }>;

/** What one use means for a duty. Undefined leaves it to the usual reading. */
export type Reading = "ends" | "handsOn" | "harmless" | undefined;

const ONLY_LOOKS = /^(log|debug|info|warn|error|trace|Boolean|String|Number|has|includes|indexOf|delete|assert\w*)$/;

export function fateOf(context: Context, uses: readonly Use[], read: (use: Use) => Reading): Fate {
  const readings = uses.map((use) => read(use) ?? usualReading(context, use));
  return {
    endings: uses
      .filter((_, index) => readings[index] === "ends")
      .map((use) => (use.type === "passed" ? use.call : use.node)),
    isHandedOn: readings.includes("handsOn"),
    kept: uses.filter((use) => use.type === "kept"),
  };
}

function usualReading(context: Context, use: Use): Reading {
  if (use.type === "passed") return ONLY_LOOKS.test(calleeName(use.call) ?? "") ? "harmless" : "handsOn";
  if (use.type === "returned")
    return triggerOfResult(context, use.from, use.node, false).type === "never" ? "harmless" : "handsOn";
  return use.type === "attribute" || use.type === "exposed" ? "handsOn" : "harmless";
}

export function joined(a: Fate, b: Fate): Fate {
  return {
    endings: [...a.endings, ...b.endings],
    isHandedOn: a.isHandedOn || b.isHandedOn,
    kept: [...a.kept, ...b.kept],
  };
}
