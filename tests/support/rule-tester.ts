import { RuleTester } from "@typescript-eslint/rule-tester";
import path from "node:path";
import { afterAll, describe, it } from "vitest";
import { typedParser } from "./parser.ts";
import { projectRoot } from "./program.ts";

RuleTester.afterAll = afterAll;
RuleTester.describe = describe;
RuleTester.it = it;

/**
 * Runs a rule's cases with type information, or with `typed: false` without. A case's `filename` is relative to the
 * test project. Its `files` and `compilerOptions` make up the rest of that project.
 */
export function testRule(rule, { valid = [], invalid = [] }, { filename: defaultName = "file.ts", typed = true } = {}) {
  const complete = (test) => {
    const {
      files,
      compilerOptions,
      filename = defaultName,
      ...rest
    } = typeof test === "string" ? { code: test } : test;
    const languageOptions = typed ? { parser: typedParser, parserOptions: { files, compilerOptions } } : {};
    return { filename: path.join(projectRoot, filename), languageOptions, ...rest };
  };
  new RuleTester().run(typed ? rule.name : `${rule.name} without types`, rule, {
    valid: valid.map(complete),
    invalid: invalid.map(complete),
  });
}

/** The location of the `nth` occurrence of `text` in `code`, to spread into an expected error. */
export function at(code, text, nth = 1) {
  let start = -1;
  for (let seen = 0; seen < nth; seen++) {
    start = code.indexOf(text, start + 1);
    if (start < 0) throw new Error(`${JSON.stringify(text)} does not occur ${nth} times`);
  }
  const position = (offset) => {
    const lines = code.slice(0, offset).split(/\r\n|[\r\n\u2028\u2029]/);
    return [lines.length, lines.at(-1).length + 1];
  };
  const [line, column] = position(start);
  const [endLine, endColumn] = position(start + text.length);
  return { line, column, endLine, endColumn };
}
