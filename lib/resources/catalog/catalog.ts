import { isBuiltin } from "node:module";
import { cachedBy, remember } from "../../types/cache.ts";
import { browserCatalog } from "./browsers.ts";
import { databaseCatalog } from "./databases.ts";
import type { CatalogEntry, LibraryEntry } from "./entry.ts";
import { libraryCatalog } from "./libraries.ts";
import { nodeCatalog } from "./node.ts";
import { toolCatalog } from "./tools.ts";
import { webCatalog } from "./web.ts";

export const catalog: readonly CatalogEntry[] = [
  ...nodeCatalog,
  ...webCatalog,
  ...databaseCatalog,
  ...browserCatalog,
  ...toolCatalog,
];

type Index = Map<string, Map<string, CatalogEntry[]>>;

function indexBy(namesOf: (entry: CatalogEntry) => readonly string[]): Index {
  const index: Index = new Map();
  for (const entry of catalog) {
    for (const library of entry.libraries) {
      const entries = remember(index, library, () => new Map<string, CatalogEntry[]>());
      for (const name of namesOf(entry)) remember(entries, name, () => []).push(entry);
    }
  }
  return index;
}

const byStarter = indexBy((entry) => entry.startedBy);
const byType = indexBy((entry) => entry.types ?? []);

function lastNames(entries: readonly CatalogEntry[]): ReadonlySet<string> {
  return new Set(entries.flatMap((entry) => entry.startedBy).map((name) => name.slice(name.lastIndexOf(".") + 1)));
}

/** The names of the acquiring functions, classes and methods. */
export const acquiringNames = lastNames(catalog);
export const callbackNames = lastNames(catalog.filter((entry) => parameterIndexOf(entry) !== undefined));

/** Which parameter of a callback the resource arrives as, if it does so. */
export function parameterIndexOf({ arrives }: CatalogEntry): number | undefined {
  return arrives && "asParameter" in arrives ? arrives.asParameter : undefined;
}

export function entriesForCall(library: string, name: string): readonly CatalogEntry[] {
  return byStarter.get(library)?.get(name) ?? [];
}

export function entryForType(library: string, name: string): CatalogEntry | undefined {
  return byType.get(library)?.get(name)?.[0];
}

const patternOf = cachedBy((names: readonly string[]) => {
  const choices = names.map((name) => name.replaceAll(".", "\\.").replaceAll("*", name === "*" ? ".*" : "[^.]*"));
  return new RegExp(`^(${choices.join("|")})$`);
});

const factsByLibrary = new Map<string, LibraryEntry[]>();

export function factsOf(library: string): readonly LibraryEntry[] {
  return remember(factsByLibrary, library, () =>
    libraryCatalog.filter(({ libraries }) => patternOf(libraries).test(library)),
  );
}

export type Conduct = Exclude<keyof LibraryEntry, "libraries" | "returns">;

/** Whether the catalog says that `name` in `library` behaves in some way. */
export function isListedAs(conduct: Conduct, library: string, name: string): boolean {
  return factsOf(library).some(({ [conduct]: names }) => names && patternOf(names).test(name));
}

/** In these libraries, what the catalog does not list is no resource, whatever its type says. */
export function isCatalogued(library: string | undefined): boolean {
  return (
    library !== undefined && (byStarter.has(library) || factsOf(library).length > 0 || isBuiltin(`node:${library}`))
  );
}
