import fs from "node:fs";
import path from "node:path";
import type * as TS from "typescript";
import { remember } from "../../lib/types/cache.ts";
import { ts } from "../../lib/types/compiler.ts";
import { foldersUpFrom } from "../choose/folders.ts";
import { sourcesNear } from "../choose/search.ts";
import { importedFilesOf } from "./imported.ts";
import { DEFAULT_OPTIONS, readTsconfig } from "./tsconfig.ts";

/** What makes one TypeScript program. It is plain data, so that it can be sent to a thread. */
export interface Project {
  readonly folder: string;
  readonly options: TS.CompilerOptions;
  readonly references?: readonly TS.ProjectReference[];
  /** Files that the program holds whether or not they are linted. */
  readonly roots: readonly string[];
  /** What the user should know about its set-up. */
  readonly notices: readonly string[];
}

/** The files to lint with each project's types. */
export type FilesByProject = Map<Project, string[]>;

interface Tsconfig {
  readonly project: Project;
  readonly includes: ReadonlySet<string>;
}

/** A folder with more loose files or subfolders than this, such as a home folder, is not read whole for one file. */
const MOST_SEARCHED = 3000;

const referencesOf = ({ references = [] }: Project): string[] =>
  references.map((each) => ts.resolveProjectReferencePath(each));
const isDeclaration = (file: string): boolean => /\.d\.[cm]?ts$/.test(file);

/** A program for the files near `folder` that no tsconfig includes. They keep its paths, options and declarations. */
function looseProject(folder: string, files: string[], nearest?: Project): Omit<Project, "notices"> {
  const types = ["node", ...(nearest?.options.types ?? [])];
  return {
    folder,
    options: { ...DEFAULT_OPTIONS, ...nearest?.options, allowJs: true, checkJs: false, types },
    roots: [...(nearest?.roots.filter(isDeclaration) ?? []), ...files],
  };
}

/** Finds each file's project as an editor does: the nearest tsconfig that includes it, or one that this refers to. */
export function groupByProject(files: string[], cwd: string): FilesByProject {
  const tsconfigs = new Map<string, Tsconfig>();
  const tsconfigAt = (configFile: string): Tsconfig =>
    remember(tsconfigs, path.resolve(configFile), () => {
      const { options, fileNames, projectReferences: references, notices } = readTsconfig(configFile);
      const roots = fileNames.map((file) => path.resolve(file));
      return {
        project: { folder: path.dirname(configFile), options, references, roots, notices },
        includes: new Set(roots),
      };
    });

  function ownerAmong(configFiles: string[], file: string, seen = new Set<string>()): Project | undefined {
    for (const configFile of configFiles) {
      if (seen.has(configFile)) continue;
      seen.add(configFile);
      const { project, includes } = tsconfigAt(configFile);
      const owner = includes.has(file) ? project : ownerAmong(referencesOf(project), file, seen);
      if (owner) return owner;
    }
    return undefined;
  }

  const markers = new Map<string, string[]>();
  const markersAbove = (folder: string): string[] =>
    remember(markers, folder, () =>
      foldersUpFrom(folder)
        .flatMap((each) => ["tsconfig.json", "jsconfig.json", "package.json"].map((name) => path.join(each, name)))
        .filter((marker) => fs.existsSync(marker)),
    );

  const configsAbove = (file: string): string[] =>
    markersAbove(path.dirname(file)).filter((marker) => !marker.endsWith("package.json"));
  const tsconfigProjectOf = (file: string): Project | undefined =>
    ownerAmong(configsAbove(file), file) ?? importerOf(file);

  /** A project also holds what its files import. Any other file keeps only the options of the nearest tsconfig itself. */
  function importerOf(file: string): Project | undefined {
    const [nearest] = configsAbove(file);
    const referred = nearest ? referencesOf(tsconfigAt(nearest).project).map((each) => tsconfigAt(each).project) : [];
    const mayHold = ({ folder, options }: Project): boolean =>
      file.startsWith(path.join(folder, path.sep)) && (options.allowJs === true || !/\.[cm]?jsx?$/.test(file));
    return referred.filter(mayHold).find((project) => importedFilesOf(project).has(file));
  }

  /** The folder of a file's package. Where there is none, the working folder stands in, if it holds the file. */
  function packageOf(file: string): string | undefined {
    const [marker] = markersAbove(path.dirname(file));
    return marker === undefined ? foldersUpFrom(file).find((folder) => folder === cwd) : path.dirname(marker);
  }

  /** What one file declares can change the reports of another, so a file has the same company whichever are linted. */
  function looseFilesOf(folder: string): string[] {
    const found: string[] = [];
    let visits = 0;
    const enters = (subfolder: string): boolean =>
      ++visits <= MOST_SEARCHED && markersAbove(subfolder)[0] === markersAbove(folder)[0];
    for (const file of sourcesNear(folder, enters)) {
      if (!tsconfigProjectOf(file)) found.push(file);
    }
    return visits > MOST_SEARCHED || found.length > MOST_SEARCHED ? found.filter(isDeclaration) : found.sort();
  }

  const looseProjects = new Map<string | undefined, Project>();
  function looseProjectOf(file: string): Project {
    const folder = packageOf(file);
    const [nearestConfig] = configsAbove(file);
    return remember(looseProjects, folder, () => {
      const nearest = nearestConfig ? tsconfigAt(nearestConfig).project : undefined;
      return {
        ...looseProject(folder ?? path.dirname(file), folder ? looseFilesOf(folder) : [], nearest),
        notices: [],
      };
    });
  }

  const groups: FilesByProject = new Map();
  for (const file of files)
    remember(groups, tsconfigProjectOf(file) ?? looseProjectOf(file), (): string[] => []).push(file);
  // Whichever tsconfig was read on the way may have been meant for a file.
  const notices = [...new Set([...tsconfigs.values()].flatMap(({ project }) => project.notices))];
  return new Map([...groups].map(([project, own]) => [{ ...project, notices }, own]));
}
