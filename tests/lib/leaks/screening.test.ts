import { describe, expect, it } from "vitest";
import { isOwned } from "../../../lib/leaks/model/evidence.ts";
import { mayAcquire } from "../../../lib/leaks/paths/ownership/screening.ts";
import { projectOf } from "../../../lib/leaks/project.ts";
import { isCall } from "../../../lib/types/syntax/calls.ts";
import { walk } from "../../../lib/types/syntax/nodes.ts";
import { createProgram } from "../../support/program.ts";

const prelude = `import { open, type FileHandle } from "node:fs/promises";
declare function lease(): Disposable;
class Poller { id = setInterval(() => {}); close() { clearInterval(this.id); } }
`;

/** What a function may give: its type, and an expression of that type. */
const results = [
  ["Promise<FileHandle>", "open('')"],
  ["Disposable", "lease()"],
  ["Poller", "new Poller()"],
  ["{ part: Poller }", "({ part: new Poller() })"],
  ["{ close(): void }", "({ close() { clearTimeout(1); } })"],
  ["number", "1"],
];

/** The ways to declare a function `F` that gives `V` of the type `T`, and to call it. */
const callees = [
  "function F() { return V; } F();",
  "function F(): T { const value = V; return value; } F();",
  "declare function F(): T; F();",
  "const F = () => V; F();",
  "const inner = () => V; const F = inner; F();",
  "const inner = () => V; const F = inner.bind(null); F();",
  "const tools = { F: () => V }; tools.F();",
  "const tools = { F() { return V; } }; const { F } = tools; F();",
  "class Tools { F() { return V; } } new Tools().F();",
  "class Tools { static F = () => V; } Tools.F();",
  "declare const tools: { F(): T }; tools.F(); tools['F']();",
  "type Maker = () => T; function run(F: Maker) { F(); }",
  "namespace Tools { export const F = () => V; } Tools.F();",
  "function F(deep: boolean): T { return deep ? F(false) : V; } F(true);",
  "(() => V)();",
];

describe("the screen that spares the checker", () => {
  it("lets through every call that gives a resource", () => {
    // Methods are screened by name, so each has its own.
    const sources = ["createThing", "thing", "getThing"]
      .flatMap((name) => results.flatMap((result) => callees.map((callee) => [name, ...result, callee])))
      .map(([name, type, value, callee], index) =>
        callee.replaceAll(/\b[FTV]\b/g, (hole) => ({ F: `${name}${index}`, T: type, V: value })[hole]),
      );
    const program = createProgram(Object.fromEntries(sources.map((code, index) => [`${index}.ts`, prelude + code])));
    const project = projectOf({ program, checker: program.getTypeChecker() }, {});
    const owned = [];
    for (const name of program.getRootFileNames()) {
      walk(program.getSourceFile(name), (node) => {
        if (node.pos >= prelude.length && isCall(node) && isOwned(project.resultOf(node))) owned.push(node);
      });
    }
    expect(owned.length).toBeGreaterThan(200);
    const lost = owned.filter((call) => !mayAcquire(project, call));
    expect(lost.map((call) => call.getSourceFile().text.slice(prelude.length))).toEqual([]);
  });
});
