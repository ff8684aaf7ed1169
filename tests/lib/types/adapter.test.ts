// What holds with typescript-eslint's real adapter is among the slow tests.
import parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import path from "node:path";
import { expect, it } from "vitest";
import watertight from "../../../index.ts";
import { isAdapted } from "../../../lib/types/programs/contents.ts";
import { createProgram, projectRoot } from "../../support/program.ts";

const files = {
  "maker.ts": "export interface Maker { connect(): { send(): void; [Symbol.dispose](): void } }",
  "file.ts": `import type { Maker } from "./maker";
    export function greet(maker: Maker) {
      const link = maker.connect();
      link.send();
    }`,
};

function rulesReportingWith(program) {
  const config = {
    files: ["*.ts"],
    plugins: { watertight },
    languageOptions: { parser, parserOptions: { programs: [program] } },
    rules: watertight.configs.correctness.rules,
  };
  const messages = new Linter({ cwd: projectRoot }).verify(files["file.ts"], config, path.join(projectRoot, "file.ts"));
  return messages.map(({ ruleId }) => ruleId);
}

const adapted = () => ({ __proto__: createProgram(files) });

it("leaves every question to an adapter that is built in another way", () => {
  const program = adapted();
  expect(isAdapted(program)).toBe(true);
  expect(rulesReportingWith(program)).toEqual(["watertight/no-unclosed-resource"]);
});

it("does so too where the compiler behind it has another API", () => {
  const program = adapted();
  const [typeKey, nodeKey] = [Symbol("native"), Symbol("nativeNode")];
  const type = program.getTypeChecker().getStringType();
  let uses = 0;
  const project = new Proxy({}, { get: () => void uses++ });
  type[typeKey] = { objectRegistry: { project } };
  type.getNonNullableType = () => type;
  program.getSourceFile(program.getRootFileNames()[0])[nodeKey] = {};
  expect(rulesReportingWith(program)).toEqual(["watertight/no-unclosed-resource"]);
  expect(uses).toBeGreaterThan(0);
});
