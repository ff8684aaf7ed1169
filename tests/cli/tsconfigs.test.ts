import { describe, expect, it } from "vitest";
import { KEYWORD, LEAK, projectOf, projectWith, reports, watertight } from "./command.ts";

describe("a tsconfig that names something absent", () => {
  it.each([
    [{ extends: "@docs/tsconfig" }, "extends `@docs/tsconfig`, which is missing."],
    [{ extends: "./gone.json" }, "gone.json`, which is missing."],
    [{ extends: "$app/tsconfig" }, "A tsconfig in `$app` is missing"],
    [{ extends: "./.svelte-kit/tsconfig.json" }, "A tsconfig in `.svelte-kit` is missing"],
    [{ references: [{ path: "gone" }] }, "which is missing, so the rules may find less."],
    [{ files: [], references: [{ path: "./tsconfig.node.json" }] }, "tsconfig.node.json, which is missing"],
  ])("stops nothing, and is told of once: %j", async (tsconfig, notice) => {
    const folder = projectOf({ "a.ts": KEYWORD, "docs/tsconfig.json": tsconfig, "docs/b.ts": LEAK, "docs/c.ts": "" });
    expect(await reports(folder)).toEqual(["a.ts:1 quote-keyword-fields", "docs/b.ts:3 no-unclosed-resource"]);
    expect((await watertight(folder)).stderr.split(notice)).toHaveLength(2);
  });
});

const OPENER = 'import { open } from "node:fs/promises";\nexport const openLog = () => open("log");\n';
const USER = 'import { openLog } from "@/open";\nexport const size = async () => (await openLog()).stat();\n';

describe("what a project holds", () => {
  it("includes what its files import", async () => {
    const folder = projectWith({
      "tsconfig.json": { files: [], references: [{ path: "tsconfig.app.json" }] },
      "tsconfig.app.json": {
        compilerOptions: { paths: { "@/*": ["./src/*"] }, types: ["node"] },
        files: ["src/main.ts"],
      },
      "src/main.ts": 'import "./use";\n',
      "src/open.ts": OPENER,
      "src/use.ts": USER,
    });
    expect(await reports(folder)).toEqual(["src/use.ts:2 no-unclosed-resource"]);
    expect((await watertight(folder)).stderr).toBe("");
  });

  it.each([
    ["^5.4.0", ["a.ts:1 no-unclosed-resource"]],
    ["^6.0.0", []],
  ])("has the ambient types that TypeScript %s would load", async (typescript, expected) => {
    const folder = projectOf({
      "package.json": { devDependencies: { typescript } },
      "tsconfig.json": { compilerOptions: { lib: ["esnext"] } },
      "node_modules/@types/locks/index.d.ts": "declare function acquireLock(): Disposable & { id: number };",
      "a.ts": "export function id() { const lock = acquireLock(); return lock.id; }\n",
    });
    expect(await reports(folder)).toEqual(expected);
  });

  it("needs no types for a JSON file that is required without its extension", async () => {
    const folder = projectOf({ "package.json": {}, "lib/a.js": 'exports.version = require("../package").version;\n' });
    expect(await watertight(folder)).toEqual({ status: 0, stdout: "", stderr: "" });
  });
});
