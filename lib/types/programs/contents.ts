// The files of a program. Those of a native one have no trees yet, so a search over all of them goes by name and text first.
import type * as TS from "typescript";
import { cachedBy } from "../cache.ts";
import { packageOfFile } from "../checker/libraries.ts";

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

export const contentsOf = cachedBy(
  (program: TS.Program): readonly ListedFile[] => lazyLists.get(program)?.() ?? program.getSourceFiles().map(listedOf),
);

/** Whether to walk all its trees costs less than to ask its checker. No native program, whoever adapts it, counts nodes. */
export const hasTreesAtHand = cachedBy((program: TS.Program) => Object.keys(program).includes("getNodeCount"));

export function isOurNative(program: TS.Program): boolean {
  return lazyLists.has(program);
}

/** The files of a program that belong to no library. */
export const projectFilesOf = cachedBy((program: TS.Program) =>
  contentsOf(program).filter((file) => packageOfFile(file) === undefined),
);

export function treesMentioning(files: readonly ListedFile[], word: string): TS.SourceFile[] {
  return files.filter(({ text }) => text.includes(word)).map((file) => file.tree());
}
