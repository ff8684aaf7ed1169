import { expect, it } from "vitest";
import { describeType, withSortedUnions } from "../../../lib/types/checker/type-text.ts";
import { createProgram } from "../../support/program.ts";

it.each([
  ['undefined | "b" | null | false | "a" | string', 'string | false | "a" | "b" | null | undefined'],
  ["10 | 9", "9 | 10"],
  ['{ tone: "b" | "a"; on(a: B | A): ("y" | "x")[]; }', '{ tone: "a" | "b"; on(a: A | B): ("x" | "y")[]; }'],
  ["Z | (() => B | A)", "(() => A | B) | Z"],
  ['"b | a"', '"b | a"'],
])("sorts %s", (type, sorted) => {
  expect(withSortedUnions(type)).toBe(sorted);
});

it("cuts a long type short after sorting it, and not inside a character", () => {
  const members = Array.from({ length: 100 }, (_, index) => `"${100 - index}🌊"`);
  const program = createProgram({ "file.ts": `declare const size: ${members.join(" | ")};` });
  const checker = program.getTypeChecker();
  const [statement] = program.getSourceFile(program.getRootFileNames()[0]).statements;
  const text = describeType(checker, checker.getTypeAtLocation(statement.declarationList.declarations[0]));
  expect(text).toMatch(/^"1🌊" \| "2🌊" \| .{140,150}…$/u);
  expect(text.isWellFormed()).toBe(true);
});
