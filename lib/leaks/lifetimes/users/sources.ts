// The files in which an owner may be used. They come from the disk, since a program need not hold them: that of an
// untyped file holds only what it imports, and none holds a template.
import fs from "node:fs";
import path from "node:path";
import type * as TS from "typescript";
import { cachedBy, remember } from "../../../types/cache.ts";
import { ts } from "../../../types/compiler.ts";
import { parseSourceFile, writtenTextOf } from "../../../types/components/source-file.ts";
import { projectFilesOf } from "../../../types/programs/contents.ts";
import { isInTest, TEST_FILE } from "../../model/tests.ts";
import { Shelf, type Source } from "./shelf.ts";

const READ = /(?<!\.d|\.min|\.stories|\.story)\.([cm]?[jt]sx?|vue|svelte|astro|html)$/;
/** What is not the project's, or only shows how it might be used. */
const SKIPPED =
  /^(\..*|node_modules|dist|out|build|coverage|vendor|docs?|examples?|demos?|samples?|stories|playground|benchmarks?)$/;
const MARKERS = ["package.json", "tsconfig.json", "jsconfig.json"];
/** A folder with more than this, such as a home folder, is no project. A larger file is a bundle. */
const MOST_FILES = 20_000;
const LARGEST_FILE = 500_000;

const kept = new Map<string, { stamp: string; source: Source }>();

function read(name: string): Source | undefined {
  const stats = fs.statSync(name, { throwIfNoEntry: false });
  if (!stats || stats.size > LARGEST_FILE) return undefined;
  const stamp = `${stats.mtimeMs}:${stats.size}`;
  if (kept.get(name)?.stamp === stamp) return kept.get(name)?.source;
  if (kept.size >= MOST_FILES) kept.clear();
  const text = ts.sys.readFile(name) ?? "";
  let tree: TS.SourceFile | undefined;
  const parse = (): TS.SourceFile => (tree ??= parseSourceFile(name, text, ts.ScriptTarget.Latest, true));
  const source = { name, text, tree: () => (name.endsWith(".html") ? undefined : parse()) };
  kept.set(name, { stamp, source });
  return source;
}

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function sourcesUnder(root: string): Source[] {
  const [folders, names]: [string[], string[]] = [[root], []];
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      const name = `${folder}/${entry.name}`;
      if (entry.isDirectory() && !SKIPPED.test(entry.name)) folders.push(name);
      else if (entry.isFile() && READ.test(name) && !TEST_FILE.test(name.slice(root.length))) names.push(name);
    }
    if (folders.length + names.length > MOST_FILES) return [];
  }
  return names.flatMap((name) => read(name) ?? []);
}

function rootOf(fileName: string): string | undefined {
  for (let folder = path.dirname(fileName); folder !== path.dirname(folder); folder = path.dirname(folder)) {
    if (MARKERS.some((marker) => fs.existsSync(`${folder}/${marker}`))) return folder;
  }
  return undefined;
}

const shelvesByRoot = cachedBy<TS.Program, Map<string, Shelf>>(() => new Map());

const sourceOf = cachedBy((file: TS.SourceFile): Source => ({
  name: file.fileName,
  text: writtenTextOf(file),
  tree: () => file,
}));

function shelfAround(program: TS.Program, { fileName }: TS.SourceFile): Shelf {
  const root = fs.existsSync(fileName) ? rootOf(fileName) : undefined;
  const inProgram = (): Source[] =>
    projectFilesOf(program)
      .map((each) => each.tree())
      .filter((each) => !isInTest(each))
      .map(sourceOf);
  return remember(
    shelvesByRoot(program),
    root ?? "",
    () => new Shelf(root === undefined ? inProgram() : sourcesUnder(root)),
  );
}

/** The sources of the package that holds a file, with that file as it is being linted. Tests are left out. */
export class Sources {
  readonly #name: string;
  readonly #own: Shelf;
  readonly #others: Shelf;

  constructor(program: TS.Program, file: TS.SourceFile) {
    this.#name = file.fileName;
    this.#own = new Shelf([sourceOf(file)]);
    this.#others = shelfAround(program, file);
  }

  named(name: string): Source[] {
    return this.#find((shelf) => shelf.named(name));
  }

  /** Those with any of the phrases. */
  holding(...phrases: readonly string[]): Source[] {
    return this.#find((shelf) => phrases.flatMap((phrase) => shelf.holding(phrase)));
  }

  matching(pattern: RegExp): Source[] {
    return this.#find((shelf) => shelf.matching(pattern));
  }

  placing(tag: string): Source[] {
    return this.#find((shelf) => shelf.placing(tag));
  }

  #find(search: (shelf: Shelf) => readonly Source[]): Source[] {
    return [...new Set([...search(this.#own), ...search(this.#others).filter(({ name }) => name !== this.#name)])];
  }
}

const sourcesByFile = cachedBy((program: TS.Program) => cachedBy((file: TS.SourceFile) => new Sources(program, file)));

export function sourcesAround(program: TS.Program, file: TS.SourceFile): Sources {
  return sourcesByFile(program)(file);
}
