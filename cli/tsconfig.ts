import path from "node:path";
import type * as TS from "typescript";
import { SetupError } from "../lib/errors/setup-error.ts";
import { nearestManifest } from "../lib/settings/nearest-manifest.ts";
import { ts } from "../lib/types/compiler.ts";
import { FRAMEWORKS } from "../lib/types/components/frameworks.ts";

interface Tsconfig extends Pick<TS.ParsedCommandLine, "options" | "fileNames" | "projectReferences"> {
  readonly notices: readonly string[];
}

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

/** Frameworks write a tsconfig into a hidden folder, such as `.svelte-kit`, which a fresh clone does not have. */
function generatedFolderMissedBy({ code, messageText }: TS.Diagnostic): string | undefined {
  if (!FILE_NOT_FOUND.has(code) || typeof messageText !== "string") return undefined;
  return /(?<=[/'])\.[\w-]+(?=\/tsconfig[\w.]*')/.exec(messageText)?.[0];
}

function unusable(configFile: string, { file, start, messageText }: TS.Diagnostic): SetupError {
  const line = file && start !== undefined ? `:${file.getLineAndCharacterOfPosition(start).line + 1}` : "";
  const place = path.resolve(file?.fileName ?? configFile) + line;
  return new SetupError(`Cannot use ${place}. ${ts.flattenDiagnosticMessageText(messageText, " ")}`);
}

/** Reads a tsconfig.json or jsconfig.json as `tsc` does, but with components, and throws where `tsc` could not read it. */
export function readTsconfig(configFile: string): Tsconfig {
  const errors: TS.Diagnostic[] = [];
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (error: TS.Diagnostic) => errors.push(error) };
  const config = ts.getParsedCommandLineOfConfigFile(configFile, undefined, host, undefined, undefined, COMPONENTS);
  if (config) errors.push(...ts.getConfigFileParsingDiagnostics(config));
  const ungenerated = errors.flatMap((error) => generatedFolderMissedBy(error) ?? []);
  const error = errors
    .filter((each) => !generatedFolderMissedBy(each))
    .find(({ code }) => !HARMLESS_ERRORS.has(code) && !(UNKNOWN_OPTIONS.has(code) && hasNewerCompiler(configFile)));
  if (error) throw unusable(configFile, error);
  if (!config && ungenerated.length === 0) throw new SetupError(`Cannot read ${configFile}.`);
  const notices = ungenerated.map(
    (name) =>
      `A tsconfig in \`${name}\` is missing, so the rules find less. Have your framework write it, as \`svelte-kit sync\` and \`nuxt prepare\` do.`,
  );
  return { options: {}, fileNames: [], ...config, notices };
}
