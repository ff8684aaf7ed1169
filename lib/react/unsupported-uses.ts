import type { Semantics } from "../types/semantics.ts";
import { nodesAround } from "../types/syntax/text-search.ts";
import { isGuarded } from "./detection/guards.ts";
import type { Feature } from "./features.ts";
import { findArgument } from "./uses/calls.ts";
import { findInElement } from "./uses/elements.ts";
import { findExport } from "./uses/exports.ts";
import { findInComponent } from "./uses/function-components.ts";
import { findComponentMember } from "./uses/members.ts";
import type { Search, Use } from "./uses/use.ts";

const FINDERS = [findExport, findComponentMember, findInElement, findInComponent, findArgument];

/** The places in a file that rely, without asking first, on something that a supported version lacks. */
export function unsupportedUses(semantics: Semantics, wanted: ReadonlySet<Feature>): Use[] {
  const { checker, sourceFile } = semantics;
  const uses: Use[] = [];
  const search: Search = {
    semantics,
    checker,
    isLacking: (feature): feature is Feature => feature !== undefined && wanted.has(feature),
    found: (use) => void uses.push(use),
  };
  // Only the nodes around a sign are visited; for a distant one, those around any word.
  const signs = new RegExp([...wanted].map(({ sign, distant }) => (distant ? "\\b" : sign.source)).join("|"), "g");
  for (const node of nodesAround(sourceFile, signs)) {
    for (const find of FINDERS) find(search, node);
  }
  return uses.filter(({ node, feature }) => !isGuarded(checker, node, feature));
}
