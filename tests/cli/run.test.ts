import { describe, expect, it } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { BOM, folderWith } from "../support/folder.ts";
import { KEYWORD, LEAK, projectOf, QUOTED, reports, watertight } from "./command.ts";

describe("exit codes", () => {
  it("is 0 and silent for clean code", async () => {
    expect(await watertight(projectOf({ "a.ts": QUOTED }))).toEqual({ status: 0, stdout: "", stderr: "" });
  });

  it("is 1 for errors, which it prints", async () => {
    const folder = projectOf({ "a.js": LEAK });
    const { status, stdout, stderr } = await watertight(folder);
    expect({ status, stderr }).toEqual({ status: 1, stderr: "" });
    expect(stdout).toContain(folder.path("a.js"));
    expect(stdout).toMatch(/3:\d+ .*`file` is not closed.*watertight\/no-unclosed-resource/);
  });

  it("is 1 for a syntax error, and checks the other files", async () => {
    const folder = projectOf({ "a.ts": "const = 1;", "b.ts": KEYWORD });
    expect((await watertight(folder)).status).toBe(1);
    expect(await reports(folder)).toEqual([
      expect.stringContaining("a.ts:1 Parsing error"),
      "b.ts:1 quote-keyword-fields",
    ]);
  });

  it("is 1 for warnings only beyond --max-warnings", async () => {
    const folder = projectOf({ "a.ts": KEYWORD });
    expect((await watertight(folder)).status).toBe(0);
    expect((await watertight(folder, "--max-warnings", "1")).status).toBe(0);
    expect(await watertight(folder, "--max-warnings=0")).toMatchObject({
      status: 1,
      stderr: "watertight: Too many warnings (the maximum is 0).\n",
    });
  });

  it.each([
    [["gone"], {}, "There is no file or folder `gone`."],
    [["--fixx"], {}, "Unknown option `--fixx`. Did you mean `--fix`?"],
    [["--preset"], {}, "argument missing"],
    [["--preset", "recomended"], {}, "Unknown preset `recomended`. Did you mean `recommended`?"],
    [["--preset", "none"], {}, "Add a `--rule`."],
    [["--rule", "prefer-usng"], {}, "Unknown rule `prefer-usng`. Did you mean `prefer-using`?"],
    [["--rule", "prefer-using: loud"], {}, "Cannot read --rule `prefer-using: loud`."],
    [["--rule", "prefer-using: [2"], {}, "Cannot read --rule `prefer-using: [2`."],
    [["--rule", "quote-keyword-fields: [2, { word: [] }]"], {}, 'Unexpected property "word"'],
    [["--format", "checkstyle"], {}, "or install eslint-formatter-checkstyle."],
    [["--suppressions-location", "old.json"], {}, "old.json. Create it with `--suppress-all`."],
    [["--prune-suppressions"], {}, "eslint-suppressions.json. Create it with `--suppress-all`."],
    [[], { "eslint-suppressions.json": '{\n"a.ts": }' }, "eslint-suppressions.json. Line 2, column 9"],
    [[], { "eslint-suppressions.json": [] }, "It must be an object"],
    [[], { "eslint-suppressions.json": { "a.ts": { a: { count: "1" } } } }, "`a` in `a.ts` must have a whole number"],
    [[], { "eslint-suppressions.json": Buffer.from('{"caf\xe9.ts":{}}', "latin1") }, "It is not UTF-8."],
    [[], { ".eslintignore": Buffer.from("# caf\xe9\ncaf\xe9.ts", "latin1") }, ".eslintignore. Line 2 is not UTF-8."],
    [["--max-warnings", "few"], {}, "--max-warnings takes a whole number, not `few`."],
    [["--concurrency", "0"], {}, "--concurrency takes a number above 0"],
    [[], { "tsconfig.json": '{\n"compilerOptions": {' }, "tsconfig.json:2. '}' expected."],
    [[], { "tsconfig.json": { compilerOptions: { stict: true } } }, "Did you mean 'strict'?"],
    [[], { ".watertightrc": { usng: true } }, ".watertightrc. Unknown key `usng`. Did you mean `using`?"],
  ])("is 2 with a plain message for %j %j", async (args, files, message) => {
    const { status, stdout, stderr } = await watertight(projectOf({ "a.ts": KEYWORD, ...files }), ...args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

describe("options", () => {
  it("prints help and the version", async () => {
    const folder = folderWith();
    expect(await watertight(folder, "--help")).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Usage/) });
    expect(await watertight(folder, "-v")).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
  });

  it.each([
    [[], ["a.js:3 no-unclosed-resource", "b.js:1 quote-keyword-fields"]],
    [["--preset", "correctness"], ["a.js:3 no-unclosed-resource"]],
    [["--preset", "none", "--rule", "watertight/quote-keyword-fields"], ["b.js:1 quote-keyword-fields"]],
    [["--rule", "quote-keyword-fields=off", "--rule", "no-unclosed-resource: [warn, { exceptions: false }]"], []],
    [["--rule", 'no-unclosed-resource:["error",{"exceptions":false}]'], ["b.js:1 quote-keyword-fields"]],
  ])("chooses rules by %j", async (args, expected) => {
    expect(await reports(projectOf({ "a.js": LEAK, "b.js": KEYWORD }), ...args)).toEqual(expected);
  });

  it("--quiet neither shows nor fixes warnings, but counts them against --max-warnings", async () => {
    const folder = projectOf({ "a.js": LEAK, "b.js": KEYWORD });
    expect(await reports(folder, "--quiet")).toEqual(["a.js:3 no-unclosed-resource"]);
    expect(await watertight(folder, "--quiet", "--fix")).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(folder.read("b.js")).toBe(KEYWORD);
    expect(await watertight(folder, "--quiet", "--max-warnings", "0")).toMatchObject({ status: 1, stdout: "" });
  });

  it("gives a formatter the working folder and the rules' metadata", async () => {
    const folder = projectOf({
      "src/a.ts": KEYWORD,
      "format.cjs": "module.exports = (_, { cwd, rulesMeta }) => JSON.stringify({ cwd, rulesMeta });",
    });
    expect(JSON.parse((await watertight(folder, "src", "-f", "./format.cjs")).stdout)).toEqual({
      cwd: folder.root,
      rulesMeta: { "watertight/quote-keyword-fields": expect.objectContaining({ fixable: "code" }) },
    });
  });

  it("reads the nearest settings, and no ESLint config", async () => {
    const code = "export const node = { lambda: 1 };";
    const folder = projectOf({
      "eslint.config.js": 'throw new Error("not for the command");',
      "a/a.ts": code,
      "b/b.ts": code,
      "b/.watertightrc": { keywords: ["python"] },
    });
    expect(await reports(folder)).toEqual(["b/b.ts:1 quote-keyword-fields"]);
  });
});

describe("--fix", () => {
  it("repairs over several passes, and keeps the BOM and line ends", async () => {
    const saved = (text) => BOM + text.replaceAll("\n", "\r\n");
    const folder = projectOf({ "a.js": saved(LEAK.replace("return size", "return { default: size }")) });
    expect(await watertight(folder, "--fix")).toEqual({ status: 0, stdout: "", stderr: "" });
    const fixed = folder.read("a.js");
    expect(fixed).toMatch(/^\uFEFFimport[^]*finally/);
    expect(fixed).toContain('"default": size');
    expect(fixed).not.toMatch(/[^\r]\n/);
    expect(await reports(folder)).toEqual([]);
  });

  it("writes nothing if the run fails", async () => {
    const folder = projectOf({ "a/a.ts": KEYWORD, "b/b.ts": KEYWORD, "b/.watertightrc": "{" });
    expect((await watertight(folder, "--fix")).status).toBe(2);
    expect(folder.read("a/a.ts")).toBe(KEYWORD);
  });
});

describe("ESLint comments", () => {
  it("leaves those for other rules alone", async () => {
    const code = `/* eslint-env node */
/* eslint no-var: "error", import/order: "error" */
// eslint-disable-next-line react-hooks/exhaustive-deps, no-console, watertight/prefer-using
export var a = 1;
`;
    const folder = projectOf({ "a.js": code });
    expect(await watertight(folder, "--fix")).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(folder.read("a.js")).toBe(code);
  });

  it("obeys ours, and reports a misspelt one", async () => {
    const folder = projectOf({
      "a.ts": `// eslint-disable-next-line watertight/quote-keyword-fields\n${KEYWORD}`,
      "b.ts": "// eslint-disable-next-line watertight/quote-keywords\n",
    });
    expect(await reports(folder)).toEqual(["b.ts:1 quote-keywords"]);
  });

  it("reports a stale one on request, if its rule ran", async () => {
    const off = (rules) => `// eslint-disable-next-line ${rules}\n`;
    const folder = projectOf({
      "a.ts": off("no-console, watertight/quote-keyword-fields") + QUOTED,
      "b.ts": off("watertight/quote-keyword-fields") + KEYWORD,
      "c.ts": off("no-console, watertight/prefer-using") + QUOTED,
    });
    expect(await reports(folder)).toEqual([]);
    expect(await reports(folder, "--report-unused-disable-directives", "--fix")).toEqual([
      expect.stringMatching(/^a\.ts:1 Unused eslint-disable directive: `watertight\/quote-keyword-fields`/),
    ]);
  });
});
