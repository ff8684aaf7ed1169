import ignore, { type Ignore } from "ignore";
import fs from "node:fs";
import path from "node:path";
import { SetupError } from "../../lib/errors/setup-error.ts";
import { settingsFileIn } from "../../lib/settings/find.ts";
import { settingsIn } from "../../lib/settings/read.ts";
import { decode } from "../../lib/text/encoding.ts";
import { remember } from "../../lib/types/cache.ts";
import { foldersUpFrom, repositoryOf } from "./folders.ts";

/** Patterns, and the folder that they are relative to. */
export interface IgnoreFile {
  readonly folder: string;
  readonly patterns: Ignore;
}

export function ignoreLines(folder: string, lines: string[]): IgnoreFile {
  return { folder, patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(lines) };
}

export function ignoreFilesIn(folder: string, name: ".gitignore" | ".eslintignore"): IgnoreFile[] {
  const file = path.join(folder, name);
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return [];
  const lines = decode(fs.readFileSync(file)).split(/\r\n?|\n/);
  // Such a pattern matches nothing. That is as git has it, but here `--fix` would change a file that was meant to be left.
  const garbled = name === ".eslintignore" ? lines.findIndex((line) => /^(?!#).*\uFFFD/.test(line)) : -1;
  if (garbled >= 0) throw new SetupError(`Cannot use ${file}. Line ${garbled + 1} is not UTF-8. Save it as UTF-8.`);
  return [ignoreLines(folder, lines)];
}

/** From the repository's root down to the parent of `folder`. Outside a repository, from the working folder. */
export function ignoreFilesAbove(folder: string, cwd: string): IgnoreFile[] {
  const folders = foldersUpFrom(folder);
  return folders
    .slice(1, folders.indexOf(repositoryOf(folder) ?? cwd) + 1)
    .reverse()
    .flatMap((each) => ignoreFilesIn(each, ".gitignore"));
}

/** The `.eslintignore` files from the working folder down to `folder`. ESLint never read one above where it ran. */
export function eslintIgnoresDownTo(folder: string, cwd: string): IgnoreFile[] {
  const folders = foldersUpFrom(folder);
  return folders
    .slice(0, folders.indexOf(cwd) + 1)
    .reverse()
    .flatMap((each) => ignoreFilesIn(each, ".eslintignore"));
}

/** `ignoreFiles` go from the top down, and the deepest that speaks of `file` decides. */
export function isIgnored(ignoreFiles: IgnoreFile[], file: string, kind: "file" | "folder"): boolean {
  for (const { folder, patterns } of ignoreFiles.toReversed()) {
    const { ignored, unignored } = patterns.test(path.relative(folder, file) + (kind === "folder" ? "/" : ""));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** For each file, the `ignore` of the settings files above it, from the top down. */
export function settingsIgnores(): (file: string) => IgnoreFile[] {
  const byFolder = new Map<string, IgnoreFile[]>();
  function inAndAbove(folder: string): IgnoreFile[] {
    return remember(byFolder, folder, () => [
      ...(path.dirname(folder) === folder ? [] : inAndAbove(path.dirname(folder))),
      ...ignoredBySettingsIn(folder),
    ]);
  }
  return (file) => inAndAbove(path.dirname(file));
}

function ignoredBySettingsIn(folder: string): IgnoreFile[] {
  try {
    const file = settingsFileIn(folder);
    const lines = file === undefined ? undefined : settingsIn(file).ignore;
    return lines ? [ignoreLines(folder, lines)] : [];
  } catch {
    // Settings that cannot be used stop the run if they hold for a file that is checked.
    return [];
  }
}
