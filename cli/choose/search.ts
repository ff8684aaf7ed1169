import fs from "node:fs";
import path from "node:path";
import { remember } from "../../lib/types/cache.ts";
import { repositoryOf } from "./folders.ts";
import { isGenerated } from "./generated.ts";
import { fieldsOf, tryGit } from "./git.ts";
import { eslintIgnoresDownTo, type IgnoreFile, ignoreFilesAbove, ignoreFilesIn, isIgnored } from "./ignore-files.ts";
import { hasSourceName, SOURCE_FILE } from "./kinds.ts";

type Enters = (subfolder: string) => boolean;

const NEVER_ENTERED = new Set(["node_modules", ".git"]);

export const statOf = (file: string): fs.Stats | undefined => (fs.existsSync(file) ? fs.statSync(file) : undefined);

/** Links to folders are not followed, as in git, so there are no cycles. */
function* sourcesUnder(folder: string, inherited: IgnoreFile[], enters: Enters): Generator<string> {
  const ignoreFiles = [...inherited, ...ignoreFilesIn(folder, ".gitignore")];
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) {
      if (!NEVER_ENTERED.has(entry.name) && !isIgnored(ignoreFiles, file, "folder") && enters(file)) {
        yield* sourcesUnder(file, ignoreFiles, enters);
      }
    } else if (hasSourceName(entry.name) && !isIgnored(ignoreFiles, file, "file") && statOf(file)?.isFile()) {
      yield file;
    }
  }
}

function search(folder: string, cwd: string, enters: Enters): Generator<string> {
  const above = ignoreFilesAbove(folder, cwd);
  // Whoever names an ignored folder wants it checked.
  return sourcesUnder(folder, isIgnored(above, folder, "folder") ? [] : above, enters);
}

/** What git tracks or would add, in nested repositories too. Undefined where git cannot say, or lists nothing. */
function listedByGit(folder: string): string[] | undefined {
  const output =
    repositoryOf(folder) === undefined
      ? undefined
      : tryGit(folder, ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], { ignoresHook: true });
  const names = output && !("cause" in output) ? [...new Set(fieldsOf(output))] : [];
  if (names.length === 0) return undefined;
  return names.flatMap((name) => {
    const file = path.resolve(folder, name);
    if (name.split("/").some((part) => NEVER_ENTERED.has(part))) return [];
    if (hasSourceName(name) && statOf(file)?.isFile()) return [file];
    const isRepository =
      file !== folder && fs.lstatSync(file, { throwIfNoEntry: false })?.isDirectory() && repositoryOf(file) === file;
    return isRepository ? sourcesIn(file, file) : [];
  });
}

/** The files under a folder that have a source's extension, in any case of letters, and that git does not ignore. */
export function sourcesIn(folder: string, cwd: string): string[] {
  return listedByGit(folder) ?? [...search(folder, cwd, () => true)];
}

export function eslintIgnored(cwd: string): (file: string) => boolean {
  const byFolder = new Map<string, IgnoreFile[]>();
  return (file) => {
    const folder = path.dirname(file);
    return isIgnored(
      remember(byFolder, folder, () => eslintIgnoresDownTo(folder, cwd)),
      file,
      "file",
    );
  };
}

function isReadable(folder: string): boolean {
  try {
    fs.accessSync(folder, fs.constants.R_OK | fs.constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The files that a run in `folder` would check, one at a time, from the readable subfolders that `enters` accepts. */
export function* sourcesNear(folder: string, enters: Enters): Generator<string> {
  if (!isReadable(folder)) return;
  const isEslintIgnored = eslintIgnored(folder);
  for (const file of search(folder, folder, (each) => isReadable(each) && enters(each))) {
    if (SOURCE_FILE.test(file) && !isEslintIgnored(file) && !isGenerated(file, folder)) yield file;
  }
}
