import fs from "node:fs";
import { afterEach, expect, it, vi } from "vitest";
import { cachedWhileUnchanged } from "../../../lib/types/fresh.ts";
import { folderWith } from "../../support/folder.ts";

afterEach(() => vi.useRealTimers());

function watched() {
  const folder = folderWith({ a: "a", b: "b" });
  const compute = vi.fn((file, dependOn) => {
    dependOn(folder.path("b"));
    return [fs.readFileSync(file, "utf8"), folder.read("b")];
  });
  const cached = cachedWhileUnchanged(compute);
  return { folder, compute, read: () => cached(folder.path("a")) };
}

it("computes again only after a change to a file that the value was made from", () => {
  const { folder, compute, read } = watched();
  vi.setSystemTime(Date.now() + 60_000);
  expect([read(), read()]).toEqual([
    ["a", "b"],
    ["a", "b"],
  ]);
  expect(compute).toHaveBeenCalledTimes(1);
  folder.write({ a: "aa" });
  expect(read()).toEqual(["aa", "b"]);
  folder.write({ b: "bb" });
  expect(read()).toEqual(["aa", "bb"]);
});

it("does not trust a file that was saved this instant", () => {
  const { folder, compute, read } = watched();
  vi.setSystemTime(fs.statSync(folder.path("a")).ctimeMs);
  expect(read()).toBe(read());
  expect(compute).toHaveBeenCalledTimes(2);
});
