import fs from "node:fs";
import path from "node:path";
import picomatch from "picomatch";
import { SetupError } from "../lib/errors/setup-error.ts";
import { ignoreFilesAbove, ignoreFilesIn, ignoreLines, isIgnored, type IgnoreFile } from "./gitignore.ts";

const SOURCE_FILE = /\.([cm]?[jt]s|[jt]sx|vue|svelte)$/;
const NEVER_ENTERED = new Set(["node_modules", ".git"]);

const statOf = (file: string): fs.Stats | undefined => (fs.existsSync(file) ? fs.statSync(file) : undefined);

/** Links to folders are not followed, as in git, so there are no cycles. */
function* sourcesUnder(folder: string, inherited: IgnoreFile[]): Generator<string> {
  const ignoreFiles = [...inherited, ...ignoreFilesIn(folder)];
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) {
      if (!NEVER_ENTERED.has(entry.name) && !isIgnored(ignoreFiles, file, "folder")) {
        yield* sourcesUnder(file, ignoreFiles);
      }
    } else if (SOURCE_FILE.test(entry.name) && !isIgnored(ignoreFiles, file, "file") && statOf(file)?.isFile()) {
      yield file;
    }
  }
}

function sourcesIn(folder: string, cwd: string): string[] {
  const above = ignoreFilesAbove(folder, cwd);
  // Whoever names an ignored folder wants it checked.
  return [...sourcesUnder(folder, isIgnored(above, folder, "folder") ? [] : above)];
}

function expand(given: string, cwd: string): string[] {
  const file = path.resolve(cwd, given);
  const stats = statOf(file);
  if (stats?.isDirectory()) return sourcesIn(file, cwd);
  if (stats) return SOURCE_FILE.test(file) ? [file] : [];

  const { isGlob, base, glob } = picomatch.scan(given.replaceAll(path.sep, "/"));
  if (!isGlob) throw new SetupError(`There is no file or folder \`${given}\`.`);
  const folder = path.resolve(cwd, base);
  const matches = picomatch(glob, { dot: true, windows: path.sep === "\\" });
  const candidates = statOf(folder)?.isDirectory() ? sourcesIn(folder, cwd) : [];
  const found = candidates.filter((each) => matches(path.relative(folder, each)));
  if (found.length === 0) throw new SetupError(`No JavaScript or TypeScript file matches \`${given}\`.`);
  return found;
}

/** The absolute paths of the source files that `paths` name. */
export function findFiles(paths: string[], ignorePatterns: string[], cwd: string): string[] {
  const files = new Set(paths.flatMap((given) => expand(given, cwd)));
  if (files.size === 0) throw new SetupError(`There is no JavaScript or TypeScript file in \`${paths.join("`, `")}\`.`);
  const skipped = [ignoreLines(cwd, ignorePatterns)];
  return [...files].filter((file) => !isIgnored(skipped, file, "file")).sort();
}
