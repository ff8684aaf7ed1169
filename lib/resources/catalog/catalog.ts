import { isBuiltin } from "node:module";
import { remember } from "../../types/cache.ts";
import type { CatalogEntry } from "./entry.ts";
import { nodeCatalog } from "./node.ts";
import { packageCatalog, SELF_MANAGED } from "./packages.ts";
import { webCatalog } from "./web.ts";

export const catalog: readonly CatalogEntry[] = [...nodeCatalog, ...webCatalog, ...packageCatalog];

function indexBy(namesOf: (entry: CatalogEntry) => readonly string[]): Map<string, Map<string, CatalogEntry>> {
  const index = new Map<string, Map<string, CatalogEntry>>();
  for (const entry of catalog) {
    for (const library of entry.libraries) {
      for (const name of namesOf(entry)) remember(index, library, () => new Map()).set(name, entry);
    }
  }
  return index;
}

const byAcquirer = indexBy((entry) => entry.acquire);
const byType = indexBy((entry) => entry.types ?? []);

function lastNames(entries: readonly CatalogEntry[]): ReadonlySet<string> {
  return new Set(entries.flatMap((entry) => entry.acquire).map((name) => name.slice(name.lastIndexOf(".") + 1)));
}

/** The names of the acquiring functions, classes and methods. */
export const acquiringNames = lastNames(catalog);
export const callbackNames = lastNames(catalog.filter((entry) => entry.givenToCallback));

export function entryForCall(library: string, name: string): CatalogEntry | undefined {
  return byAcquirer.get(library)?.get(name);
}

export function entryForType(library: string, name: string): CatalogEntry | undefined {
  return byType.get(library)?.get(name);
}

/** In these libraries, what the catalog does not list is no resource, whatever its type says. */
export function isCatalogued(library: string | undefined): boolean {
  return (
    library !== undefined && (byAcquirer.has(library) || isBuiltin(`node:${library}`) || SELF_MANAGED.test(library))
  );
}
