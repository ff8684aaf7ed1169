import fs from "node:fs";
import path from "node:path";
import picomatch from "picomatch";
import { SetupError } from "../lib/errors/setup-error.ts";
import { remember } from "../lib/types/cache.ts";
import { isGenerated, namesGeneratedCode } from "./generated.ts";
import {
  eslintIgnoresDownTo,
  ignoreFilesAbove,
  ignoreFilesIn,
  ignoreLines,
  isIgnored,
  type IgnoreFile,
} from "./ignore-files.ts";

/** Absolute paths: the files to check, and those that the user might think were checked. */
export interface Selection {
  readonly files: string[];
  readonly generated: string[];
  readonly namedButOtherKind: string[];
  readonly namedButIgnored: string[];
}

/** `origin` is the file itself if it was named, or else the folder in which the search for it began. */
interface Candidate {
  readonly file: string;
  readonly origin: string;
}

type Enters = (subfolder: string) => boolean;

const SOURCE_FILE = /\.([cm]?[jt]s|[jt]sx|vue|svelte)$/;
const NEVER_ENTERED = new Set(["node_modules", ".git"]);

const statOf = (file: string): fs.Stats | undefined => (fs.existsSync(file) ? fs.statSync(file) : undefined);

/** Links to folders are not followed, as in git, so there are no cycles. */
function* sourcesUnder(folder: string, inherited: IgnoreFile[], enters: Enters): Generator<string> {
  const ignoreFiles = [...inherited, ...ignoreFilesIn(folder, ".gitignore")];
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) {
      if (!NEVER_ENTERED.has(entry.name) && !isIgnored(ignoreFiles, file, "folder") && enters(file)) {
        yield* sourcesUnder(file, ignoreFiles, enters);
      }
    } else if (SOURCE_FILE.test(entry.name) && !isIgnored(ignoreFiles, file, "file") && statOf(file)?.isFile()) {
      yield file;
    }
  }
}

function search(folder: string, cwd: string, enters: Enters): Generator<string> {
  const above = ignoreFilesAbove(folder, cwd);
  // Whoever names an ignored folder wants it checked.
  return sourcesUnder(folder, isIgnored(above, folder, "folder") ? [] : above, enters);
}

function sourcesIn(folder: string, cwd: string): Candidate[] {
  return Array.from(
    search(folder, cwd, () => true),
    (file) => ({ file, origin: folder }),
  );
}

function eslintIgnored(cwd: string): (file: string) => boolean {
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
    if (!isEslintIgnored(file) && !isGenerated(file, folder)) yield file;
  }
}

function expand(given: string, cwd: string): Candidate[] {
  const file = path.resolve(cwd, given);
  const stats = statOf(file);
  if (stats?.isDirectory()) return sourcesIn(file, cwd);
  if (stats) return [{ file, origin: file }];

  const { isGlob, base, glob } = picomatch.scan(given.replaceAll(path.sep, "/"));
  if (!isGlob) throw new SetupError(`There is no file or folder \`${given}\`.`);
  const folder = path.resolve(cwd, base);
  const matches = picomatch(glob, { dot: true, windows: path.sep === "\\" });
  const candidates = statOf(folder)?.isDirectory() ? sourcesIn(folder, cwd) : [];
  const found = candidates.filter((each) => matches(path.relative(folder, each.file)));
  if (found.length === 0) throw new SetupError(`No JavaScript or TypeScript file matches \`${given}\`.`);
  return found;
}

/** Sorts what `paths` name into files to check and files to pass over. */
export function findFiles(paths: string[], ignorePatterns: string[], cwd: string): Selection {
  const candidates = paths.flatMap((given) => expand(given, cwd));
  if (!candidates.some(({ file }) => SOURCE_FILE.test(file))) {
    throw new SetupError(`There is no JavaScript or TypeScript file in \`${paths.join("`, `")}\`.`);
  }

  const unwanted = [ignoreLines(cwd, ignorePatterns)];
  const isEslintIgnored = eslintIgnored(cwd);
  function verdictOn({ file, origin }: Candidate): keyof Selection | undefined {
    if (isIgnored(unwanted, file, "file")) return undefined;
    if (!SOURCE_FILE.test(file)) return "namedButOtherKind";
    // This holds for a named file too, as under ESLint, since commit hooks name every staged file.
    if (isEslintIgnored(file)) return file === origin ? "namedButIgnored" : undefined;
    if (file === origin || namesGeneratedCode(path.relative(cwd, origin))) return "files";
    return isGenerated(file, origin) ? "generated" : "files";
  }

  const verdicts = new Map<string, keyof Selection>();
  for (const candidate of candidates) {
    // One file may be both named and found in a folder.
    const verdict = verdicts.get(candidate.file) === "files" ? undefined : verdictOn(candidate);
    if (verdict) verdicts.set(candidate.file, verdict);
  }
  const selection: Selection = { files: [], generated: [], namedButOtherKind: [], namedButIgnored: [] };
  for (const [file, verdict] of verdicts) selection[verdict].push(file);
  selection.files.sort();
  return selection;
}
