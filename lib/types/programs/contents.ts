// The files of a program. Those of a native one have no trees yet, so a search over all of them goes by name and text first.
import type * as TS from "typescript";
import { askInside } from "../adapter/inside.ts";
import { cachedBy } from "../cache.ts";
import { packageOfFile } from "../checker/libraries.ts";
import { ts } from "../compiler.ts";
import { cachedWhileUnchanged } from "../fresh.ts";

export interface ListedFile {
  readonly fileName: string;
  readonly isDeclarationFile: boolean;
  readonly text: string;
  tree(): TS.SourceFile;
}

const lazyLists = new WeakMap<TS.Program, () => readonly ListedFile[]>();

export function listWith(program: TS.Program, list: () => readonly ListedFile[]): void {
  lazyLists.set(program, list);
}

// An edit makes a new program, which shares the files that did not change.
const listedOf = cachedBy((file: TS.SourceFile): ListedFile => ({
  fileName: file.fileName,
  isDeclarationFile: file.isDeclarationFile,
  get text() {
    return file.text;
  },
  tree: () => file,
}));

export const contentsOf = cachedBy((program: TS.Program): readonly ListedFile[] => {
  const withTrees = (): ListedFile[] => program.getSourceFiles().map(listedOf);
  if (!isAdapted(program)) return lazyLists.get(program)?.() ?? withTrees();
  return askInside(program, (inside) => inside.fileNames().map((name) => adaptedFile(program, name)), withTrees);
});

// Each edit makes a new program, which lists the same packages.
const textOfPackageFile = cachedWhileUnchanged((fileName) => ts.sys.readFile(fileName));

function adaptedFile(program: TS.Program, fileName: string): ListedFile {
  let text: string | undefined;
  function tree(): TS.SourceFile {
    const file = program.getSourceFile(fileName);
    if (!file) throw new Error(`The native compiler lists ${fileName}, and does not have it.`);
    return file;
  }
  return {
    fileName,
    isDeclarationFile: isDeclarationName(fileName),
    // A file of the project may have edits that are not saved.
    get text() {
      return (text ??= (packageOfFile(this) === undefined ? undefined : textOfPackageFile(fileName)) ?? tree().text);
    },
    tree,
  };
}

export function isDeclarationName(fileName: string): boolean {
  return /\.d\.([cm]?ts|\w+\.ts)$/.test(fileName);
}

/** Whether to walk all its trees costs less than to ask its checker. No native program, whoever adapts it, counts nodes. */
export const hasTreesAtHand = cachedBy((program: TS.Program) => Object.keys(program).includes("getNodeCount"));

export function isOurNative(program: TS.Program): boolean {
  return lazyLists.has(program);
}

/** Whether it is a native program, as typescript-eslint shows it. */
export function isAdapted(program: TS.Program): boolean {
  return !hasTreesAtHand(program) && !isOurNative(program);
}

/** The files of a program that belong to no library. */
export const projectFilesOf = cachedBy((program: TS.Program) =>
  contentsOf(program).filter((file) => packageOfFile(file) === undefined),
);

export function treesMentioning(files: readonly ListedFile[], word: string): TS.SourceFile[] {
  return files.filter(({ text }) => text.includes(word)).map((file) => file.tree());
}
