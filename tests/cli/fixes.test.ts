import fs from "node:fs";
import { expect, it, onTestFinished, vi } from "vitest";
import { stampsOf, writeFixes } from "../../cli/fix/fixes.ts";
import { folderWith } from "../support/folder.ts";
import { KEYWORD, projectOf, QUOTED, reports, watertight } from "./command.ts";

it("keeps a file's mode and the links to it, and leaves nothing behind", async () => {
  const folder = projectOf({ "a.ts": KEYWORD, "b.ts": KEYWORD, "other/c.txt": KEYWORD });
  fs.chmodSync(folder.path("a.ts"), 0o775);
  fs.symlinkSync("a.ts", folder.path("also-a.ts"));
  fs.linkSync(folder.path("b.ts"), folder.path("other/b.txt"));
  fs.symlinkSync("other/c.txt", folder.path("c.ts"));
  const before = fs.readdirSync(folder.root, { recursive: true });

  expect(await reports(folder, "--fix")).toEqual([]);
  expect(["a.ts", "other/b.txt", "other/c.txt"].map(folder.read)).toEqual([QUOTED, QUOTED, QUOTED]);
  expect(fs.statSync(folder.path("a.ts")).mode & 0o777).toBe(0o775);
  expect(fs.readlinkSync(folder.path("c.ts"))).toBe("other/c.txt");
  expect(fs.readdirSync(folder.root, { recursive: true })).toEqual(before);
});

it("names a read-only file, still reports what is in it, and fixes the others", async () => {
  const folder = projectOf({ "a.ts": KEYWORD, "b.ts": KEYWORD });
  fs.chmodSync(folder.path("a.ts"), 0o444);
  const { status, stdout } = await watertight(folder, "--fix");
  expect(status).toBe(1);
  expect(stdout).toMatch(/a\.ts[^]*not written to this file: it is read-only[^]*quote-keyword-fields/);
  expect(["a.ts", "b.ts"].map(folder.read)).toEqual([KEYWORD, QUOTED]);
});

it("does not write over an edit that was saved during the run", async () => {
  const folder = folderWith({ "a.ts": KEYWORD });
  const filePath = folder.path("a.ts");
  const stamps = stampsOf([filePath]);
  folder.write({ "a.ts": "edited" });
  const causes = await writeFixes([{ file: filePath, before: KEYWORD, after: QUOTED }], stamps);
  expect([causes.get(filePath), folder.read("a.ts")]).toEqual(["it changed while it was being checked", "edited"]);
});

it.each(["a.ts", "linked.ts"])("leaves %s as it was if the disk fills up midway", async (name) => {
  const folder = folderWith({ "a.ts": KEYWORD, "linked.ts": KEYWORD });
  fs.linkSync(folder.path("linked.ts"), folder.path("other.ts"));
  const { writeFileSync } = fs;
  const spy = vi.spyOn(fs, "writeFileSync").mockImplementationOnce((file, text, options) => {
    writeFileSync(file, text.slice(0, 25), options);
    throw Object.assign(new Error("no space left on device"), { code: "ENOSPC" });
  });
  onTestFinished(() => spy.mockRestore());
  const filePath = folder.path(name);
  const causes = await writeFixes([{ file: filePath, before: KEYWORD, after: QUOTED }], stampsOf([filePath]));
  expect([causes.get(filePath), folder.read(name)]).toEqual(["no space left on device", KEYWORD]);
  expect(fs.readdirSync(folder.root)).toHaveLength(3);
});
