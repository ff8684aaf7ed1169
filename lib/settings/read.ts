import type { LoaderSync, OptionsSync, PublicExplorerSync } from "cosmiconfig";
import fs from "node:fs";
import path from "node:path";
import { messageOf, SetupError } from "../errors/setup-error.ts";
import { decode, encodingOf, whyNotUtf8 } from "../text/encoding.ts";
import { load } from "../types/load.ts";
import { PACKAGE_KEY } from "./find.ts";
import { cachedWhileUnchanged, type DependOn } from "../types/fresh.ts";
import { parseJson } from "./json.ts";
import { runScript } from "./script.ts";
import type { Settings } from "./types.ts";
import { validated } from "./validate.ts";
import { parseYaml } from "./yaml.ts";

const MAX_BYTES = 1_000_000;

function checkSize(file: string): void {
  if (fs.statSync(file).size > MAX_BYTES) throw new Error("The file is over the limit of 1 MB. Shorten it.");
}

function readText(file: string): string {
  checkSize(file);
  const bytes = fs.readFileSync(file);
  const problem = encodingOf(bytes).startsWith("UTF-16") ? undefined : whyNotUtf8(bytes);
  if (problem) throw new Error(problem.message);
  return decode(bytes);
}

function parse(file: string, read: (file: string) => string): unknown {
  const extension = path.extname(file).toLowerCase();
  if (/^\.[cm]?[jt]s$/.test(extension)) return runScript(file, read);
  const text = read(file);
  // YAML would take the `//` comments of a plain .watertightrc for data.
  const isJson = extension ? extension.startsWith(".json") : /^\s*[{/]/.test(text);
  if (!isJson) return parseYaml(text);
  return parseJson(text, path.basename(file) === "package.json" ? PACKAGE_KEY : undefined);
}

/** cosmiconfig with a loader that reads each file for itself, since cosmiconfig knows only UTF-8. */
function explorer(dependOn: DependOn): Pick<PublicExplorerSync, "load"> {
  const read = (file: string): string => {
    dependOn(file);
    return readText(file);
  };
  const loader: LoaderSync = (file) => parse(file, read);
  // `cosmiconfigSync()` first reads the working folder's package.json with the built-in loader, which throws on a BOM.
  const { ExplorerSync } = load("cosmiconfig/dist/ExplorerSync.js") as {
    ExplorerSync: new (options: Partial<OptionsSync>) => Pick<PublicExplorerSync, "load">;
  };
  return new ExplorerSync({
    packageProp: PACKAGE_KEY,
    searchPlaces: [],
    loaders: { default: loader },
    mergeImportArrays: true,
    transform: (result) => result,
  });
}

/** The settings in a file. Throws a `SetupError` that names the file if they cannot be used. */
export const settingsIn = cachedWhileUnchanged((file, dependOn): Settings => {
  try {
    checkSize(file);
    return validated(explorer(dependOn).load(file)?.config ?? {});
  } catch (error) {
    // cosmiconfig notes which file failed, and that may be one that `$import` names.
    const culprit = error instanceof Error && "filepath" in error ? String(error.filepath) : file;
    const reason = messageOf(error).replace(/\nRequire stack:[^]*/, "");
    throw new SetupError(`Cannot use the watertight settings in ${culprit}. ${reason}`);
  }
});
