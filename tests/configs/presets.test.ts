import { ESLint } from "eslint";
import { defineConfig } from "eslint/config";
import { describe, expect, it } from "vitest";
import watertight from "../../index.ts";
import manifest from "../../package.json" with { type: "json" };
import { folderWith } from "../support/folder.ts";

const FAULT_RULES = [
  "boolean-jsx-condition",
  "no-dropped-certificate",
  "no-ineffective-cleanup",
  "no-leaked-listener",
  "no-leaked-subscription",
  "no-leaked-timer",
  "no-missing-props",
  "no-mistyped-props",
  "no-unclosed-field",
  "no-unclosed-resource",
  "no-unknown-entity",
  "no-unknown-props",
  "no-unsupported-react-feature",
  "no-use-after-close",
  "require-literal-jsx",
  "restrict-access",
  "valid-certificate-field",
  "valid-jsx-string",
  "valid-key-format",
];

const eslintWith = (presets, { cwd, name = "watertight" } = {}) =>
  new ESLint({
    cwd,
    overrideConfigFile: true,
    overrideConfig: defineConfig({
      plugins: { [name]: watertight },
      extends: presets.map((each) => `${name}/${each}`),
    }),
  });

const rulesOf = async (preset) => (await eslintWith([preset]).calculateConfigForFile("a.js")).rules ?? {};
const severitiesOf = async (preset) =>
  Object.fromEntries(Object.entries(await rulesOf(preset)).map(([id, [severity]]) => [id, severity]));
const at = (severity, names) => Object.fromEntries(names.map((name) => [`watertight/${name}`, severity]));

describe("as `extends` strings", () => {
  it("correctness holds the fault rules, as errors", async () => {
    expect(await severitiesOf("correctness")).toEqual(at(2, FAULT_RULES));
  });

  it("recommended adds two warnings, and allows JSX in callbacks and attributes", async () => {
    expect(await severitiesOf("recommended")).toEqual({
      ...at(2, FAULT_RULES),
      ...at(1, ["no-nested-jsx", "quote-keyword-fields"]),
    });
    expect((await rulesOf("recommended"))["watertight/no-nested-jsx"]).toEqual([
      1,
      { allow: ["callbacks", "attributes"] },
    ]);
  });

  it.each([
    ["recommended", false],
    ["strict", true],
  ])("%s reports methods that a keyword names: %s", async (preset, methods) => {
    expect((await rulesOf(preset))["watertight/quote-keyword-fields"][1]).toMatchObject({ methods });
  });

  it("audit adds the suspects to the fault rules, as warnings", async () => {
    expect(await severitiesOf("audit")).toEqual({ ...at(2, FAULT_RULES), ...at(1, ["no-suspected-leak"]) });
  });

  it("strict holds every other rule, as errors", async () => {
    const others = Object.keys(watertight.rules).filter((name) => name !== "no-suspected-leak");
    expect(await severitiesOf("strict")).toEqual(at(2, others));
  });

  it("typed holds no rules", async () => {
    expect(await rulesOf("typed")).toEqual({});
  });

  it.each(["watertight", "tight"])("typed gives types to TypeScript and JSX to JavaScript, as `%s`", async (name) => {
    const folder = folderWith({
      "tsconfig.json": { compilerOptions: { lib: ["esnext"], module: "preserve" } },
      "node_modules/link/index.d.ts": "export declare function connect(): Disposable & { send(): void };",
      "a.ts": 'import { connect } from "link";\nexport function f(): void { const link = connect(); link.send(); }',
      "b.jsx": "export const view = <p style={{ class: 1 }} />;",
    });
    const results = await eslintWith(["typed", "correctness", "recommended"], { cwd: folder.root, name }).lintFiles(
      ".",
    );
    expect(results.map(({ messages }) => messages.map(({ ruleId }) => ruleId))).toEqual([
      [`${name}/no-unclosed-resource`],
      [`${name}/quote-keyword-fields`],
    ]);
  });
});

it.each(["correctness", "recommended", "strict"])("%s has the same rules in .eslintrc", (preset) => {
  expect(watertight.configs[preset].rules).toEqual(watertight.configs[`flat/${preset}`][0].rules);
});

it("names itself as package.json does", () => {
  expect(watertight.meta).toEqual({ name: manifest.name, namespace: "watertight", version: manifest.version });
});

describe("as objects", () => {
  const { configs } = watertight;

  it.each([
    ["bare", [configs.recommended]],
    ["bare, copied", [{ ...configs.recommended, files: ["*.js"] }]],
    ["bare, under `extends`", defineConfig({ extends: [configs.recommended] })],
    ["flat", [configs["flat/recommended"]]],
    ["flat, spread", [...configs["flat/recommended"]]],
    ["flat, as the whole config", configs["flat/recommended"]],
    ["flat, mapped", configs["flat/recommended"].map((config) => ({ ...config, files: ["*.js"] }))],
    ["flat, joined", configs["flat/typed"].concat(configs["flat/recommended"])],
    ["flat, in defineConfig", defineConfig(configs["flat/typed"], configs["flat/recommended"])],
    ["both, beside the plugin", [{ plugins: { watertight } }, configs.correctness, configs["flat/recommended"]]],
  ])("%s", async (_, overrideConfig) => {
    const [{ messages }] = await new ESLint({ overrideConfigFile: true, overrideConfig }).lintText("f({ class: 1 });", {
      filePath: "a.js",
    });
    expect(messages).toMatchObject([{ ruleId: "watertight/quote-keyword-fields", severity: 1 }]);
  });
});

it("typed gives types to files that no tsconfig includes, through every pass of --fix", async () => {
  const script = `import { connect } from "@link";
    export function f(): object { const link = connect(); link.send(); return { class: 1 }; }`;
  const folder = folderWith({
    "tsconfig.json": {
      compilerOptions: { lib: ["esnext"], paths: { "@link": ["./src/link.d.ts"] } },
      include: ["src"],
    },
    "src/link.d.ts": "export declare function connect(): Disposable & { send(): void };",
    "scripts/a.ts": script,
    "tool.config.mts": script,
  });
  const results = await new ESLint({
    cwd: folder.root,
    fix: ({ ruleId }) => ruleId === "watertight/quote-keyword-fields",
    overrideConfigFile: true,
    overrideConfig: [...watertight.configs["flat/typed"], watertight.configs.recommended],
  }).lintFiles(["scripts", "*.mts"]);
  const found = {
    output: expect.stringContaining('"class"'),
    messages: [{ ruleId: "watertight/no-unclosed-resource" }],
  };
  expect(results).toMatchObject([found, found]);
});
