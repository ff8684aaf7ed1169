import { isBuiltin } from "node:module";
import type * as TS from "typescript";
import { cachedBy, remember } from "../../types/cache.ts";
import { libraryOf, packageOfFile } from "../../types/checker/libraries.ts";
import { ts } from "../../types/compiler.ts";
import { contentsOf } from "../../types/programs/contents.ts";
import { browserCatalog } from "./browsers.ts";
import { databaseCatalog } from "./databases.ts";
import type { CatalogEntry, LibraryEntry } from "./entry.ts";
import { libraryCatalog } from "./libraries.ts";
import { messagingCatalog } from "./messaging.ts";
import { nodeCatalog } from "./node.ts";
import { toolCatalog } from "./tools.ts";
import { webCatalog } from "./web.ts";
import { widgetCatalog } from "./widgets.ts";

const builtInCatalog = [...nodeCatalog, ...webCatalog];
const packageCatalog = [...databaseCatalog, ...browserCatalog, ...messagingCatalog, ...toolCatalog, ...widgetCatalog];
export const catalog: readonly CatalogEntry[] = [...builtInCatalog, ...packageCatalog];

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

const packages = [...new Set(packageCatalog.flatMap(({ libraries }) => libraries))];

/** The name of a catalogued package, as an import writes it. */
export const PACKAGE_NAME = new RegExp(`["'](${packages.join("|").replaceAll(".", "\\.")})(?=["'/])`, "g");

/** The names of the functions, classes and methods that start something in Node or the DOM which must be ended. */
export const builtInStarters = lastNames(
  builtInCatalog.filter(({ lifetime }) => lifetime !== "optional" && lifetime !== "perRound"),
);

/** The names that may start a resource in a program. Only the packages that it uses count, as many names are common. */
export const startersOf = cachedBy((program: TS.Program): ReadonlySet<string> => {
  const used = new Set<string | undefined>();
  for (const file of contentsOf(program)) {
    const library = packageOfFile(file);
    used.add(library);
    if (library === undefined) for (const [, name] of file.text.matchAll(PACKAGE_NAME)) used.add(name);
  }
  return lastNames([
    ...builtInCatalog,
    ...packageCatalog.filter(({ libraries }) => libraries.some((each) => used.has(each))),
  ]);
});

export const callbackNames = lastNames(catalog.filter((entry) => parameterIndexOf(entry) !== undefined));

/** Which parameter of a callback the resource arrives as, if it does so. */
export function parameterIndexOf({ arrives }: CatalogEntry): number | undefined {
  return arrives && "asParameter" in arrives ? arrives.asParameter : undefined;
}

export function entriesForCall(library: string, name: string): readonly CatalogEntry[] {
  const root = /^(@[^/]+\/)?[^/]+(?=\/)/.exec(library)?.[0] ?? "";
  return (
    byStarter.get(library)?.get(name) ??
    byStarter
      .get(root)
      ?.get(name)
      ?.filter(({ inSubpaths }) => inSubpaths) ??
    []
  );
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

/** As `isCatalogued`, for the package of a file. */
export function speaksFor(name: string | undefined): boolean {
  return name === "node" || isCatalogued(name);
}

/** The library of a declaration, also where a project keeps its own copy of a catalogued library's typings. */
export function homeOf(declaration: TS.Node): string | undefined {
  const library = libraryOf(declaration);
  const file = declaration.getSourceFile();
  if (library !== undefined || !file.isDeclarationFile) return library ?? generatorOf(file);
  const ambient = ts.findAncestor(declaration, (node) => ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name));
  const name = ambient && ts.isModuleDeclaration(ambient) ? ambient.name.text : undefined;
  return isCatalogued(name) ? name : undefined;
}

const generatorOf = cachedBy(
  ({ text }: TS.SourceFile) =>
    packageCatalog.find(({ generatedWith }) => generatedWith && text.includes(generatedWith))?.libraries[0],
);
