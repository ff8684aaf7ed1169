import { expect, it, onTestFinished, vi } from "vitest";
import { lint } from "../../cli/check/lint.ts";
import { groupByProject } from "../../cli/check/projects.ts";
import { rules } from "../../rules/index.ts";
import { projectOf, reports, watertight } from "./command.ts";

// Only the types of `link.ts` show this leak, so it proves that the other files are still typed.
const typed = {
  "link.ts": "export declare function connect(): { [Symbol.dispose](): void; send(): void };",
  "z.ts": 'import { connect } from "./link";\nexport function greet() {\n  connect().send();\n}',
  "tsconfig.json": { compilerOptions: { lib: ["es2022", "esnext.disposable"], allowJs: true } },
};
const LEAK = "z.ts:3 no-unclosed-resource";
const TOO_DEEP = "The code is nested too deeply, or chains too many operators.";

it("gives one error to each file that overflows the parser or the binder, and types the others", async () => {
  const folder = projectOf({
    ...typed,
    "a.js": `${"[".repeat(20_000)}${"]".repeat(20_000)}`,
    "b.js": `a${".b()".repeat(20_000)}`,
    "c.ts": 'import "./a.js";\nimport "./b.js";',
  });
  expect(await reports(folder)).toEqual([
    `a.js:1 Parsing error: ${TOO_DEEP}`,
    `b.js:1 Parsing error: ${TOO_DEEP}`,
    LEAK,
  ]);
});

it.each([
  [new TypeError("Out of order."), "Out of order."],
  [new RangeError("Maximum call stack size exceeded"), TOO_DEEP],
])("names the rule that fails on a file with %s, and goes on", async (error, cause) => {
  const create = vi.spyOn(rules["valid-key-format"], "create").mockImplementation(({ filename }) => ({
    Program() {
      if (filename.endsWith("a.ts")) throw error;
    },
  }));
  onTestFinished(() => create.mockRestore());
  expect(await reports(projectOf({ ...typed, "a.ts": "" }))).toEqual([
    `a.ts:1 This file could not be checked by watertight/valid-key-format. ${cause}`,
    LEAK,
  ]);
});

it("names a file that is gone when its turn comes", async () => {
  const folder = projectOf(typed);
  const projects = groupByProject([folder.path("gone.ts"), folder.path("z.ts")], folder.root);
  const said = [];
  await lint({ projects, rules: { rules: { "watertight/no-unclosed-resource": [2] } } }, ({ result }) =>
    said.push(...result.messages.map(({ ruleId, message }) => ruleId ?? message)),
  );
  expect(said).toEqual([
    expect.stringMatching(/^This file could not be checked. ENOENT.*gone/),
    "watertight/no-unclosed-resource",
  ]);
});

it("gives one error to a component that does not parse", async () => {
  const folder = projectOf({
    ...typed,
    "a.vue": "<template><p /></template>\n<script setup>\nconst = 1;\n</script>",
    "b.vue": "\n<template><p />\n<script setup></script>",
    "c.svelte": "<p></p>\n\n<script>let a;",
    "d.svelte": "<p>\n{a</p><script></script>",
    "e.vue": "<template><p /></template>",
    "f.svelte": "",
  });
  expect(await reports(folder)).toEqual([
    expect.stringMatching(/^a.vue:3 Parsing error: /),
    "b.vue:2 Parsing error: This `<template>` is never closed.",
    "c.svelte:3 Parsing error: This `<script>` is never closed.",
    "d.svelte:2 Parsing error: This `{` is never closed.",
    LEAK,
  ]);
});

it("reads the old syntax of a script, which a module may not use", async () => {
  const sloppy =
    'chmod(0755, 089, "\\033[0m\\8");\nwith (a) var let, yield, static = { class: 1 };\nif (a) function b() {}\nreturn;';
  const folder = projectOf({ "a.cjs": sloppy, "b.js": sloppy, "c.js": "export const mode = 0755;", "d.ts": "0755;" });
  expect(await reports(folder)).toEqual([
    "a.cjs:2 quote-keyword-fields",
    "b.js:2 quote-keyword-fields",
    expect.stringMatching(/^c.js:1 Parsing error: Octal/),
    expect.stringMatching(/^d.ts:1 Parsing error: Octal/),
  ]);
});

it("says when the code that it cannot read is Flow", async () => {
  const cast = "export const size = (value: any);";
  const folder = projectOf({
    "a.js": `// @flow\n${cast}`,
    "b.js": "export type Size = {| width: number |};",
    "c/.flowconfig": "",
    "c/c.js": cast,
    "d.js": "const = 1;",
  });
  expect((await reports(folder)).map((report) => report.includes("Flow"))).toEqual([true, true, true, false]);
});

it("names the imports that hold code and were not found", async () => {
  const folder = projectOf({
    "ambient.d.ts": 'declare module "declared";',
    "A.vue": "<template><p /></template>",
    "a.ts": `import A from "./A.vue"; import b from "declared"; import c from "./c.svg"; import d from "virtual:d";
      import fs from "fs"; import "polyfill"; import { e } from "absent"; export * from "./Gone.vue"; e();`,
  });
  const { stderr } = await watertight(folder);
  expect(stderr.match(/A\.vue|declared|svg|virtual|\bfs\b|polyfill|absent|Gone/g).sort()).toEqual(["Gone", "absent"]);
});
