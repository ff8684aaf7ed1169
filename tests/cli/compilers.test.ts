// The command's two compilers give the same reports and edits, and the second takes over where the first fails.
import childProcess from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import path from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { ts } from "../../lib/types/compiler.ts";
import { Channel } from "../../lib/types/native/channel.ts";
import { checkerOf } from "../../lib/types/native/checker.ts";
import { NativeSignature, NativeSymbol, NativeType } from "../../lib/types/native/objects.ts";
import { walk } from "../../lib/types/syntax/nodes.ts";
import { rules } from "../../rules/index.ts";
import { KEYWORD, LEAK, projectOf, reports, watertight } from "./command.ts";

const repository = path.join(import.meta.dirname, "../..");

function spyOn(owner, method) {
  const spy = vi.spyOn(owner, method);
  syncBuiltinESMExports();
  onTestFinished(() => (spy.mockRestore(), syncBuiltinESMExports()));
  return spy;
}

function killAtRequest(fatal) {
  const spawn = spyOn(childProcess, "spawn");
  const { post } = Channel.prototype;
  let requests = 0;
  spyOn(Channel.prototype, "post").mockImplementation(function (...args) {
    if (++requests === fatal) spawn.mock.results[0].value.kill("SIGKILL");
    return post.apply(this, args);
  });
}

/** Checks that both compilers say the same, and returns the rules that reported. */
async function agreedIn(folder, ...args) {
  const run = (compiler) =>
    watertight(
      folder,
      "--preset",
      "strict",
      "--rule",
      "no-suspected-leak",
      "-f",
      "json",
      "--compiler",
      compiler,
      ...args,
    );
  const [classic, native] = [await run("classic"), await run("native")];
  expect(native.stderr).toBe(classic.stderr);
  expect(JSON.parse(native.stdout)).toEqual(JSON.parse(classic.stdout));
  return JSON.parse(native.stdout).flatMap(({ messages }) =>
    messages.map(({ ruleId }) => ruleId?.replace("watertight/", "")),
  );
}

const OPENER = "export declare function connect(): { send(): void; [Symbol.dispose](): void };\n";
const using = (module) => `import { connect } from "${module}";\nexport function greet() {\n  connect().send();\n}\n`;

const many = (count, fileAt) => Object.fromEntries(Array.from({ length: count }, (_, index) => fileAt(index)));
const MANY_LEAKS = {
  "tsconfig.json": { compilerOptions: { lib: ["esnext"] } },
  "link.ts": OPENER,
  ...many(25, (index) => [`${index}.ts`, using("./link")]),
};

describe("both compilers agree", () => {
  it("on each example in the rules' pages", async () => {
    const examples = Object.keys(rules).flatMap((rule) => {
      const page = fs.readFileSync(path.join(repository, `docs/rules/${rule}.md`), "utf8");
      const fences = [...page.matchAll(/^```(\w+) (?:in)?correct.*\n([^]*?)^```$/gm)];
      return fences.map(([, language, code], index) => [`${rule}-${index}.${language}`, `${code}export {};`]);
    });
    const compilerOptions = { jsx: "react-jsx", allowJs: true, types: ["node"], lib: ["esnext", "dom"] };
    const folder = projectOf({ ...Object.fromEntries(examples), "tsconfig.json": { compilerOptions } });
    fs.symlinkSync(path.join(repository, "node_modules"), folder.path("node_modules"), "junction");
    expect(new Set(await agreedIn(folder)).size).toBeGreaterThan(20);
  });

  it("on the examples of the repository", async () => {
    expect((await agreedIn({ root: path.join(repository, "examples") })).length).toBeGreaterThan(3);
  });

  it.each([
    ["baseUrl", { baseUrl: "lib", ignoreDeprecations: "6.0" }, "link"],
    ["paths", { paths: { "@/*": ["./lib/*"] } }, "@/link"],
    ["Node's old resolution", { module: "commonjs", moduleResolution: "node", ignoreDeprecations: "6.0" }, "pkg/deep"],
    ["an old target", { target: "es5", ignoreDeprecations: "6.0" }, "./lib/link"],
    ["a component", {}, "./lib/link.vue"],
  ])("with %s", async (_, options, module) => {
    const folder = projectOf({
      "tsconfig.json": { compilerOptions: { lib: ["esnext"], ...options } },
      "lib/link.ts": OPENER,
      "lib/link.vue": `<template><p>é</p></template>\n<script lang="ts">\n${OPENER}</script>\n`,
      "node_modules/pkg/package.json": { exports: {} },
      "node_modules/pkg/deep.d.ts": OPENER,
      "a.ts": `// 🌊 é\n${using(module)}`,
    });
    expect(await agreedIn(folder, "a.ts")).toEqual(["no-unclosed-resource"]);
  });

  it("on the order of a union's members in a message", async () => {
    const folder = projectOf({
      "tsconfig.json": { compilerOptions: { strict: true } },
      "a.ts": `import { html } from "htm/preact";
        declare function Tag(props: { size: "small" | "large" }): null;
        export const tag = html\`<\${Tag} size="huge" />\`;`,
    });
    fs.symlinkSync(path.join(repository, "node_modules"), folder.path("node_modules"), "junction");
    expect(await agreedIn(folder)).toEqual(["no-mistyped-props"]);
  });

  it("on a component that has typings, to which its imports lead", async () => {
    const folder = projectOf({
      "tsconfig.json": { compilerOptions: { lib: ["esnext"] } },
      "link.ts": OPENER,
      "Card.svelte": `<script module lang="ts">\n${using("./link")}</script>\n`,
      "Card.svelte.d.ts": OPENER,
      "a.ts": using("./Card.svelte"),
    });
    expect(await agreedIn(folder)).toEqual(["no-unclosed-resource", "no-unclosed-resource"]);
  });

  it("on syntax errors, and on files that are not plain UTF-8, among many", async () => {
    const leak = using("./link");
    const broken = [
      "f()++;",
      "f<>();",
      "let a: function(): void;",
      "a ?? b || c, 0755;",
      "class A extends B, C {}",
      '"\\8";',
      "a?.b`c`;",
      "<a>b</a>;",
    ];
    const folder = projectOf({
      "tsconfig.json": { compilerOptions: { lib: ["esnext"] } },
      "link.ts": OPENER,
      ...many(20, (index) => [`${index}.ts`, broken[index] ?? ""]),
      "bom.ts": `\uFEFF${leak}`,
      "crlf.ts": `// 🌊\n${leak}`.replaceAll("\n", "\r\n"),
      "shebang.ts": `#!/usr/bin/env node\n${leak}`,
    });
    fs.writeFileSync(folder.path("wide.ts"), `\uFEFF// é\n${leak}`, "utf16le");
    fs.writeFileSync(folder.path("legacy.ts"), `// éé\xe2\x82\n${leak}`, "latin1");
    const found = await agreedIn(folder);
    expect(found.filter((rule) => rule === "no-unclosed-resource")).toHaveLength(5);
    expect(found.filter((rule) => rule === undefined)).toHaveLength(broken.length);
  });

  it("on a project of many files, whose trees the native compiler gives", async () => {
    const folder = projectOf({ ...MANY_LEAKS, "broken.ts": "export const a = b.c(;" });
    expect((await agreedIn(folder)).filter(Boolean)).toHaveLength(25);
  });

  it("on many files, of which later ones have other settings than the first", async () => {
    const folder = projectOf({
      ...MANY_LEAKS,
      "waived/.watertightrc.json": { ignoreResources: ["connect"] },
      "waived/a.ts": using("../link"),
    });
    expect(await agreedIn(folder)).toHaveLength(25);
  });

  it("on a referenced project that is not built", async () => {
    const compilerOptions = { lib: ["esnext"], composite: true, outDir: "out" };
    const folder = projectOf({
      "lib/tsconfig.json": { compilerOptions },
      "lib/link.ts": OPENER,
      "app/tsconfig.json": { compilerOptions, references: [{ path: "../lib" }] },
      "app/a.ts": using("../lib/link"),
    });
    expect(await agreedIn(folder, "app")).toEqual(["no-unclosed-resource"]);
  });

  it("on types in JSDoc, and on imports that are missing", async () => {
    const folder = projectOf({
      "tsconfig.json": { compilerOptions: { lib: ["esnext"], allowJs: true } },
      "a.js": `import gone from "gone";
/** @callback Opener
 * @returns {Disposable} */
/** @param {Opener} createLink */
export function greet(createLink) {
  createLink(gone);
}
`,
    });
    expect(await agreedIn(folder)).toEqual(["no-unclosed-resource"]);
  });
});

it("has every member of the old compiler's objects that the rules use", () => {
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(
    path.join(repository, "tsconfig.build.json"),
    {},
    ts.sys,
  );
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const session = { type() {} };
  const type = new NativeType(session, {}, 0);
  const standIns = {
    TypeChecker: checkerOf(session),
    Symbol: new NativeSymbol(session, { name: "" }),
    Signature: new NativeSignature(session, {}),
  };
  const used = new Set();
  for (const file of program.getSourceFiles().filter(({ fileName }) => fileNames.includes(fileName))) {
    walk(file, (node) => {
      const isDestructured = ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent);
      const member = isDestructured
        ? checker.getTypeAtLocation(node.parent).getProperty((node.propertyName ?? node.name).getText())
        : ts.isPropertyAccessExpression(node) && checker.getSymbolAtLocation(node.name);
      const owner = member?.declarations?.find((each) => each.getSourceFile().fileName.endsWith("/typescript.d.ts"))
        ?.parent.name?.text;
      if (owner in standIns || /^(?!JSDoc)\w*Type$|^Type(Reference|Parameter)$/.test(owner))
        used.add(`${owner}.${member.name}`);
      return true;
    });
  }
  const isMissing = ([owner, name]) => !(name in (standIns[owner] ?? type));
  expect(used.size).toBeGreaterThan(50);
  expect([...used].filter((each) => isMissing(each.split(".")))).toEqual([]);
});

describe("the native compiler", () => {
  const FILES = { "a.js": LEAK, "b.js": KEYWORD };
  const BOTH = ["a.js:3 no-unclosed-resource", "b.js:1 quote-keyword-fields"];
  const NOTE =
    /^watertight: The native compiler could not be used, so TypeScript [\d.]+ went on, which is slower\. (.+)\.\n$/;

  it("is taken unless much is to be fixed, and its process is gone afterwards", async () => {
    const spawn = spyOn(childProcess, "spawn");
    const folder = projectOf({ ...FILES, "long.js": `// ${"a".repeat(200_000)}\n` });
    await watertight(folder, "--fix-dry-run");
    expect(spawn).not.toHaveBeenCalled();
    expect(await reports(folder)).toEqual(BOTH);
    const [{ value: child }] = spawn.mock.results;
    child.ref();
    if (child.signalCode === null) await once(child, "exit");
    expect(() => process.kill(child.pid, 0)).toThrow("ESRCH");
  });

  it("is not started where no file has anything that a rule could report", async () => {
    const spawn = spyOn(childProcess, "spawn");
    const folder = projectOf({
      "index.ts": 'export * from "./a.js";\nexport type { A } from "./types";\n',
      "types.ts": "export interface A { size: number }\n",
      "a.js": LEAK,
    });
    expect(await watertight(folder, "index.ts", "types.ts")).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(spawn).not.toHaveBeenCalled();
  });

  it("is passed over, with no note, for a component that has a module of its name", async () => {
    const folder = projectOf({ "Card.svelte": `<script module>${LEAK}</script>`, "Card.svelte.ts": "export {};" });
    expect(await watertight(folder)).toMatchObject({ status: 1, stderr: "" });
    expect((await watertight(folder, "--compiler", "native")).stderr).toMatch(NOTE);
  });

  it("is asked about many variables in as few requests as about one", async () => {
    const post = spyOn(Channel.prototype, "post");
    const requestsFor = async (count) => {
      const each = (index) =>
        `export function greet${index}(maker: Maker) { const link = maker.connect(); return link; }`;
      const code = Array.from({ length: count }, (_, index) => each(index)).join("\n");
      const folder = projectOf({ "a.ts": `interface Maker { connect(): { close(): void } }\n${code}` });
      post.mockClear();
      expect(await reports(folder)).toEqual([]);
      return post.mock.calls.length;
    };
    expect(await requestsFor(50)).toBeLessThan((await requestsFor(2)) + 10);
  });

  it("is asked about all the method calls of a file at once", async () => {
    const post = spyOn(Channel.prototype, "post");
    const requestsFor = async (count) => {
      const calls = Array.from({ length: count }, (_, index) => `const a${index} = text.slice(${index});`);
      const folder = projectOf({ "a.ts": `export function cut(text: string) {\n${calls.join("\n")}\n}\n` });
      post.mockClear();
      expect(await reports(folder)).toEqual([]);
      return post.mock.calls.length;
    };
    expect(await requestsFor(1)).toBeGreaterThan(0);
    expect(await requestsFor(100)).toBe(await requestsFor(1));
  });

  it("is asked about many files in fewer batches than there are files", async () => {
    const post = spyOn(Channel.prototype, "post");
    const code = `interface Maker { connect(): { send(): void } }
      export function greet(maker: Maker) { const link = maker.connect(); return link; }`;
    expect(await reports(projectOf(many(60, (index) => [`${index}.ts`, code])))).toEqual([]);
    const questions = post.mock.calls.filter(([method]) => !/^get(SourceFile|SymbolsAtPositions)$/.test(method));
    expect(questions.length).toBeLessThan(60);
  });

  it("gives way where it dies among the questions about many files", async () => {
    killAtRequest(30);
    const { stdout, stderr } = await watertight(projectOf(MANY_LEAKS));
    expect(stderr).toMatch(NOTE);
    expect(stdout).toContain("25 errors");
  });

  it("gives way where it cannot be started", async () => {
    const { spawn } = childProcess;
    spyOn(childProcess, "spawn").mockImplementation((binary, ...rest) => spawn(`${binary}-gone`, ...rest));
    const folder = projectOf(FILES);
    expect(await reports(folder)).toEqual(BOTH);
    expect(NOTE.exec((await watertight(folder)).stderr)?.[1]).toContain("could not be started");
  });

  it.each([2, 5, 12, 20])("gives way where it dies at request %i, and each file is fixed once", async (fatal) => {
    killAtRequest(fatal);
    const [folder, model] = [projectOf(FILES), projectOf(FILES)];
    expect(await watertight(folder, "--fix")).toEqual({ status: 0, stdout: "", stderr: expect.stringMatching(NOTE) });
    await watertight(model, "--fix", "--compiler", "classic");
    expect(Object.keys(FILES).map(folder.read)).toEqual(Object.keys(FILES).map(model.read));
  });

  it("gives way on a tsconfig that it cannot follow", async () => {
    const folder = projectOf({
      ...FILES,
      "tsconfig.json": { compilerOptions: { moduleResolution: "classic", allowJs: true } },
    });
    expect(await reports(folder)).toEqual(BOTH);
    expect(NOTE.exec((await watertight(folder)).stderr)?.[1]).toBe("It has no classic module resolution");
  });
});
