import path from "node:path";
import type * as TS from "typescript";
import { SetupError } from "../../lib/errors/setup-error.ts";
import { nearestManifest } from "../../lib/settings/nearest-manifest.ts";
import { ts } from "../../lib/types/compiler.ts";
import { FRAMEWORKS } from "../../lib/types/components/frameworks.ts";
import { foldersUpFrom } from "../choose/folders.ts";

interface Tsconfig extends Pick<TS.ParsedCommandLine, "options" | "fileNames" | "projectReferences"> {
  readonly notices: readonly string[];
}

/** For files that no tsconfig includes: as lenient about imports as a bundler. */
export const DEFAULT_OPTIONS: TS.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
  esModuleInterop: true,
};

/** "The 'files' list is empty" and "No inputs were found": such a config owns no file, and harms none. */
const HARMLESS_ERRORS = new Set([18002, 18003]);

/** An option, or a value of one, that our compiler does not know. */
const UNKNOWN_OPTIONS = new Set([5023, 5025, 6046]);

const FILE_NOT_FOUND = new Set([5083, 6053]);

const COMPONENTS = FRAMEWORKS.map(({ name }): TS.FileExtensionInfo => ({
  extension: `.${name}`,
  isMixedContent: false,
  scriptKind: ts.ScriptKind.Deferred,
}));

/** Whether the project's own TypeScript is of a later major version than the one that reads it here. */
function hasNewerCompiler(configFile: string): boolean {
  const version = nearestManifest(configFile, "node_modules/typescript/package.json")?.version;
  return typeof version === "string" && Number.parseInt(version) > Number.parseInt(ts.version);
}

function noticeOfMissing(configFile: string, { messageText }: TS.Diagnostic): string {
  const name = /'(.*)'/.exec(ts.flattenDiagnosticMessageText(messageText, " "))?.[1] ?? configFile;
  // Frameworks write a tsconfig into a hidden folder, or among the packages, which a fresh clone does not have.
  const generated = /(?<=^|\/)(\.[\w-]+|\$app)(?=\/tsconfig[\w.]*$)/.exec(name)?.[0];
  if (generated) {
    return `A tsconfig in \`${generated}\` is missing, so the rules find less. Have your framework write it, as \`svelte-kit sync\` and \`nuxt prepare\` do.`;
  }
  return path.resolve(name) === path.resolve(configFile)
    ? `A tsconfig refers to ${path.resolve(configFile)}, which is missing, so the rules may find less.`
    : `${path.resolve(configFile)} extends \`${name}\`, which is missing. Its files are checked with the options that could be read, so the rules may find less.`;
}

/** The major version of TypeScript that the project asks for. The one that is installed may have come with this package. */
function declaredCompilerOf(configFile: string): number | undefined {
  for (const folder of foldersUpFrom(path.dirname(path.resolve(configFile)))) {
    const { dependencies, devDependencies } = nearestManifest(path.join(folder, "package.json")) ?? {};
    const range = { ...dependencies, ...devDependencies }.typescript;
    if (typeof range !== "string") continue;
    const installed = nearestManifest(configFile, "node_modules/typescript/package.json")?.version;
    return Number.parseInt(/^[~^]?(\d+)/.exec(range)?.[1] ?? String(installed)) || undefined;
  }
  return undefined;
}

/** What a config that was written for TypeScript 5 leaves unsaid, and version 6 would read in another way. */
function olderDefaults(configFile: string): TS.CompilerOptions {
  const major = Number.parseInt(ts.version) >= 6 ? declaredCompilerOf(configFile) : Infinity;
  return major === undefined ? { types: ["*"] } : major < 6 ? { types: ["*"], strict: false } : {};
}

function unusable(configFile: string, { file, start, messageText }: TS.Diagnostic): SetupError {
  const line = file && start !== undefined ? `:${file.getLineAndCharacterOfPosition(start).line + 1}` : "";
  const place = path.resolve(file?.fileName ?? configFile) + line;
  return new SetupError(`Cannot use ${place}. ${ts.flattenDiagnosticMessageText(messageText, " ")}`);
}

/** Reads a tsconfig.json or jsconfig.json as `tsc` does, but with components, and without the files that it names and are missing. Throws if it is not valid. */
export function readTsconfig(configFile: string): Tsconfig {
  const errors: TS.Diagnostic[] = [];
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (error: TS.Diagnostic) => errors.push(error) };
  const config = ts.getParsedCommandLineOfConfigFile(configFile, undefined, host, undefined, undefined, COMPONENTS);
  if (config) errors.push(...ts.getConfigFileParsingDiagnostics(config));
  const missing = errors.filter(({ code }) => FILE_NOT_FOUND.has(code));
  const error = errors.find(
    ({ code }) =>
      !FILE_NOT_FOUND.has(code) &&
      !HARMLESS_ERRORS.has(code) &&
      !(UNKNOWN_OPTIONS.has(code) && hasNewerCompiler(configFile)),
  );
  if (error) throw unusable(configFile, error);
  if (!config && ts.sys.fileExists(configFile)) throw new SetupError(`Cannot read ${configFile}.`);

  const { options = {}, fileNames = [], projectReferences } = config ?? {};
  // With no base to say how imports resolve, they do so as in a bundler.
  const guessed =
    missing.length > 0 && options.module === undefined && options.moduleResolution === undefined ? DEFAULT_OPTIONS : {};
  const absent = (projectReferences ?? [])
    .map((each) => ts.resolveProjectReferencePath(each))
    .filter((each) => !ts.sys.fileExists(each));
  return {
    options: { ...olderDefaults(configFile), ...guessed, ...options },
    fileNames,
    projectReferences,
    notices: [
      ...missing.map((each) => noticeOfMissing(configFile, each)),
      ...absent.flatMap((each) => readTsconfig(each).notices),
    ],
  };
}
