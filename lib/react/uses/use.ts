import type * as TS from "typescript";
import type { Semantics } from "../../types/semantics.ts";
import type { Feature } from "../features.ts";

/** A place that relies on a feature. */
export interface Use {
  readonly node: TS.Node;
  readonly feature: Feature;
  /** How a message names it, where the feature covers a whole module. */
  readonly title?: string;
}

/** A search of one file for the features that its React versions lack. */
export interface Search {
  readonly semantics: Semantics;
  readonly checker: TS.TypeChecker;
  /** Asked before the checker is. */
  readonly isLacking: (feature: Feature | undefined) => feature is Feature;
  readonly found: (use: Use) => void;
}
