import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { projectOf } from "./command.ts";

const SCRIPT = `import { createRequire } from "node:module";
import { loadThroughCache } from ${JSON.stringify(new URL("../../cli/code-cache.ts", import.meta.url).href)};
loadThroughCache(process.argv[1]);
console.log(createRequire(process.argv[1]).cache[process.argv[1]]?.exports.word);`;

function setUp() {
  const folder = projectOf({ "word.cjs": 'exports.word = "one";', "temporary/keep": "" });
  const temporary = folder.path("temporary");
  const env = { ...process.env, TMPDIR: temporary, TEMP: temporary, TSX_DISABLE_CACHE: "1" };
  const args = ["--import", "tsx", "--input-type=module", "-e", SCRIPT, folder.path("word.cjs")];
  const cache = path.join(temporary, `watertight-code-${process.getuid?.() ?? "cache"}`);
  return {
    folder,
    cache,
    load: () => execFileSync(process.execPath, args, { env, encoding: "utf8" }).trim(),
    entries: () => fs.readdirSync(cache).map((name) => path.join(cache, name)),
  };
}

it("writes an entry once, and sees an edit that keeps the file's length", () => {
  const { folder, load, entries } = setUp();
  expect(load()).toBe("one");
  const { mtimeMs } = fs.statSync(entries()[0]);
  expect(load()).toBe("one");
  expect(entries().map((entry) => fs.statSync(entry).mtimeMs)).toEqual([mtimeMs]);
  folder.write({ "word.cjs": 'exports.word = "two";' });
  expect(load()).toBe("two");
  expect(entries()).toHaveLength(1);
});

it("replaces a damaged entry", () => {
  const { load, entries } = setUp();
  load();
  const damaged = fs.readFileSync(entries()[0]).fill(0xff, 60);
  fs.writeFileSync(entries()[0], damaged);
  expect(load()).toBe("one");
  expect(fs.readFileSync(entries()[0])).not.toEqual(damaged);
});

it.skipIf(process.platform === "win32")("keeps out of a folder that others can write to", () => {
  const { cache, load, entries } = setUp();
  fs.mkdirSync(cache);
  fs.chmodSync(cache, 0o777);
  expect(load()).toBe("undefined");
  expect(entries()).toEqual([]);
});
