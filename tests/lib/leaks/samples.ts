import { testSamples } from "../../support/samples.ts";

const FAMILY = { "no-unclosed-resource": true, "no-use-after-close": true, "no-unclosed-field": true };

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

/** Tests the three rules on named samples. A sample that exports nothing is the body of an async function. */
export function testResources(title, samples, { prelude = PRELUDE, ...options } = {}) {
  const asModule = (code) => (/\bexport /.test(code) ? code : `export async function run() {\n${code}\n}`);
  const modules = Object.fromEntries(Object.entries(samples).map(([name, code]) => [name, asModule(code)]));
  testSamples(title, FAMILY, modules, { header: prelude, withIds: true, ...options });
}
