import type ignore from "ignore";
import path from "node:path";
import type picomatch from "picomatch";
import { remember } from "../../types/cache.ts";
import { ts } from "../../types/compiler.ts";
import { load } from "../../types/load.ts";
import { cachedWhileUnchanged } from "../../types/fresh.ts";
import { nearestManifest } from "../nearest-manifest.ts";
import { CONFIG_FILES, filesAbove } from "./find.ts";
import { isTable, prettierConfigIn, type Table } from "./read.ts";

/** The options of Prettier's that decide whether a fix stays as it is written. */
export interface PrettierOptions {
  readonly quoteProps: "as-needed" | "consistent" | "preserve";
  readonly singleAttributePerLine: boolean;
  readonly printWidth: number | undefined;
  readonly parser: string | undefined;
}

interface LintedFile {
  readonly filename: string;
  readonly sourceCode: { readonly ast: object; readonly text: string };
}

const optionsByAst = new WeakMap<object, PrettierOptions | undefined>();

/** How Prettier formats a file. Undefined where the project has no Prettier, or keeps it from this file. */
export function prettierOptionsOf({ filename, sourceCode }: LintedFile): PrettierOptions | undefined {
  return remember(optionsByAst, sourceCode.ast, () => {
    const options = configuredFor(filename) ?? (dependsOnPrettier(filename) ? {} : undefined);
    if (!options || isIgnored(filename) || isKeptOutByPragma(options, sourceCode.text)) return undefined;
    const { quoteProps, singleAttributePerLine, printWidth, parser } = options;
    return {
      quoteProps: quoteProps === "consistent" || quoteProps === "preserve" ? quoteProps : "as-needed",
      singleAttributePerLine: singleAttributePerLine === true,
      printWidth: typeof printWidth === "number" ? printWidth : undefined,
      parser: typeof parser === "string" ? parser : undefined,
    };
  });
}

/** The nearest config alone counts, with those of its `overrides` that name the file. */
function configuredFor(filename: string): Table | undefined {
  for (const file of filesAbove(filename, CONFIG_FILES)) {
    const config = prettierConfigIn(file);
    if (!config) continue;
    const relative = pathFrom(file, filename);
    return [config.overrides]
      .flat()
      .filter(isTable)
      .filter((override) => appliesTo(relative, override))
      .reduce((merged, { options }) => (isTable(options) ? { ...merged, ...options } : merged), config);
  }
  return undefined;
}

function appliesTo(relative: string, { files, excludeFiles }: Table): boolean {
  // The package is loaded only for a config with overrides, and `load` knows no types.
  const { isMatch } = load("picomatch") as typeof picomatch;
  const globsIn = (value: unknown): string[] =>
    [value].flat().filter((glob): glob is string => typeof glob === "string" && glob !== "");
  return globsIn(files).some((glob) =>
    isMatch(relative, glob, { dot: true, basename: !glob.includes("/"), ignore: globsIn(excludeFiles) }),
  );
}

/** In a workspace, it is the root that depends on it. */
function dependsOnPrettier(filename: string): boolean {
  return [...filesAbove(filename, ["package.json"])]
    .map((file) => nearestManifest(file))
    .some((manifest) => (manifest?.devDependencies?.prettier ?? manifest?.dependencies?.prettier) !== undefined);
}

const patternsIn = cachedWhileUnchanged((file) =>
  // As above, `load` knows no types.
  (load("ignore") as typeof ignore)({ allowRelativePaths: true }).add(ts.sys.readFile(file) ?? ""),
);

function isIgnored(filename: string): boolean {
  const [file] = filesAbove(filename, [".prettierignore"]);
  return file !== undefined && patternsIn(file).ignores(pathFrom(file, filename));
}

function isKeptOutByPragma({ requirePragma, checkIgnorePragma }: Table, text: string): boolean {
  const header = /^(?:#!.*)?\s*(?:\/\*[^]*?\*\/|<!--[^]*?-->)/.exec(text)?.[0] ?? "";
  if (requirePragma === true && !/@(?:format|prettier)\b/.test(header)) return true;
  return checkIgnorePragma === true && /@no(?:format|prettier)\b/.test(header);
}

const pathFrom = (configFile: string, filename: string): string =>
  path.relative(path.dirname(configFile), filename).replaceAll(path.sep, "/");
