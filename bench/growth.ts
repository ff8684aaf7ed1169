// Rule time on generated files of size n and 10 n, and memory over 500 edits of one file.
import parser from "@typescript-eslint/parser";
import { ESLint } from "eslint";
import fs from "node:fs";
import path from "node:path";
import type { CompilerChoice } from "../cli/check/compilers.ts";
import { lint } from "../cli/check/lint.ts";
import { groupByProject } from "../cli/check/projects.ts";
import { findFiles } from "../cli/choose/files.ts";
import { chooseRules } from "../cli/choose/rules.ts";
import watertight from "../index.ts";
import { emptyProject } from "./support/corpus.ts";
import { presetRules } from "./support/lint.ts";
import { median } from "./support/median.ts";

const repeat = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

const PRELUDE = `import { closeSync, openSync } from "node:fs";
import { useEffect } from "react";
import { html } from "htm/react";
declare const n: number;
declare function work(): void;
declare function Item(props: { id: number }): null;
`;
const withDescriptor = (body: string): string =>
  `export function run() {\nconst fd = openSync("a", "r");\n${body}\ncloseSync(fd);\n}`;
const listen = (verb: "add" | "remove", listener: string): string =>
  `window.${verb}EventListener("resize", ${listener});`;
const effect = (body: string, cleanup: string): string =>
  `useEffect(() => {\n${body}\nreturn () => {\n${cleanup}\n};\n}, []);`;
const component = (body: string): string => `export function Panel() {\n${body}\nreturn null;\n}`;

/** Each shape with its smaller size. A `finally` in a `finally` is missing: ESLint alone takes exponential time on it. */
const shapes: Record<string, [number, (count: number) => string]> = {
  branches: [300, (count) => withDescriptor(repeat(count, (i) => `if (n === ${i}) { closeSync(fd); return; }`))],
  "resources, one after another": [
    200,
    (count) =>
      `export function run() {\n${repeat(count, (i) => `const f${i} = openSync("a", "r"); try { work(); } finally { closeSync(f${i}); }`)}\n}`,
  ],
  "resources, all left open": [
    200,
    (count) => `export function run() {\n${repeat(count, (i) => `const f${i} = openSync("a", "r");`)}\n}`,
  ],
  "nested try blocks": [
    30,
    (count) =>
      withDescriptor(
        `${repeat(count, () => "try { console.log(fd); work();")}${repeat(count, () => "} finally { console.log(fd); }")}`,
      ),
  ],
  "nested resources": [
    30,
    (count) =>
      `export function run() {\n${repeat(count, (i) => `const f${i} = openSync("a", "r"); try { work();`)}${repeat(count, (i) => `} finally { closeSync(f${count - 1 - i}); }`)}\n}`,
  ],
  "helper calls": [
    200,
    (count) =>
      `${repeat(count, (i) => `function h${i}(fd: number) { console.log(fd); }`)}\n${withDescriptor(repeat(count, (i) => `h${i}(fd);`))}`,
  ],
  "a chain of helpers": [
    200,
    (count) =>
      `${repeat(count, (i) => `function h${i}(fd: number): void { h${i + 1}(fd); }`)}\nfunction h${count}(fd: number) {}\n${withDescriptor("h0(fd);")}`,
  ],
  "listeners in one effect": [
    100,
    (count) =>
      component(
        effect(
          repeat(count, (i) => `const f${i} = () => work(); ${listen("add", `f${i}`)}`),
          repeat(count, (i) => listen("remove", `f${i}`)),
        ),
      ),
  ],
  "listeners, all left on": [
    100,
    (count) => component(repeat(count, (i) => effect(`const f${i} = () => work(); ${listen("add", `f${i}`)}`, ""))),
  ],
  effects: [
    100,
    (count) => component(repeat(count, () => effect("const timer = setInterval(work);", "clearInterval(timer);"))),
  ],
  "class members": [
    100,
    (count) => {
      const members = (i: number): string =>
        `private t${i}?: number; f${i} = () => work();
         start${i}() { this.t${i} = window.setInterval(work); ${listen("add", `this.f${i}`)} }
         stop${i}() { clearInterval(this.t${i}); ${listen("remove", `this.f${i}`)} }`;
      return `export class Owner {\n${repeat(count, members)}\ndispose() {\n${repeat(count, (i) => `this.stop${i}();`)}\n}\n}`;
    },
  ],
  "template elements": [
    300,
    (count) =>
      `export const list = html\`<ul>${repeat(count, (i) => `<li className="a"><\${Item} id=\${${i}} /></li>`)}</ul>\`;`,
  ],
};

const cwd = emptyProject("corpus", "growth", "generated");
const filePath = path.join(cwd, "src/file.ts");
fs.writeFileSync(filePath, "");
const languageOptions = { parser, parserOptions: { projectService: true, tsconfigRootDir: cwd } };
const eslint = new ESLint({
  cwd,
  stats: true,
  overrideConfigFile: true,
  overrideConfig: { files: ["**/*.ts"], plugins: { watertight }, languageOptions, rules: presetRules("strict") },
});

let edits = 0;

/** Each call lints a new version of the file, so that nothing is served from a cache. */
async function ruleTime(code: string): Promise<number> {
  const [result] = await eslint.lintText(`${PRELUDE}${code}\n// edit ${edits++}`, { filePath });
  const failure = result?.messages.find(({ fatal, messageId }) => fatal ?? messageId === "overBudget");
  if (failure) throw new Error(failure.message);
  return Object.values(result?.stats?.times.passes[0]?.rules ?? {}).reduce((sum, { total }) => sum + total, 0);
}

async function typicalTime(code: string): Promise<number> {
  const times = [];
  for (let round = 0; round < 5; round++) times.push(await ruleTime(code));
  return median(times);
}

async function printHeapOverEdits(): Promise<void> {
  const edited = `${withDescriptor("work();")}\nexport const item = html\`<\${Item} idd=\${1} />\`;`;
  for (let edit = 1; edit <= 500; edit++) {
    await ruleTime(edited);
    if (edit !== 50 && edit % 250 !== 0) continue;
    globalThis.gc?.();
    console.log(`heap after ${edit} edits: ${(process.memoryUsage().heapUsed / 2 ** 20).toFixed(0)} MB`);
  }
}

/** Words on the command line choose the shapes whose names hold them. */
const words = process.argv.slice(2);
if (words.length === 0) await printHeapOverEdits();

for (const [name, [count, generate]] of Object.entries(shapes)) {
  if (words.length > 0 && !words.some((word) => name.includes(word))) continue;
  print(name, count, await typicalTime(generate(count * 10)), await typicalTime(generate(count)));
}

function print(name: string, count: number, large: number, small: number): void {
  const sizes = `${count} → ${count * 10}`.padEnd(12);
  console.log(
    `${name.padEnd(30)}${sizes}${small.toFixed(0).padStart(5)} ms → ${large.toFixed(0).padStart(5)} ms  ×${(large / small).toFixed(1)}`,
  );
}

/** Each file has a leak, so the project is searched for the users of its class. Those form rings of twenty. */
async function timeOfProject(count: number, compiler: CompilerChoice): Promise<number> {
  const folder = emptyProject("corpus", "growth", "project");
  fs.writeFileSync(path.join(folder, "package.json"), "{}");
  for (let i = 0; i < count; i++) {
    const next = i % 20 === 19 ? i - 19 : i + 1;
    const code = `import { Owner${next} } from "./owner${next}";
      export class Owner${i} {
        constructor() { window.addEventListener("a", () => new Owner${next}().dispose()); }
        dispose() {}
      }`;
    fs.writeFileSync(path.join(folder, `src/owner${i}.ts`), code);
  }
  const { files } = findFiles(["src"], [], folder);
  const rules = chooseRules({ preset: "correctness", rules: [], quiet: false, maxWarnings: Infinity }, files);
  const start = performance.now();
  await lint({ projects: groupByProject(files, folder), rules, compiler }, () => undefined);
  return performance.now() - start;
}

if (words.length === 0 || words.includes("files")) {
  for (const compiler of ["classic", "native"] as const) {
    const rounds: number[][] = [];
    for (let round = 0; round < 3; round++) {
      const times = [];
      for (const count of [20, 220, 2020]) times.push(await timeOfProject(count, compiler));
      rounds.push(times);
    }
    // What the smallest project takes, as for the libraries' typings, would flatter the ratio.
    const [fixed = 0, small = 0, large = 0] = [0, 1, 2].map((size) => median(rounds.map((times) => times[size] ?? 0)));
    print(`files with leaks, ${compiler}`, 200, large - fixed, small - fixed);
  }
}
