// What the programs of both compilers have in common.
import fs from "node:fs";
import { decodeSource, withoutBom } from "../../lib/text/encoding.ts";
import { compilerPathOf, type ProgramWithFile } from "../../lib/types/programs/host.ts";
import type { Project } from "./projects.ts";

/** Files whose text is not that on the disk. With no text, a file is not there. */
export type Overlay = ReadonlyMap<string, string | undefined>;

/** One project's program, which follows the text as fixes change it. */
export interface EditableProgram {
  /** Says that each of its files will be linted. */
  expectAll?(): void;
  /** The program in which `file` holds `text`. Throws if the compiler cannot be given that text. */
  holding(file: string, text: string): ProgramWithFile;
  /** Starts again with a new checker. One that an exception has passed through may give wrong answers. */
  renew(): void;
  /** The modules that `file` takes values or types from, and that are neither found nor declared. */
  unresolvedImportsOf(file: string): string[];
}

export function editsOf(overlay: Overlay): Map<string, string | undefined> {
  return new Map([...overlay].map(([file, text]) => [compilerPathOf(file), text && withoutBom(text)]));
}

export function rootsOf(project: Project, files: readonly string[], overlay: Overlay): string[] {
  return [...new Set([...project.roots, ...files])].filter(
    (file) => overlay.get(file) !== undefined || !overlay.has(file),
  );
}

export function readSource(name: string): string | undefined {
  try {
    return withoutBom(decodeSource(fs.readFileSync(name)));
  } catch {
    return undefined;
  }
}
