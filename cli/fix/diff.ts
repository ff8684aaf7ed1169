import type * as Diff from "diff";
import { load } from "../../lib/types/load.ts";
import { pathFrom } from "../choose/folders.ts";
import { printable } from "../report/printable.ts";
import type { Output } from "../shell.ts";
import type { Rewrite } from "./fixes.ts";

/** The rewrites as a patch that `git apply` takes in the working folder. A terminal is given only what it can show. */
export function diffOf(rewrites: readonly Rewrite[], cwd: string, { isTTY }: Output): string {
  const { createTwoFilesPatch, FILE_HEADERS_ONLY: headerOptions } = load("diff") as typeof Diff;
  const patches = rewrites
    .toSorted((a, b) => (a.file < b.file ? -1 : 1))
    .map(({ file, before, after }) => {
      const name = pathFrom(cwd, file);
      return createTwoFilesPatch(`a/${name}`, `b/${name}`, before, after, undefined, undefined, {
        context: 3,
        headerOptions,
      });
    })
    .join("");
  return isTTY ? patches.split(/\r?\n/).map(printable).join("\n") : patches;
}
