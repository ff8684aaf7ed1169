import { beforeAll, describe, expect, it } from "vitest";
import { lintFiles } from "../../support/lint.ts";
import { marked, unmarked } from "../../support/marked.ts";
import { compileErrors } from "../../support/program.ts";

export const FAMILY = { "no-unclosed-resource": true, "no-use-after-close": true, "no-unclosed-field": true };

/** Names that every sample may use. */
export const PRELUDE = `import fs, { closeSync, openSync, readSync } from "node:fs";
import { open, opendir, type FileHandle } from "node:fs/promises";
import type { Mutex } from "async-mutex";
import type { Pool, PoolClient } from "pg";
declare const pool: Pool, mutex: Mutex, path: string, paths: string[];
declare function maybe(): boolean;
declare const flag: boolean, other: boolean;
declare function work(): void;
declare function later(): Promise<void>;
declare function lease(): Disposable;
`;

/**
 * Tests samples that are linted as one program. `«messageId:text»` marks a report and its exact range; a sample with
 * no mark must give none. A sample that is no module is the body of an async function.
 */
export function testSamples(
  title,
  samples,
  { prelude = PRELUDE, files = {}, extension = "ts", rules = FAMILY, ...options } = {},
) {
  const cases = Object.entries(samples).map(([name, sample], index) => ({
    name,
    file: `sample${index}.${extension}`,
    code: prelude + (/\bexport /.test(sample) ? sample : `export async function run() {\n${sample}\n}`),
  }));
  const project = { ...files, ...Object.fromEntries(cases.map(({ file, code }) => [file, unmarked(code)])) };

  describe(title, () => {
    let reports;
    beforeAll(() => void (reports = lintFiles(project, rules, options)));

    it.each(cases)("$name", ({ file, code }) => {
      expect(marked(project[file], reports[file])).toBe(code);
    });

    if (options.typed !== false)
      it("compiles", () => expect(compileErrors(project, options.compilerOptions)).toEqual([]));
  });
}
