import fs from "node:fs";
import { expect, it } from "vitest";
import { lintFiles } from "./support/lint.ts";
import { compileErrors } from "./support/program.ts";

const read = (name) => fs.readFileSync(new URL(`../${name}`, import.meta.url), "utf8");
const names = fs.readdirSync(new URL("../examples/src", import.meta.url));
const files = Object.fromEntries(names.map((name) => [name, read(`examples/src/${name}`)]));
const headline = [
  "no-leaked-listener",
  "no-unclosed-resource",
  "require-literal-jsx",
  "no-nested-jsx",
  "no-unknown-props",
  "quote-keyword-fields",
];
const rules = Object.fromEntries([...headline, "valid-jsx-string"].map((rule) => [rule, true]));

it("the examples compile, and each headline rule finds a fault in them", () => {
  expect(compileErrors(files)).toEqual([]);
  const reporting = Object.values(lintFiles(files, rules)).flatMap((messages) => messages.map(({ ruleId }) => ruleId));
  expect(reporting).toEqual(expect.arrayContaining(headline.map((rule) => `watertight/${rule}`)));
});
