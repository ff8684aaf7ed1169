import parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import path from "node:path";
import { expect, it } from "vitest";
import { semanticsOf } from "../../../lib/types/semantics.ts";
import { createProgram, projectRoot } from "../../support/program.ts";

const code = 'export const size = ["a"].length;';

/** What a rule learns about `size` when the parser is given `programs`. */
function sizeUnder(programs) {
  let learnt;
  const create = (context) => ({
    VariableDeclarator(node) {
      const { checker, typed, tsNodeOf } = semanticsOf(context);
      learnt = { typed, type: checker.typeToString(checker.getTypeAtLocation(tsNodeOf(node.id))) };
    },
  });
  const config = {
    files: ["*.ts"],
    plugins: { test: { rules: { probe: { create } } } },
    languageOptions: { parser, parserOptions: { programs } },
    rules: { "test/probe": "error" },
  };
  new Linter({ cwd: projectRoot }).verify(code, config, path.join(projectRoot, "file.ts"));
  return learnt;
}

it("takes the parser's program", () => {
  expect(sizeUnder([createProgram({ "file.ts": code })])).toEqual({ typed: true, type: "number" });
});

it("builds a program where the parser has none, or one of the file alone", () => {
  expect(sizeUnder(undefined)).toEqual({ typed: false, type: "number" });
  const alone = createProgram({ "file.ts": code }, { noLib: true, lib: undefined, types: [], jsx: "preserve" });
  expect(sizeUnder([alone])).toEqual({ typed: false, type: "number" });
});
