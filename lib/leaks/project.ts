import type * as TS from "typescript";
import { Behaviour } from "../flow/behaviour.ts";
import type { Settings } from "../settings/types.ts";
import { cachedBy, remember } from "../types/cache.ts";
import type { Semantics } from "../types/semantics.ts";
import { isCall } from "../types/syntax/calls.ts";
import type { Project } from "./model/project.ts";
import { treatmentOf } from "./paths/ownership/parameter.ts";
import { resultOf } from "./paths/ownership/result.ts";
import { mayThrow } from "./paths/throwing/may-throw.ts";
import { visiblyThrows } from "./paths/throwing/throwing-body.ts";

const projectsOf = cachedBy<TS.TypeChecker, Map<string, Project>>(() => new Map());

/** Puts the steps of the analysis together, once for each program and set of settings. */
export function projectOf(
  { program, checker }: Pick<Semantics, "program" | "checker">,
  { resources = [], ignoreResources = [] }: Settings,
): Project {
  return remember(projectsOf(checker), JSON.stringify([resources, ignoreResources]), () => {
    const closers = new Set(resources.flatMap(({ release }) => release ?? []));
    const project: Project = {
      program,
      checker,
      behaviour: new Behaviour(checker, (node) => mayThrow(checker, node, closers)),
      lenientBehaviour: new Behaviour(
        checker,
        (node) => (!isCall(node) || visiblyThrows(checker, node)) && mayThrow(checker, node, closers),
      ),
      pairs: resources,
      ignored: new Set(ignoreResources),
      resultOf: (call) => resultOf(project, call),
      treatmentOf: (call, index, kind, path) => treatmentOf(project, call, index, kind, path),
    };
    return project;
  });
}
