import type * as TS from "typescript";
import { cachedBy } from "../cache.ts";
import { libraryOf } from "../checker/origin.ts";

/** The files of a program that belong to no library. */
export const projectFilesOf = cachedBy((program: TS.Program) =>
  program.getSourceFiles().filter((file) => libraryOf(file) === undefined),
);
