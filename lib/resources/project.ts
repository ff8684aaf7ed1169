import type * as TS from "typescript";
import { Behaviour } from "../flow/behaviour.ts";
import type { ResourcePair, Settings } from "../settings/types.ts";
import { cachedBy, remember } from "../types/cache.ts";
import { mayThrow } from "./may-throw.ts";

/** A program under one set of settings. Everything learnt about callees is cached on it, and goes with an edit. */
export interface Project {
  readonly checker: TS.TypeChecker;
  readonly behaviour: Behaviour;
  readonly pairs: readonly ResourcePair[];
  readonly ignored: ReadonlySet<string>;
}

const projectsOf = cachedBy<TS.TypeChecker, Map<string, Project>>(() => new Map());

export function projectOf(checker: TS.TypeChecker, { resources = [], ignoreResources = [] }: Settings): Project {
  return remember(projectsOf(checker), JSON.stringify([resources, ignoreResources]), () => {
    const closers = new Set(resources.flatMap(({ release }) => release ?? []));
    const behaviour = new Behaviour(checker, (node) => mayThrow(checker, node, closers));
    return { checker, behaviour, pairs: resources, ignored: new Set(ignoreResources) };
  });
}
