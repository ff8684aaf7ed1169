import type * as TS from "typescript";
import { Behaviour } from "../flow/behaviour.ts";
import type { ResourcePair, Settings } from "../settings/types.ts";
import { cachedBy, remember } from "../types/cache.ts";
import { isCall } from "../types/calls.ts";
import { membersByName } from "../types/members-by-name.ts";
import { libraryOf } from "../types/origin.ts";
import type { Semantics } from "../types/semantics.ts";
import { isCatalogued } from "./catalog/catalog.ts";
import { mayThrow } from "./may-throw.ts";
import { visiblyThrows } from "./throwing-body.ts";

/** A program under one set of settings. Everything learnt about callees is cached on it, and goes with an edit. */
export interface Project {
  readonly program: TS.Program;
  readonly checker: TS.TypeChecker;
  readonly behaviour: Behaviour;
  /** For resources that are only inferred from their type: a synchronous call must show that it can fail. */
  readonly lenientBehaviour: Behaviour;
  readonly pairs: readonly ResourcePair[];
  readonly ignored: ReadonlySet<string>;
}

const projectsOf = cachedBy<TS.TypeChecker, Map<string, Project>>(() => new Map());

export function projectOf(
  { program, checker }: Pick<Semantics, "program" | "checker">,
  { resources = [], ignoreResources = [] }: Settings,
): Project {
  return remember(projectsOf(checker), JSON.stringify([resources, ignoreResources]), () => {
    const closers = new Set(resources.flatMap(({ release }) => release ?? []));
    const behaviour = new Behaviour(checker, (node) => mayThrow(checker, node, closers));
    const lenientBehaviour = new Behaviour(
      checker,
      (node) => mayThrow(checker, node, closers) && (!isCall(node) || visiblyThrows(checker, node)),
    );
    return { program, checker, behaviour, lenientBehaviour, pairs: resources, ignored: new Set(ignoreResources) };
  });
}

/** The members that the program declares, apart from those of the libraries that the catalog speaks for. */
export const membersOf = cachedBy(({ program }: Project) =>
  membersByName(program.getSourceFiles().filter((file) => !isCatalogued(libraryOf(file)))),
);
