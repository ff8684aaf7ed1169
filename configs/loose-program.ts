import path from "node:path";
import type * as TS from "typescript";
import { ts } from "../lib/types/compiler.ts";
import { options as lenientOptions } from "../lib/types/programs/local-program.ts";

/** The options and declaration files of the nearest tsconfig, as far as it can be read. */
function surroundingsOf(file: string): { options: TS.CompilerOptions; declarations: string[] } {
  const configFile = ts.findConfigFile(path.dirname(file), (name) => ts.sys.fileExists(name));
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };
  const config = configFile ? ts.getParsedCommandLineOfConfigFile(configFile, undefined, host) : undefined;
  const types = ["node", ...(config?.options.types ?? [])];
  return {
    options: { ...lenientOptions, lib: undefined, ...config?.options, types },
    declarations: config?.fileNames.filter((name) => /\.d\.[cm]?ts$/.test(name)) ?? [],
  };
}

let current: { file: string; text: string } & ReturnType<typeof surroundingsOf>;
let version = 0;
let service: TS.LanguageService | undefined;

const isCurrent = (name: string): boolean => path.resolve(name) === current.file;

const host: TS.LanguageServiceHost = {
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  getCurrentDirectory: () => path.dirname(current.file),
  getCompilationSettings: () => current.options,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getProjectVersion: () => String(version),
  getScriptFileNames: () => [current.file, ...current.declarations],
  getScriptVersion: (name) => String(isCurrent(name) ? version : ts.sys.getModifiedTime?.(name)?.getTime()),
  getScriptSnapshot(name) {
    const text = isCurrent(name) ? current.text : ts.sys.readFile(name);
    return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
  },
};

/** A program for a file that no tsconfig includes. One service makes them all, so the libraries are parsed once. */
export function looseProgram(file: string, text: string): TS.Program {
  current = { file: path.resolve(file), text, ...surroundingsOf(file) };
  version++;
  service ??= ts.createLanguageService(host);
  const program = service.getProgram();
  if (!program) throw new Error(`TypeScript could not read ${file}.`);
  return program;
}
