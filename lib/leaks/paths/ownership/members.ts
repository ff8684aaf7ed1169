import { cachedBy } from "../../../types/cache.ts";
import { libraryOf } from "../../../types/checker/origin.ts";
import { membersByName } from "../../../types/syntax/members-by-name.ts";
import { isCatalogued } from "../../catalog/catalog.ts";
import type { Project } from "../../model/project.ts";

/** The members that the program declares, apart from those of the libraries that the catalog speaks for. */
export const membersOf = cachedBy(({ program }: Project) =>
  membersByName(program.getSourceFiles().filter((file) => !isCatalogued(libraryOf(file)))),
);
