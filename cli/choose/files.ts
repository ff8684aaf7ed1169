import path from "node:path";
import picomatch from "picomatch";
import { SetupError } from "../../lib/errors/setup-error.ts";
import type { Change } from "./changes.ts";
import { isGenerated, namesGeneratedCode } from "./generated.ts";
import { ignoreLines, isIgnored, settingsIgnores } from "./ignore-files.ts";
import { hasSourceName, mayBeChecked, UPPER_CASE } from "./kinds.ts";
import { eslintIgnored, sourcesIn, statOf } from "./search.ts";

/** Absolute paths: the files to check, and those that the user might think were checked. */
export interface Selection {
  readonly files: string[];
  readonly generated: string[];
  readonly namedButOtherKind: string[];
  readonly namedButIgnored: string[];
  readonly upperCase: string[];
}

/** `origin` is the file itself if it was named, or else the folder in which the search for it began. */
interface Candidate {
  readonly file: string;
  readonly origin: string;
}

/** `staged` are files that the index has, though the working tree may not. */
function expand(given: string, cwd: string, staged: readonly string[]): Candidate[] {
  const file = path.resolve(cwd, given);
  const stats = statOf(file);
  const within = (folder: string): Candidate[] =>
    [
      ...(statOf(folder)?.isDirectory() ? sourcesIn(folder, cwd) : []),
      ...staged.filter((each) => hasSourceName(each) && each.startsWith(path.join(folder, path.sep))),
    ].map((each) => ({ file: each, origin: folder }));
  if (stats?.isDirectory()) return within(file);
  if (stats ?? staged.includes(file)) return [{ file, origin: file }];

  const { isGlob, base, glob } = picomatch.scan(given.replaceAll(path.sep, "/"));
  if (!isGlob) throw new SetupError(`There is no file or folder \`${given}\`.`);
  const folder = path.resolve(cwd, base);
  const matches = picomatch(glob, { dot: true, windows: path.sep === "\\" });
  const found = within(folder).filter((each) => matches(path.relative(folder, each.file)));
  if (found.length === 0) throw new SetupError(`No JavaScript or TypeScript file matches \`${given}\`.`);
  return found;
}

/** Sorts what `paths` name into files to check and files to pass over. With a `change`, only its files count. */
export function findFiles(paths: string[], ignorePatterns: string[], cwd: string, change?: Change): Selection {
  const staged = [...(change?.after ?? [])].flatMap(([file, text]) => (text === undefined ? [] : file));
  const candidates = paths.flatMap((given) => expand(given, cwd, staged));
  if (!change && !candidates.some(({ file }) => mayBeChecked(file))) {
    const hint = candidates.some(({ file }) => hasSourceName(file)) ? ` ${UPPER_CASE}` : "";
    throw new SetupError(`There is no JavaScript or TypeScript file in \`${paths.join("`, `")}\`.${hint}`);
  }
  const flags = ignoreLines(cwd, ignorePatterns);
  const ignoredBySettings = settingsIgnores();
  const isEslintIgnored = eslintIgnored(cwd);

  function verdictOn({ file, origin }: Candidate): keyof Selection | undefined {
    if (change?.files.has(file) === false || isIgnored([...ignoredBySettings(file), flags], file, "file"))
      return undefined;
    if (!mayBeChecked(file)) return hasSourceName(file) ? "upperCase" : "namedButOtherKind";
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
  const selection: Selection = { files: [], generated: [], namedButOtherKind: [], namedButIgnored: [], upperCase: [] };
  for (const [file, verdict] of verdicts) selection[verdict].push(file);
  selection.files.sort();
  return selection;
}
