import path from "node:path";
import type * as TS from "typescript";
import { ts } from "../compiler.ts";
import { boundSourceFile } from "./bind.ts";
import { diskReader } from "./disk.ts";
import { buildProgram, compilerPathOf, type ProgramWithFile, withRoot } from "./host.ts";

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

const readDisk = diskReader(options, KEPT_FILES);

/**
 * A program for a file that came without one: the file, what it imports by relative path, and the ECMAScript library.
 * It lets every rule resolve names in one way, with or without type information.
 */
export function localProgram(filename: string, text: string): ProgramWithFile {
  const root = compilerPathOf(filename);
  const depths = new Map([[root, 0]]);
  const program = buildProgram({
    folder: path.dirname(root),
    roots: [root],
    options,
    sourceFileOf: (name, version) =>
      name === root ? boundSourceFile(name, text, version, options) : readDisk(name, version),
    follow(specifier, importer, resolve) {
      const depth = (depths.get(importer.fileName) ?? IMPORT_DEPTH) + 1;
      const found = depth <= IMPORT_DEPTH && specifier.text.startsWith(".") ? resolve() : undefined;
      const name = found?.resolvedFileName;
      if (name && depth < (depths.get(name) ?? Infinity)) depths.set(name, depth);
      return found;
    },
  });
  return withRoot(program, root);
}
