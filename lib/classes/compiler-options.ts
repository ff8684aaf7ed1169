import path from "node:path";
import type * as TS from "typescript";
import { cachedBy } from "../types/cache.ts";
import { ts } from "../types/compiler.ts";
import type { Semantics } from "../types/semantics.ts";

/** The options that the file is compiled with: its program's, or without type information its nearest tsconfig's. */
export const compilerOptionsOf = cachedBy(({ typed, program, sourceFile }: Semantics): TS.CompilerOptions => {
  if (typed) return program.getCompilerOptions();
  const tsconfig = ts.findConfigFile(path.dirname(sourceFile.fileName), (name) => ts.sys.fileExists(name));
  if (!tsconfig) return {};
  const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic: () => undefined };
  return ts.getParsedCommandLineOfConfigFile(tsconfig, undefined, host)?.options ?? {};
});
