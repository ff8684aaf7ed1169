import { cachedBy } from "../../types/cache.ts";
import { membersByName } from "../../types/members-by-name.ts";
import { libraryOf } from "../../types/origin.ts";
import { isCatalogued } from "../catalog/catalog.ts";
import type { Project } from "../model/project.ts";

/** The members that the program declares, apart from those of the libraries that the catalog speaks for. */
export const membersOf = cachedBy(({ program }: Project) =>
  membersByName(program.getSourceFiles().filter((file) => !isCatalogued(libraryOf(file)))),
);
