import type { Call } from "../../../types/syntax/calls.ts";
import type { Owned } from "../../model/evidence.ts";
import type { Project } from "../../model/project.ts";
import { mayAcquire } from "./screening.ts";

/** What a call or `new` gives that its caller must end. Most calls are turned away before any type is asked for. */
export function acquiredBy(project: Project, call: Call): readonly Owned[] {
  const verdict = mayAcquire(project, call) ? project.resultOf(call) : [];
  return verdict === "borrowed" ? [] : verdict;
}
