import type * as TS from "typescript";
import type { Behaviour } from "../../flow/behaviour.ts";
import type { ResourcePair } from "../../settings/types.ts";
import type { Call } from "../../types/syntax/calls.ts";
import type { Verdict } from "./evidence.ts";
import type { Path, ResourceKind } from "./kind.ts";

/** What a callee does with a resource that it is given. */
export interface Treatment {
  /** `closesOnSuccess`: it stays open if the callee fails. `unknown`: the callee may or may not keep it. */
  readonly fate: "uses" | "closes" | "closesOnSuccess" | "keeps" | "unknown";
  readonly needsItOpen?: boolean;
  /** Where it lies in the callee's result, if that holds it. */
  readonly returnedAt?: Path | undefined;
}

/** A program under one set of settings. Everything learnt about callees is cached on it, and goes with an edit. */
export interface Project {
  readonly program: TS.Program;
  readonly checker: TS.TypeChecker;
  readonly behaviour: Behaviour;
  /** For resources that are only inferred from their type: a synchronous call must show that it can fail. */
  readonly lenientBehaviour: Behaviour;
  readonly pairs: readonly ResourcePair[];
  readonly ignored: ReadonlySet<string>;

  // To answer these two, the analysis runs again on the callee. They are how its early steps reach its later ones.
  /** Who owns the result of a call. */
  resultOf(call: Call): Verdict;
  /** What a call does with the resource that lies at `path` in its argument number `index`. */
  treatmentOf(call: Call, index: number, kind: ResourceKind, path: Path): Treatment;
}
