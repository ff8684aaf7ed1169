import { expect, it } from "vitest";
import { folderWith } from "../support/folder.ts";
import { projectWith, reports, watertight } from "./command.ts";

// Only the types show that `connect()` returns something to dispose of.
const LIBRARY = "export declare function connect(): Disposable & { send(): void };";
const leakFrom = (specifier) => `import { connect } from "${specifier}";
export function greet() {
  const link = connect();
  link.send();
}`;
const leakIn = (...files) => files.map((file) => `${file}:3 no-unclosed-resource`);
const compilerOptions = { lib: ["esnext"], module: "preserve", types: [] };
const withPaths = (paths, rest) => ({ compilerOptions: { ...compilerOptions, paths }, ...rest });

it("gives types to any number of files with no tsconfig, JavaScript included", async () => {
  const names = ["js", "jsx", "mjs", "ts", "tsx", "mts"].flatMap((type) => [`a/${type}.${type}`, `b/${type}.${type}`]);
  const folder = projectWith({
    "node_modules/link/index.d.ts": LIBRARY,
    ...Object.fromEntries(names.map((name) => [name, leakFrom("link")])),
    "c.cjs": leakFrom("link").replace(/import (.*) from (.*);\nexport/, "const $1 = require($2);\n"),
    "d.js": `export const view = <p />;
      /** @param {import("node:fs/promises")} fs */ export async function read(fs) {
        const file = await fs.open("a");
        await file.stat();
      }`,
  });
  expect(await reports(folder)).toEqual(leakIn(...names.sort(), "c.cjs", "d.js"));
});

it("uses each file's own tsconfig or jsconfig", async () => {
  const folder = folderWith({
    "a/tsconfig.json": withPaths({ "@a": ["./link.d.ts"] }),
    "a/link.d.ts": LIBRARY,
    "a/main.ts": leakFrom("@a"),
    "a/stranger.ts": leakFrom("@b"),
    "b/jsconfig.json": withPaths({ "@b": ["./link.d.ts"] }),
    "b/link.d.ts": LIBRARY,
    "b/main.js": leakFrom("@b"),
  });
  expect(await reports(folder)).toEqual(leakIn("a/main.ts", "b/main.js"));
});

it("follows references, in a cycle too, and goes up past a tsconfig that leaves the file out", async () => {
  const folder = folderWith({
    "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }] },
    "tsconfig.app.json": withPaths({ "@app": ["./link.d.ts"] }, { include: ["src"], references: [{ path: "." }] }),
    "link.d.ts": LIBRARY,
    "src/tsconfig.json": { include: ["elsewhere"] },
    "src/main.ts": leakFrom("@app"),
  });
  expect(await reports(folder)).toEqual(leakIn("src/main.ts"));
});

it("reads a referenced project that is not built", async () => {
  const folder = folderWith({
    "link/tsconfig.json": { compilerOptions: { ...compilerOptions, composite: true, outDir: "dist" } },
    "link/index.ts": LIBRARY,
    "app/tsconfig.json": { compilerOptions, references: [{ path: "../link" }] },
    "app/main.ts": leakFrom("../link/index.js"),
  });
  expect(await reports(folder, "app")).toEqual(leakIn("app/main.ts"));
});

it("lends the nearest tsconfig's paths and declarations to a file that it leaves out", async () => {
  const folder = folderWith({
    "tsconfig.json": withPaths({ "@link": ["./src/link.d.ts"] }, { include: ["src"] }),
    "src/link.d.ts": LIBRARY,
    "src/ambient.d.ts": `declare module "ambient" { ${LIBRARY.replace("declare ", "")} }`,
    "scripts/a.js": leakFrom("@link"),
    "scripts/b.ts": leakFrom("ambient"),
  });
  expect(await reports(folder, "scripts")).toEqual(leakIn("scripts/a.js", "scripts/b.ts"));
});

it("checks a path outside the working folder, or inside node_modules", async () => {
  const folder = folderWith({
    "tsconfig.json": { compilerOptions },
    "node_modules/link/index.d.ts": LIBRARY,
    "node_modules/user/main.js": leakFrom("link"),
    "main.ts": leakFrom("link"),
    "here/notes.txt": "",
  });
  expect(await reports({ root: folder.path("here") }, "..", "../node_modules/user")).toEqual(
    leakIn("../main.ts", "../node_modules/user/main.js"),
  );
});

it.each([{ "package.json": {} }, {}])(
  "gives a file with no tsconfig the same types alone as with others: %j",
  async (marker) => {
    const folder = folderWith({
      ...marker,
      "types/globals.d.ts": `declare module "ambient" { ${LIBRARY.replace("declare ", "")} }`,
      "src/main.ts": leakFrom("ambient"),
    });
    expect(await reports(folder, "src/main.ts")).toEqual(leakIn("src/main.ts"));
    expect(await reports(folder)).toEqual(leakIn("src/main.ts"));
  },
);

it("types a file that starts with #!", async () => {
  const folder = folderWith({
    "tsconfig.json": { compilerOptions },
    "node_modules/link/index.d.ts": LIBRARY,
    "main.ts": leakFrom("link").replace(";\n", ";").replace(/^/, "#!/usr/bin/env node\n"),
  });
  expect(await reports(folder)).toEqual(leakIn("main.ts"));
});

it("passes over an option that only the project's later TypeScript knows", async () => {
  const folder = folderWith({
    "tsconfig.json": { compilerOptions: { ...compilerOptions, optionOfTomorrow: true } },
    "node_modules/link/index.d.ts": LIBRARY,
    "main.ts": leakFrom("link"),
  });
  await expect(reports(folder)).rejects.toThrow("optionOfTomorrow");
  folder.write({ "node_modules/typescript/package.json": { version: "7.0.0" } });
  expect(await reports(folder)).toEqual(leakIn("main.ts"));
});

it.each([
  { extends: "./.svelte-kit/tsconfig.json", compilerOptions },
  { files: [], references: [{ path: "./.nuxt/tsconfig.app.json" }], compilerOptions },
])("goes on without the tsconfig that a framework has yet to write, and says so: %j", async (tsconfig) => {
  const folder = folderWith({
    "tsconfig.json": tsconfig,
    "node_modules/link/index.d.ts": LIBRARY,
    "main.ts": leakFrom("link"),
  });
  const { status, stdout, stderr } = await watertight(folder);
  expect([status, stdout]).toEqual([1, expect.stringContaining("no-unclosed-resource")]);
  expect(stderr).toMatch(/`\.(svelte-kit|nuxt)` is missing/);
});
