import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { findFiles } from "../../cli/files.ts";
import { BOM, folderWith } from "../support/folder.ts";

const empty = (...names) => Object.fromEntries(names.map((name) => [name, ""]));

function found(folder, paths = ["."], { cwd = ".", ignore = [] } = {}) {
  const files = findFiles(paths, ignore, path.resolve(folder.root, cwd));
  return files.map((file) => path.relative(folder.root, file).replaceAll(path.sep, "/"));
}

it("finds each source file once, outside node_modules and .git", () => {
  const folder = folderWith(empty("a.ts", ".storybook/b.jsx", "c.md", "node_modules/d.js", ".git/e.js", "f.js/g.cts"));
  expect(found(folder, [".", "a.ts", "c.md"])).toEqual([".storybook/b.jsx", "a.ts", "f.js/g.cts"]);
});

it("skips what each .gitignore names, the deepest deciding", () => {
  const folder = folderWith({
    ".gitignore": `${BOM}dist/\r\n/top.ts\r\n*.gen.ts\r\n`,
    "app/.gitignore": "!kept.gen.ts\nlocal.ts",
    ...empty("top.ts", "local.ts", "Dist/a.js", "app/top.ts", "app/local.ts", "app/dist/a.js"),
    ...empty("app/a.gen.ts", "app/kept.gen.ts"),
  });
  expect(found(folder)).toEqual(["Dist/a.js", "app/kept.gen.ts", "app/top.ts", "local.ts"]);
  expect(found(folder, ["app"])).toEqual(["app/kept.gen.ts", "app/top.ts"]);
});

it("reads .gitignore files up to the repository's root, and no further", () => {
  const folder = folderWith({
    ".gitignore": "a.ts",
    "repo/.gitignore": "b.ts",
    ...empty("repo/.git/HEAD", "repo/app/a.ts", "repo/app/b.ts"),
  });
  expect(found(folder, ["."], { cwd: "repo/app" })).toEqual(["repo/app/a.ts"]);
});

it("checks an ignored file or folder that is named", () => {
  const folder = folderWith({ ".gitignore": "dist\nb.ts", ...empty("dist/a.js", "b.ts") });
  expect(found(folder, ["dist", "b.ts"])).toEqual(["b.ts", "dist/a.js"]);
});

it("skips what --ignore-pattern names, even if it is named", () => {
  const folder = folderWith(empty("a.ts", "a.min.js", "vendor/b.js"));
  expect(found(folder, [".", "vendor/b.js"], { ignore: ["/vendor", "*.min.js"] })).toEqual(["a.ts"]);
});

it("expands globs, unless a file has that very name", () => {
  const folder = folderWith({
    ".gitignore": "c.ts",
    ...empty("src/a.ts", "src/x/b.tsx", "src/c.ts", "[id].ts", "i.ts"),
  });
  expect(found(folder, ["./src/**/*.{ts,tsx}", "[id].ts"])).toEqual(["[id].ts", "src/a.ts", "src/x/b.tsx"]);
});

it("passes over links that loop or lead nowhere", () => {
  const folder = folderWith(empty("a.ts"));
  fs.symlinkSync(folder.root, folder.path("loop"), "junction");
  fs.symlinkSync(folder.path("gone"), folder.path("b.ts"), "junction");
  expect(found(folder)).toEqual(["a.ts"]);
});

it("refuses paths that name nothing to check", () => {
  const folder = folderWith(empty("a.ts", "docs/b.md"));
  expect(() => found(folder, ["a.ts", "a.ts/b"])).toThrow("There is no file or folder `a.ts/b`.");
  expect(() => found(folder, ["docs"])).toThrow("There is no JavaScript or TypeScript file in `docs`.");
  expect(() => found(folder, ["gone/*.ts"])).toThrow("No JavaScript or TypeScript file matches `gone/*.ts`.");
});

it("finds Vue and Svelte components", () => {
  expect(found(folderWith(empty("a.vue", "b.svelte", "c.svelte.ts", "d.astro")))).toEqual([
    "a.vue",
    "b.svelte",
    "c.svelte.ts",
  ]);
});
