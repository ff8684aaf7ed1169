import { hasTreesAtHand } from "../../../types/programs/contents.ts";
import type { Call } from "../../../types/syntax/calls.ts";
import type { Owned } from "../../model/evidence.ts";
import type { Project } from "../../model/project.ts";
import { mayAcquire } from "./screening.ts";

/** What a call or `new` gives that its caller must end. Most calls are turned away before any type is asked for. */
export function acquiredBy(project: Project, call: Call): readonly Owned[] {
  const screensFirst = hasTreesAtHand(project.program);
  if (screensFirst && !mayAcquire(project, call)) return [];
  const verdict = project.resultOf(call);
  if (verdict === "borrowed" || verdict.length === 0) return [];
  // The screen reads much of the program. Where that must be parsed first it comes last, for the same answer.
  return screensFirst || mayAcquire(project, call) ? verdict : [];
}
