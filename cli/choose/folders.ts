import fs from "node:fs";
import path from "node:path";

/** A folder and those above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

/** The root of the git repository that holds `folder`. */
export function repositoryOf(folder: string): string | undefined {
  return foldersUpFrom(folder).find((each) => fs.existsSync(path.join(each, ".git")));
}

/** The path of `file` from `folder`, with `/` on every system. */
export function pathFrom(folder: string, file: string): string {
  return path.relative(folder, file).replaceAll(path.sep, "/");
}
