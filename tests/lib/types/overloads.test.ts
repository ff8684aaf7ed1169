import path from "node:path";
import { expect, it } from "vitest";
import { overloadsOf } from "../../../lib/types/checker/overloads.ts";
import { inventoryOf } from "../../../lib/types/syntax/inventory.ts";
import { createProgram, projectRoot } from "../../support/program.ts";

const BOX = `declare class Box<T> {
  take(): T;
  take<U>(fallback: U): T | U;
  size(): number;
  peek?(): T[];
}
declare const box: Box<Date>;
declare const either: { run(): void } | { run(): Promise<void> };
`;

function overloadsIn(call) {
  const program = createProgram({ "file.ts": `${BOX}${call}; export {};` });
  const checker = program.getTypeChecker();
  const [{ expression }] = inventoryOf(program.getSourceFile(path.join(projectRoot, "file.ts"))).calls;
  return overloadsOf(checker, expression)?.map((each) => [
    each.typeParameters?.length ?? 0,
    each.parameters.length,
    checker.typeToString(each.getReturnType()),
  ]);
}

it.each([
  [
    "box.take()",
    [
      [0, 0, "Date"],
      [1, 1, "Date | U"],
    ],
  ],
  ["box.size()", [[0, 0, "number"]]],
  ["box.peek?.()", [[0, 0, "Date[]"]]],
])("gives the overloads of %s with the type arguments of its owner", (call, overloads) => {
  expect(overloadsIn(call)).toEqual(overloads);
});

it("leaves a method of a union to the checker, which joins its signatures", () => {
  expect(overloadsIn("either.run()")).toBeUndefined();
});
