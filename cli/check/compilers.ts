import { messageOf } from "../../lib/errors/setup-error.ts";
import { ts } from "../../lib/types/compiler.ts";
import { Channel } from "../../lib/types/native/channel.ts";
import { CAN_READ_PACKAGES } from "../../lib/types/native/process.ts";
import { hasNamesake } from "../../lib/types/native/program.ts";
import { statOf } from "../choose/search.ts";
import { type EditableProgram, type Overlay, readSource } from "./editable.ts";
import { NativeProjectProgram } from "./native-program.ts";
import { ProjectProgram } from "./program.ts";
import type { Project } from "./projects.ts";

export type CompilerChoice = "auto" | "native" | "classic";

/** Each pass of fixes has the native compiler build its program anew. Above this size, the other is quicker. */
const MOST_BYTES_TO_FIX = 200_000;

/** TypeScript 7 reads less of JSDoc's types, and takes no function for a class. */
function hasOldStyleTypes(file: string): boolean {
  return !/\.[cm]?tsx?$/.test(file) && /@\w+\s*\{[^@]|\.prototype(\.\w+)?\s*=[^=]/.test(readSource(file) ?? "");
}

export function takesNative(choice: CompilerChoice, files: readonly string[], isFixing: boolean): boolean {
  if (choice !== "auto") return choice === "native";
  const bytes = isFixing ? files.reduce((sum, file) => sum + (statOf(file)?.size ?? 0), 0) : 0;
  return CAN_READ_PACKAGES && bytes <= MOST_BYTES_TO_FIX && !files.some(hasNamesake) && !files.some(hasOldStyleTypes);
}

/** Makes the programs of one project. */
export interface Compiler {
  programFor(files: readonly string[], overlay: Overlay | undefined): EditableProgram;
  /** Throws if an answer may have been wrong, though a rule or ESLint has caught the error. */
  assertSound(): void;
  close(): void;
}

/** The compiler that runs in this process. Its programs share the files that an earlier one has parsed. */
export function classicCompiler(project: Project, shared: { last?: ProjectProgram | undefined }): Compiler {
  return {
    programFor: (files, overlay) => (shared.last = new ProjectProgram(project, files, shared.last, overlay)),
    assertSound: () => undefined,
    close: () => undefined,
  };
}

export class NativeFailure extends Error {}

/** TypeScript 7, in a process of its own. */
export function nativeCompiler(project: Project): Compiler {
  const channel = new Channel(project.folder);
  return {
    programFor: (files, overlay) => new NativeProjectProgram(channel, project, files, overlay),
    assertSound() {
      try {
        channel.guarded(() => undefined);
      } catch (error) {
        const note = `The native compiler could not be used, so TypeScript ${ts.version} went on, which is slower.`;
        throw new NativeFailure(`${note} ${messageOf(error).replace(/\.$/, "")}.`, { cause: error });
      }
    },
    close: () => channel.close(),
  };
}
