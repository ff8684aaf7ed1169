import type * as TS from "typescript";
import { ts } from "../types/compiler.ts";
import { calleeName } from "../types/syntax/calls.ts";

/** A way out of a piece of code other than its end. A `yield` is a `return`, for a generator that is closed there. */
export interface Exit {
  readonly kind: "return" | "throw" | "break" | "continue";
  readonly node: TS.Node;
  /** The statement that a `break` ends or a `continue` repeats. */
  readonly target?: TS.Node | undefined;
}

/** What an analysis knows at one point. States with one key are merged. */
export interface State {
  readonly key: string;
}

export interface Outcome<S extends State> {
  readonly state: S;
  /** Undefined where the code ran to its end. */
  readonly exit: Exit | undefined;
}

export interface Departure<S extends State> extends Outcome<S> {
  readonly exit: Exit;
}

export function jumpExit(jump: TS.BreakOrContinueStatement): Exit {
  const kind = ts.isBreakStatement(jump) ? "break" : "continue";
  let target = ts.findAncestor(jump, (node) =>
    jump.label
      ? ts.isLabeledStatement(node) && node.label.text === jump.label.text
      : ts.isIterationStatement(node, false) || (kind === "break" && ts.isSwitchStatement(node)),
  );
  while (kind === "continue" && target && ts.isLabeledStatement(target)) target = target.statement;
  return { kind, node: jump, target };
}

/** Whether something that may throw does so in practice: a `throw`, a wait, or synchronous I/O and parsing. */
export function isLikelyFailure(node: TS.Node): boolean {
  if (ts.isCallExpression(node)) return /Sync$|^parse$/.test(calleeName(node) ?? "");
  return !ts.isNewExpression(node) && !ts.isTaggedTemplateExpression(node);
}

/** Exits with one destination are interchangeable, except that an unlikely failure must not stand for a likely one. */
export function destinationOf({ kind, node, target }: Exit): string {
  if (kind === "throw" && isLikelyFailure(node)) return "likely throw";
  return target ? `${kind} ${target.pos}` : kind;
}

/** The paths that have left a piece of code. Of those with one destination and one state, the first stands for all. */
export class Departures<S extends State> {
  readonly #byKey = new Map<string, Departure<S>>();
  readonly #isDistinct: (exit: Exit) => boolean;

  /** `isDistinct` names the exits that must not be merged with others. */
  constructor(isDistinct: (exit: Exit) => boolean) {
    this.#isDistinct = isDistinct;
  }

  add(state: S, exit: Exit): void {
    const key = `${destinationOf(exit)} ${this.#isDistinct(exit) ? exit.node.pos : ""} ${state.key}`;
    if (!this.#byKey.has(key)) this.#byKey.set(key, { state, exit });
  }

  /** Removes the paths that `arrives` holds for, and returns their states. */
  take(arrives: (exit: Exit) => boolean): S[] {
    const states: S[] = [];
    for (const [key, { state, exit }] of this.#byKey) {
      if (!arrives(exit)) continue;
      states.push(state);
      this.#byKey.delete(key);
    }
    return states;
  }

  all(): Departure<S>[] {
    return [...this.#byKey.values()];
  }
}
