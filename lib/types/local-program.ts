import fs from "node:fs";
import path from "node:path";
import type * as TS from "typescript";
import { ts } from "./compiler.ts";

/** How many relative imports away from the linted file are read: enough for a helper behind an index file. */
export const IMPORT_DEPTH = 3;
export const KEPT_FILES = 2000;

export const options: TS.CompilerOptions = {
  allowJs: true,
  strict: true,
  noEmit: true,
  allowImportingTsExtensions: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.Preserve,
  lib: ["lib.es2022.d.ts", "lib.esnext.disposable.d.ts"],
  types: [],
};

const filesOnDisk = new Map<string, { stamp: string; sourceFile: TS.SourceFile }>();

function readSourceFile(
  name: string,
  version: TS.ScriptTarget | TS.CreateSourceFileOptions,
): TS.SourceFile | undefined {
  const stats = fs.statSync(name, { throwIfNoEntry: false });
  if (!stats) return undefined;
  const stamp = `${stats.mtimeMs}:${stats.size}`;
  const known = filesOnDisk.get(name);
  if (known?.stamp === stamp) return known.sourceFile;
  if (filesOnDisk.size >= KEPT_FILES) filesOnDisk.clear();
  const sourceFile = ts.createSourceFile(name, ts.sys.readFile(name) ?? "", version, true);
  filesOnDisk.set(name, { stamp, sourceFile });
  return sourceFile;
}

/**
 * A program for a file that came without one: the file, what it imports by relative path, and the ECMAScript library.
 * It lets every rule resolve names in one way, with or without type information.
 */
export function localProgram(filename: string, text: string): { program: TS.Program; sourceFile: TS.SourceFile } {
  const root = path.resolve(filename).replaceAll(path.sep, "/");
  const depths = new Map([[root, 0]]);
  const host: TS.CompilerHost = {
    ...ts.createCompilerHost(options),
    getSourceFile: (name, version) =>
      name === root ? ts.createSourceFile(name, text, version, true) : readSourceFile(name, version),
    resolveModuleNameLiterals(specifiers, importer) {
      const depth = (depths.get(importer) ?? IMPORT_DEPTH) + 1;
      return specifiers.map(({ text: specifier }) => {
        if (depth > IMPORT_DEPTH || !specifier.startsWith(".")) return { resolvedModule: undefined };
        const { resolvedModule } = ts.resolveModuleName(specifier, importer, options, ts.sys);
        const name = resolvedModule?.resolvedFileName;
        if (name && depth < (depths.get(name) ?? Infinity)) depths.set(name, depth);
        return { resolvedModule };
      });
    },
  };
  const program = ts.createProgram([root], options, host);
  const sourceFile = program.getSourceFile(root);
  if (!sourceFile) throw new Error(`TypeScript could not read ${filename}.`);
  return { program, sourceFile };
}
