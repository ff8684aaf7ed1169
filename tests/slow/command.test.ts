import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { emptyProject, KEYWORD, LEAK, projectWith, QUOTED, reports, repository, tools } from "./support/project.ts";
import { recipe } from "./support/recipe.ts";

it("gives the same reports and fixes on threads", async () => {
  const project = projectWith({ "a.ts": LEAK, "b.ts": KEYWORD, "c.js": KEYWORD, "d.ts": LEAK });
  const alone = await reports(project, "npx watertight");
  expect(alone).toHaveLength(4);
  expect(await reports(project, "npx watertight --concurrency 3")).toEqual(alone);
  expect(await project.attempt("npx watertight --concurrency 2 --fix")).toMatchObject({ status: 1, stderr: "" });
  expect([project.read("b.ts"), project.read("c.js")]).toEqual([QUOTED, QUOTED]);
});

it("writes SARIF", async () => {
  const project = projectWith({ "a.ts": LEAK });
  expect(await project.attempt(recipe("SARIF", "docs/cli").commands)).toMatchObject({ status: 1, stderr: "" });
  const ruleId = "watertight/no-unclosed-resource";
  expect(JSON.parse(project.read("watertight.sarif"))).toMatchObject({
    version: "2.1.0",
    runs: [{ tool: { driver: { rules: [{ id: ruleId }] } }, results: [{ ruleId, level: "error" }] }],
  });
});

it("is quiet when its reader leaves early", async () => {
  const project = projectWith({ "a.js": "f({ class: 1 });\n".repeat(2000) });
  expect(await project.attempt("npx watertight | head -c 1")).toMatchObject({ stderr: "" });
});

it("loses nothing to a Ctrl-C during --fix", async () => {
  const names = Array.from({ length: 400 }, (_, index) => `${index}.js`);
  const project = projectWith(Object.fromEntries(names.map((name) => [`src/${name}`, KEYWORD])));
  const command = spawn(project.path("node_modules/.bin/watertight"), ["--fix"], {
    cwd: project.root,
    stdio: "ignore",
  });
  const watcher = fs.watch(project.path("src")).once("change", () => command.kill("SIGINT"));
  const [, signal] = await once(command, "exit");
  watcher.close();

  expect(signal).toBe("SIGINT");
  expect(fs.readdirSync(project.path("src")).sort()).toEqual(names.sort());
  expect(new Set(names.map((name) => project.read(`src/${name}`)))).toEqual(new Set([KEYWORD, QUOTED]));
});

it("checks a very long chain, and names a file that is nested too deeply for any stack", async () => {
  const project = projectWith({
    "a.ts": `${LEAK}export const all = (a: boolean) => a${" &&\na".repeat(1000)};`,
    "b.js": "[\n".repeat(1e5) + "]\n".repeat(1e5),
  });
  expect(await reports(project, "npx watertight")).toEqual([
    "a.ts no-unclosed-resource",
    expect.stringMatching(/^b\.js .*nested too deeply/),
  ]);
});

it("follows a chain of thousands of imports on the old compiler", async () => {
  const links = Array.from({ length: 3000 }, (_, index) => [`chain/${index}.ts`, `import "./${index + 1}";`]);
  const project = projectWith({
    ...Object.fromEntries(links),
    "chain/3000.ts": "export {};",
    "a.ts": `import "./chain/0";\n${LEAK}`,
  });
  expect(await reports(project, "npx watertight --compiler classic a.ts")).toEqual(["a.ts no-unclosed-resource"]);
});

// The options are those of util-linux's `script`, which gives a command a real terminal.
it.runIf(process.platform === "linux")("shows code frames on a terminal, and says what it passed over", async () => {
  const project = projectWith({
    ".eslintignore": "old.ts",
    "old.ts": LEAK,
    "a.ts": LEAK,
    "dist/b.js": KEYWORD,
    "script.cjs": 'require("node:fs").mkdirSync("out", 0755);',
    "flow.js": "// @flow\nexport function f(name: ?string): %checks { return !name; }",
  });
  const { status, output } = await project.attempt("script -qec node_modules/.bin/watertight /dev/null");
  expect(status).toBe(1);
  expect(output).toMatch(/2 │ await host\.fs\.open.*\s+│ +\^+ opened here/);
  expect(output).toMatch(/error flow\.js.*\s+.*Flow/);
  expect(output).toMatch(/Not checked: `dist\/b\.js`[^]*Checked 3 files: 2 errors\./);
  expect(output).not.toMatch(/old\.ts|script\.cjs|ESLintIgnoreWarning/);
});

describe("npm start", () => {
  /** The repository's scripts over the packed build, with other files for the test's purpose. */
  function cloneWith(files) {
    const read = (name) => fs.readFileSync(path.join(repository, name));
    const clone = emptyProject({
      "package.json": read("package.json"),
      "scripts/start.js": read("scripts/start.js"),
      ...files,
    });
    fs.symlinkSync(path.join(tools, "node_modules/eslint-plugin-watertight/dist"), clone.path("dist"));
    return clone;
  }

  it("passes on the example's faults, and fails if it cannot lint them", async () => {
    const clone = cloneWith({ "examples/a.js": 'import { html } from "htm/preact";\nhtml`<p><br></p>`;' });
    expect(await clone.attempt("npm start")).toMatchObject({ status: 0, stdout: expect.stringContaining("1 error") });
    clone.write({ "examples/tsconfig.json": "{" });
    expect((await clone.attempt("npm start")).status).toBe(2);
  });

  it("takes paths from where it is called, and gives the command's exit code", async () => {
    const clone = cloneWith({ "mine/src/a.ts": KEYWORD });
    expect((await clone.attempt("cd mine && npm start -- src --max-warnings 0")).status).toBe(1);
  });
});

it.each(["SIGINT", "SIGKILL"])("leaves no compiler running after %s", async (signal) => {
  const project = projectWith(Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`${index}.ts`, LEAK])));
  const command = spawn(process.execPath, ["node_modules/.bin/watertight", "--compiler", "native"], {
    cwd: project.root,
    stdio: "ignore",
  });
  const compilers = async () => (await project.attempt(`pgrep -f "[t]sc --api --cwd ${project.root}"`)).stdout;
  await expect.poll(compilers, { timeout: 60_000 }).not.toBe("");
  command.kill(signal);
  expect((await once(command, "exit"))[1]).toBe(signal);
  await expect.poll(compilers, { timeout: 60_000 }).toBe("");
});

it("loads ESLint only for a file with a report", async () => {
  const project = projectWith({
    "a.ts": QUOTED,
    "b.ts": KEYWORD,
    "probe.cjs": `process.on("exit", () => console.error(Object.keys(require.cache).join("\\n")));`,
  });
  const loaded = async (file) =>
    (await project.attempt(`node -r ./probe.cjs node_modules/.bin/watertight ${file}`)).stderr;
  expect(await loaded("a.ts")).not.toContain("/node_modules/eslint/lib/");
  expect(await loaded("b.ts")).toContain("/node_modules/eslint/lib/");
});
