import parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import { format, getFileInfo, resolveConfig } from "prettier";
import { describe, expect, it } from "vitest";
import watertight from "../../../index.ts";
import { folderWith } from "../../support/folder.ts";
import { applyEdits } from "../../support/lint.ts";

const LITERAL = "export const node = { class: 1 };";

function reportIn(folder, name, code) {
  const config = {
    files: ["**/*.{js,ts}"],
    languageOptions: { parser },
    plugins: { watertight },
    rules: { "watertight/quote-keyword-fields": 2 },
  };
  const messages = new Linter({ cwd: folder.root }).verify(code, config, folder.path(name));
  expect(messages).toHaveLength(1);
  return messages[0];
}

/** Asserts that the edit is automatic just where the real Prettier keeps its quotes. */
async function expectAgreement(files, name, code) {
  const folder = folderWith(files);
  const filepath = folder.path(name);
  const { fix, suggestions } = reportIn(folder, name, code);
  const quoted = applyEdits(code, [fix ?? suggestions[0].fix]);
  const { ignored } = await getFileInfo(filepath, { ignorePath: folder.path(".prettierignore") });
  const formatted = ignored ? quoted : await format(quoted, { ...(await resolveConfig(filepath)), filepath });
  expect(fix !== undefined).toBe(/["'](?:class|new)["']/.test(formatted));
}

describe.each(["as-needed", "consistent", "preserve"])("with quoteProps: %s", (quoteProps) => {
  const everywhere = [
    LITERAL,
    'export const node = { class: 1, "a-b": 2 };',
    'export const node = { class: 1, "a": 2, ["a-b"]: 3 };',
    'export const node = { class: 1, "1": 2 };',
    "export const read = ({ class: name }) => name;",
    "export const read = (node) => node.class;",
    "export class Node { class = 1; }",
    'export class Node { class() {} "size" = 1; }',
    "// prettier-ignore\nexport const node = { class: 1 };",
  ];
  const typed = [
    "export interface Node { class: 1 }",
    'export type Node = { class: 1; "a-b": 2 };',
    "export interface Node { new?(): void }",
    "export enum Kind { class }",
    'export enum Kind { class, "a-b" }',
    "export abstract class Node { abstract class: 1 }",
  ];
  it.each([...everywhere.map((code) => ["a.js", code]), ...[...everywhere, ...typed].map((code) => ["a.ts", code])])(
    "%s: %s",
    (name, code) => expectAgreement({ ".prettierrc": { quoteProps } }, name, code),
  );
});

const PRESERVE = { quoteProps: "preserve" };
const overriding = (override) => ({ ".prettierrc": { overrides: [{ ...override, options: PRESERVE }] } });

it.each([
  { ".prettierrc": "" },
  { ".prettierrc": "quoteProps: preserve" },
  { ".prettierrc.json5": "// Ours.\n{ quoteProps: 'preserve', }" },
  { ".prettierrc.toml": 'quoteProps = "preserve"' },
  { ".prettierrc.toml": '[[overrides]]\nfiles = ["*.js"]\n[overrides.options]\nquoteProps = "preserve"' },
  { ".prettierrc.toml": '[[overrides]]\nfiles = "*.css"\n[overrides.options]\nquoteProps = "preserve"' },
  { "package.json": { prettier: PRESERVE }, ".prettierrc": {} },
  { "package.yaml": "prettier:\n  quoteProps: preserve" },
  { "src/package.json": { name: "inner" }, ".prettierrc": PRESERVE },
  { "src/.prettierrc": {}, ".prettierrc": PRESERVE },
  {
    "prettier.config.mjs": 'import base from "./base.cjs"; export default { ...base };',
    "base.cjs": `module.exports = ${JSON.stringify(PRESERVE)};`,
  },
  {
    "package.json": { prettier: "house-style" },
    "node_modules/house-style/index.js": `module.exports = ${JSON.stringify(PRESERVE)};`,
  },
  overriding({ files: "*.js" }),
  overriding({ files: ["lib/**", "*.ts"] }),
  overriding({ files: "src/*.{js,ts}" }),
  overriding({ files: "*.js", excludeFiles: "a.js" }),
  { ".prettierrc": {}, ".prettierignore": "src" },
  { ".prettierrc": { requirePragma: true } },
  { "package.json": { devDependencies: { prettier: "3" } }, "src/package.json": { name: "inner" } },
])("reads %j as Prettier does", (files) => expectAgreement(files, "src/a.js", LITERAL));

it("fixes where the project has no Prettier", () => {
  expect(reportIn(folderWith({ "package.json": { name: "app" } }), "a.js", LITERAL).fix).toBeDefined();
});

it("names the setting, and follows a change of it", () => {
  const folder = folderWith({ ".prettierrc": {} });
  expect(reportIn(folder, "a.js", LITERAL).message).toMatch(/`quoteProps` to "preserve": with "as-needed"/);
  folder.write({ ".prettierrc": PRESERVE });
  expect(reportIn(folder, "a.js", LITERAL).fix).toBeDefined();
});

it.each([
  [{ ".prettierrc": "{ a: [" }, false],
  [{ ".prettierrc": '"not-installed"' }, false],
  [{ ".prettierrc": '"./.prettierrc"' }, false],
  [{ ".prettierrc/inner": "" }, false],
  [{ ".prettierrc": { overrides: [null, { files: [1, ""], options: 2 }], quoteProps: 3 } }, false],
  [{ "prettier.config.js": "throw new Error();" }, false],
  [{ "prettier.config.js": 'import "not-installed"; export default { quoteProps: "preserve" };' }, true],
  [{ "package.json": "{" }, true],
])("goes on past the broken %j", (files, isFixed) => {
  expect(reportIn(folderWith(files), "a.js", LITERAL).fix !== undefined).toBe(isFixed);
});
