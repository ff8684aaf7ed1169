// To compile TypeScript's 9 MB takes a fifth of a run on one file. From Node 22.8, Node keeps the result between runs.
// This does the same for Node 20.
import { createHash } from "node:crypto";
import fs from "node:fs";
import Module, { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import vm from "node:vm";

type Wrapper = (exports: unknown, require: NodeJS.Require, module: Module, file: string, folder: string) => void;

const SEAL_BYTES = 20;

/** What lies there is run, so nobody else may be able to write to it. */
function privateFolder(): string | undefined {
  const user = process.getuid?.();
  const folder = path.join(os.tmpdir(), `watertight-code-${user ?? "cache"}`);
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  const stats = fs.lstatSync(folder);
  const isOurs = user === undefined || (stats.uid === user && (stats.mode & 0o077) === 0);
  return stats.isDirectory() && isOurs ? folder : undefined;
}

function entryFor(file: string): string | undefined {
  const folder = privateFolder();
  return folder && path.join(folder, createHash("sha1").update([process.version, file].join()).digest("hex"));
}

/** V8 checks neither that the source is the same, but for its length, nor that the entry is whole. */
function sealOf(file: fs.Stats, code: Buffer): Buffer {
  return createHash("sha1").update([file.ino, file.size, file.ctimeMs].join()).update(code).digest();
}

function read(entry: string, file: fs.Stats): Buffer | undefined {
  const bytes = fs.readFileSync(entry);
  const code = bytes.subarray(SEAL_BYTES);
  return sealOf(file, code).equals(bytes.subarray(0, SEAL_BYTES)) ? code : undefined;
}

function write(entry: string, file: fs.Stats, code: Buffer): void {
  fs.writeFileSync(entry, Buffer.concat([sealOf(file, code), code]));
}

/** A run does not depend on its cache. */
function quietly<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** Loads a CommonJS file so that `require` finds it loaded. */
export function loadThroughCache(file: string): void {
  const require = createRequire(file);
  const entry = file in require.cache ? undefined : quietly(() => entryFor(file));
  if (!entry) return;
  const stats = fs.statSync(file);
  const cachedData = quietly(() => read(entry, stats));
  const script = new vm.Script(Module.wrap(fs.readFileSync(file, "utf8")), { filename: file, cachedData });
  const module = Object.assign(new Module(file), { filename: file, loaded: true });
  (script.runInThisContext() as Wrapper)(module.exports, require, module, file, path.dirname(file));
  require.cache[file] = module;
  // By then it also holds the functions that were compiled at their first call.
  if (!cachedData || script.cachedDataRejected)
    process.once("exit", () => quietly(() => write(entry, stats, script.createCachedData())));
}
