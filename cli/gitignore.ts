import ignore, { type Ignore } from "ignore";
import fs from "node:fs";
import path from "node:path";
import { decode } from "../lib/text/encoding.ts";
import { foldersUpFrom } from "./folders.ts";

/** Patterns, and the folder that they are relative to. */
export interface IgnoreFile {
  readonly folder: string;
  readonly patterns: Ignore;
}

export function ignoreLines(folder: string, lines: string | string[]): IgnoreFile {
  return { folder, patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(lines) };
}

export function ignoreFilesIn(folder: string): IgnoreFile[] {
  const file = path.join(folder, ".gitignore");
  return fs.existsSync(file) ? [ignoreLines(folder, decode(fs.readFileSync(file)))] : [];
}

/** From the repository's root down to the parent of `folder`. Outside a repository, from the working folder. */
export function ignoreFilesAbove(folder: string, cwd: string): IgnoreFile[] {
  const folders = foldersUpFrom(folder);
  const repository = folders.findIndex((each) => fs.existsSync(path.join(each, ".git")));
  const top = repository >= 0 ? repository : folders.indexOf(cwd);
  return folders
    .slice(1, top + 1)
    .reverse()
    .flatMap(ignoreFilesIn);
}

/** `ignoreFiles` go from the top down, and the deepest that speaks of `file` decides. */
export function isIgnored(ignoreFiles: IgnoreFile[], file: string, kind: "file" | "folder"): boolean {
  for (const { folder, patterns } of ignoreFiles.toReversed()) {
    const { ignored, unignored } = patterns.test(path.relative(folder, file) + (kind === "folder" ? "/" : ""));
    if (ignored || unignored) return ignored;
  }
  return false;
}
