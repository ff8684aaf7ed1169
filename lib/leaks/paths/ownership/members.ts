import type * as TS from "typescript";
import { cachedBy, remember } from "../../../types/cache.ts";
import { packageOfFile } from "../../../types/checker/libraries.ts";
import { contentsOf, hasTreesAtHand, treesMentioning } from "../../../types/programs/contents.ts";
import { membersByName, membersIn } from "../../../types/syntax/members-by-name.ts";
import { speaksFor } from "../../catalog/catalog.ts";
import type { Project } from "../../model/project.ts";

const searchOf = cachedBy((program: TS.Program): ((name: string) => readonly TS.Node[] | undefined) => {
  const files = contentsOf(program).filter((file) => !speaksFor(packageOfFile(file)));
  if (hasTreesAtHand(program)) {
    const all = membersByName(files.map((file) => file.tree()));
    return (name) => all.get(name);
  }
  const members = new Map<string, TS.Node[]>();
  return (name) =>
    remember(members, name, () => treesMentioning(files, name).flatMap((tree) => membersIn(tree).get(name) ?? []));
});

/** The members of one name that the program declares, apart from those of the libraries that the catalog speaks for. */
export function membersNamed({ program }: Project, name: string): readonly TS.Node[] {
  return searchOf(program)(name) ?? [];
}
