import { describe, expect, it, onTestFinished, vi } from "vitest";
import { settingsOf } from "../../../lib/settings/settings.ts";
import { BOM, folderWith, utf16be, utf16le } from "../../support/folder.ts";

const settingsAt = (folder, name = "src/a.ts", settings = {}) =>
  settingsOf({ filename: folder.path(name), settings, sourceCode: { ast: {} } });

const HAXE = { keywords: ["haxe"] };
const PYTHON = { keywords: ["python"] };
const JSON_TEXT = '{\n  "keywords": ["haxe"]\n}\n';
const COMMENTED = '// ours\n{ /* sets */ "keywords": ["haxe",], }';
const YAML_TEXT = "# ours\nkeywords:\n  - haxe\n";
const ESM = 'export default { keywords: ["haxe"] };';
const COMMONJS = 'module.exports = { keywords: ["haxe"] };';
const TYPESCRIPT = `import type { Settings } from "eslint-plugin-watertight";
export default { keywords: ["haxe"] } satisfies Settings;`;

describe("files as people save them", () => {
  const formats = [
    [".watertightrc", JSON_TEXT],
    [".watertightrc", COMMENTED],
    [".watertightrc", YAML_TEXT],
    [".watertightrc.json", COMMENTED],
    [".watertightrc.jsonc", COMMENTED],
    [".watertightrc.JSON", COMMENTED],
    [".watertightrc.yaml", YAML_TEXT],
    [".watertightrc.yml", YAML_TEXT],
    [".watertightrc.cjs", COMMONJS],
    ["watertight.config.js", ESM],
    ["watertight.config.js", COMMONJS],
    ["watertight.config.mjs", ESM],
    ["watertight.config.cjs", COMMONJS],
    ["watertight.config.ts", TYPESCRIPT],
    ["package.json", `{ "//": 1, "//": 2, "watertight": ${JSON_TEXT} }`],
  ];
  const savings = {
    plain: (text) => text,
    BOM: (text) => BOM + text,
    CRLF: (text) => text.replaceAll("\n", "\r\n"),
    "UTF-16LE": (text) => utf16le(BOM + text),
    "UTF-16BE": (text) => utf16be(BOM + text),
    "UTF-16LE without a BOM": utf16le,
    "UTF-16BE without a BOM": utf16be,
  };

  it.each(formats)("reads %s (%#)", (name, text) => {
    for (const [saving, save] of Object.entries(savings)) {
      expect(settingsAt(folderWith({ [name]: save(text) })), saving).toStrictEqual(HAXE);
    }
  });

  it.each(["", "\n", "// later\n", "# later\n", BOM])("takes %j for no settings", (text) => {
    expect(settingsAt(folderWith({ ".watertightrc": HAXE, "src/.watertightrc": text }))).toEqual({});
  });

  it("is not troubled by a BOM in the working folder's package.json", () => {
    const folder = folderWith({ "package.json": `${BOM}{}`, ".watertightrc": HAXE });
    const cwd = vi.spyOn(process, "cwd").mockReturnValue(folder.root);
    onTestFinished(() => cwd.mockRestore());
    expect(settingsAt(folder)).toEqual(HAXE);
  });

  it("runs a script's imports and ESM idioms", () => {
    const folder = folderWith({
      "watertight.config.mjs": `
        import { createRequire } from "node:module";
        import path from "node:path";
        import { fileURLToPath } from "node:url";
        import { keywords } from "./shared/keywords.js";
        import legacy from "./shared/legacy.cjs";
        const require = createRequire(import.meta.url);
        const __dirname = path.dirname(fileURLToPath(import.meta.url));
        const { peerDependencies } = require("./package.json");
        export default { ...legacy, keywords, react: { version: peerDependencies.react }, ignoreResources: [__dirname] };`,
      "shared/keywords.ts": 'export const keywords: string[] = ["haxe"];',
      "shared/legacy.cjs": "exports.using = true;",
      "package.json": { peerDependencies: { react: ">=17" } },
    });
    expect(settingsAt(folder)).toEqual({
      ...HAXE,
      using: true,
      react: { version: ">=17" },
      ignoreResources: [folder.root],
    });
  });
});

describe("which settings apply", () => {
  it("needs none", () => {
    expect(settingsAt(folderWith())).toEqual({});
  });

  it("takes the nearest file alone, also past a package.json", () => {
    const folder = folderWith({
      ".watertightrc": { ...HAXE, using: true },
      "packages/a/package.json": { watertight: PYTHON },
      "packages/b/package.json": { scripts: { watertight: "watertight src" } },
      "packages/c/package.json": "{ broken, and not ours",
    });
    expect(settingsAt(folder, "packages/a/src/a.ts")).toEqual(PYTHON);
    expect(settingsAt(folder, "packages/b/src/b.ts")).toEqual({ ...HAXE, using: true });
    expect(settingsAt(folder, "packages/c/c.ts")).toEqual({ ...HAXE, using: true });
  });

  it("builds on the files that `$import` names", () => {
    const folder = folderWith({
      ".watertightrc.yaml": YAML_TEXT,
      "src/.watertightrc": { $import: "../.watertightrc.yaml", ...PYTHON },
    });
    expect(settingsAt(folder)).toEqual({ keywords: ["haxe", "python"] });
  });

  it("serves a code block that a processor names after its file", () => {
    expect(settingsAt(folderWith({ ".watertightrc": HAXE, "README.md": "" }), "README.md/0.ts")).toEqual(HAXE);
  });

  it("lets ESLint's settings override the file, key by key", () => {
    const folder = folderWith({ ".watertightrc": { ...HAXE, using: true } });
    const watertight = { ...PYTHON, using: undefined };
    expect(settingsAt(folder, "a.ts", { watertight })).toEqual({ ...PYTHON, using: true });
  });

  it("gives the same object while nothing changes", () => {
    const folder = folderWith({ ".watertightrc": HAXE });
    const settings = { watertight: { using: true } };
    expect(settingsAt(folder, "a.ts")).toBe(settingsAt(folder, "src/b.ts"));
    expect(settingsAt(folder, "a.ts", settings)).toBe(settingsAt(folder, "src/b.ts", settings));
  });
});

describe("in a running process", () => {
  it.each([
    [".watertightrc", JSON_TEXT],
    ["watertight.config.mjs", ESM],
    ["watertight.config.cjs", COMMONJS],
    ["watertight.config.ts", TYPESCRIPT],
  ])("follows an edit to %s", (name, text) => {
    const folder = folderWith({ [name]: text });
    expect(settingsAt(folder)).toEqual(HAXE);
    folder.write({ [name]: text.replace("haxe", "python") });
    expect(settingsAt(folder)).toEqual(PYTHON);
  });

  it.each([
    ["watertight.config.js", 'export { default } from "./base.mjs";'],
    [".watertightrc", "$import: ./base.mjs"],
  ])("follows an edit to what %s imports", (name, text) => {
    const folder = folderWith({ [name]: text, "base.mjs": ESM });
    expect(settingsAt(folder)).toEqual(HAXE);
    folder.write({ "base.mjs": ESM.replace("haxe", "python") });
    expect(settingsAt(folder)).toEqual(PYTHON);
  });

  it("follows settings that appear, break and go", () => {
    const folder = folderWith({ "package.json": {} });
    expect(settingsAt(folder)).toEqual({});
    folder.write({ "package.json": { watertight: HAXE } });
    expect(settingsAt(folder)).toEqual(HAXE);
    folder.write({ "src/.watertightrc": PYTHON });
    expect(settingsAt(folder)).toEqual(PYTHON);
    folder.write({ "src/.watertightrc": "{" });
    expect(() => settingsAt(folder)).toThrow("Correct the JSON");
    folder.remove("src/.watertightrc");
    expect(settingsAt(folder)).toEqual(HAXE);
  });
});

describe("settings that cannot be used", () => {
  it.each([
    [".watertightrc", { keyword: [] }, "Unknown key `keyword`. Did you mean `keywords`?"],
    [".watertightrc", '{ "__proto__": {} }', "Unknown key `__proto__`."],
    [".watertightrc", "haxe", 'The settings must be an object, not "haxe".'],
    [".watertightrc", '{\n  "using": true\n  "keywords": []\n}', 'Line 3, column 3: comma expected at `"keywords"`.'],
    [".watertightrc.json", '{ "using": true', "Line 1, column 16: close brace expected at the end."],
    [".watertightrc.json", '{ "using": true,\r\n"using": false }', "Line 2, column 1: `using` is given twice."],
    [".watertightrc.yaml", "using: true\nusing: false", "Line 2, column 1: duplicated mapping key. Correct the YAML."],
    [".watertightrc.json", Buffer.from("{\n// caf\xe9\n}", "latin1"), "The file is not UTF-8: line 2 has bytes"],
    [".watertightrc.json", Buffer.from("fffe00007b0000007d000000", "hex"), "The file is UTF-32, not UTF-8."],
    [".watertightrc.json", " ".repeat(1_000_001), "The file is over the limit of 1 MB."],
    [".watertightrc.json", { $import: "./gone.json" }, "ENOENT: no such file or directory"],
    ["package.json", { watertight: { usng: true } }, "Unknown key `usng`. Did you mean `using`?"],
    ["package.json", '{ "name" "a", "watertight": {} }', "Line 1, column 10: colon expected"],
    ["watertight.config.js", "export const using = true;", "It has no default export."],
    ["watertight.config.js", "export default () => ({});", "The settings must be an object, not a function."],
    ["watertight.config.js", "export default Promise.resolve({});", "The settings must be an object, not a promise."],
    ["watertight.config.js", 'throw new Error("Not today.");', "Not today."],
    ["watertight.config.js", 'import "./gone.js";', "Cannot find module './gone.js'"],
    ["watertight.config.ts", "\nexport default { using: };", "Line 2 of watertight.config.ts: Expression expected."],
  ])("%s is refused (%#)", (name, content, reason) => {
    const folder = folderWith({ [name]: content });
    expect(() => settingsAt(folder)).toThrow(`Cannot use the watertight settings in ${folder.path(name)}. ${reason}`);
  });

  it("names the imported file that is broken", () => {
    const folder = folderWith({ ".watertightrc": "$import: base.json", "base.json": "{" });
    expect(() => settingsAt(folder)).toThrow(`in ${folder.path("base.json")}. Line 1`);
  });

  it("does not choose between two files in one folder", () => {
    const folder = folderWith({ ".watertightrc": HAXE, "package.json": { watertight: PYTHON } });
    expect(() => settingsAt(folder)).toThrow(/\.watertightrc and .*package\.json each hold .* Keep one\./);
  });

  it("checks ESLint's settings too", () => {
    expect(() => settingsAt(folderWith(), "a.ts", { watertight: { resource: [] } })).toThrow(
      "Cannot use `settings.watertight` of the ESLint config. Unknown key `resource`. Did you mean `resources`?",
    );
  });
});
