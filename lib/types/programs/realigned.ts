import type * as TS from "typescript";
import { frameworkCompiling } from "../components/frameworks.ts";
import { frameworkTypings } from "../components/imports.ts";
import { writtenTextOf } from "../components/source-file.ts";
import { boundSourceFile, type ParseOptions } from "./bind.ts";
import { diskReader, type Reader } from "./disk.ts";
import { buildProgram, compilerPathOf, type ProgramWithFile, withRoot } from "./host.ts";

interface Given {
  readonly version: ParseOptions;
  readonly sourceFile: TS.SourceFile | undefined;
}

interface Realigned {
  readonly options: string;
  readonly readDisk: Reader;
  readonly program: TS.Program;
  readonly roots: ReadonlySet<string>;
  /** What the program was given for each file that it asked for. */
  readonly given: ReadonlyMap<string, Given>;
}

/** Components are linted one after another, and can share a program, with all that its checker has worked out. */
let last: Realigned | undefined;

/**
 * The parsers of components hand the compiler a rewritten text, whose offsets and lines are not the file's.
 * This is their program again, with `text` as the file `filename`, and every component as it is written.
 */
export function realignedProgram(parsers: TS.Program, filename: string, text: string): ProgramWithFile {
  const linted = compilerPathOf(filename);
  const options = parsers.getCompilerOptions();
  const optionsText = JSON.stringify([options, parsers.getProjectReferences()]);
  const earlier = last?.options === optionsText ? last : undefined;
  const readDisk = earlier?.readDisk ?? diskReader(options);

  function sourceFileOf(name: string, version: ParseOptions): TS.SourceFile | undefined {
    if (name !== linted) return borrowed(parsers, name) ?? readDisk(name, version);
    const saved = readDisk(name, version);
    return saved && writtenTextOf(saved) === text ? saved : boundSourceFile(name, text, version, options);
  }

  const wanted = [...parsers.getRootFileNames(), linted];
  const isCurrent =
    earlier &&
    wanted.every((name) => earlier.roots.has(name)) &&
    [...earlier.given].every(([name, { version, sourceFile }]) => sourceFileOf(name, version) === sourceFile);
  if (isCurrent) return withRoot(earlier.program, linted);

  const roots = new Set([...wanted, ...frameworkTypings(wanted)]);
  const given = new Map<string, Given>();
  const program = buildProgram(
    {
      folder: parsers.getCurrentDirectory(),
      roots: [...roots],
      options,
      references: parsers.getProjectReferences(),
      sourceFileOf(name, version) {
        const sourceFile = sourceFileOf(name, version);
        given.set(name, { version, sourceFile });
        return sourceFile;
      },
    },
    earlier?.program,
  );
  last = { options: optionsText, readDisk, program, roots, given };
  return withRoot(program, linted);
}

/** The parser's own tree of a file, unless it may have rewritten it. */
function borrowed(parsers: TS.Program, name: string): TS.SourceFile | undefined {
  const sourceFile = frameworkCompiling(name) ? undefined : parsers.getSourceFile(name);
  // The second copy of a package is an object that inherits from the first, and belongs to its program alone.
  return sourceFile?.fileName === name && Object.hasOwn(sourceFile, "statements") ? sourceFile : undefined;
}
