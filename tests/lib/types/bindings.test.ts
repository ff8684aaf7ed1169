// Wherever the syntax names a declaration, the compiler names the same one.
import path from "node:path";
import { describe, expect, it } from "vitest";
import { ts } from "../../../lib/types/compiler.ts";
import { localProgram } from "../../../lib/types/programs/local-program.ts";
import { bindingOf } from "../../../lib/types/syntax/bindings.ts";
import { walk } from "../../../lib/types/syntax/nodes.ts";

/** The names on which the two differ, and how many the syntax was sure of. */
function compare(checker, file) {
  const result = { sure: 0, wrong: [] };
  walk(file, (name) => {
    const binding = ts.isIdentifier(name) && bindingOf(name);
    if (!binding) return true;
    const isShorthand = ts.isShorthandPropertyAssignment(name.parent) && name.parent.name === name;
    const symbol = isShorthand
      ? checker.getShorthandAssignmentValueSymbol(name.parent)
      : checker.getSymbolAtLocation(name);
    const own = (symbol?.declarations ?? []).filter(
      (each) => each.getSourceFile() === file && !ts.isTypeAliasDeclaration(each) && !ts.isInterfaceDeclaration(each),
    );
    result.sure++;
    if (own[0] !== (binding === "outside" ? undefined : binding))
      result.wrong.push(`${file.fileName}: ${name.parent.getText()}`);
    return true;
  });
  return result;
}

describe("agrees with the compiler", () => {
  it.each([
    ["blocks", "export {}; const a = 1; { a; { const a = 2; a; } } switch (a) { case 1: let a; default: a; }"],
    ["loops", "export {}; let a; for (const a of [a]) a; for (let a = 0; a; ) a; for (const { b: [a] } in a) a;"],
    ["var", "export {}; let a; function f(b = a) { a; if (b) { var a; } } function g(a) { var a; a; }"],
    ["catch", "export {}; let a; try { a; } catch (a) { a; } finally { a; }"],
    ["own names", "export {}; let a; (function a() { a; }); (function a(a) { a; }); (class a { b = a; }); a;"],
    ["computed keys", "export {}; const a = 'a'; ({ [a](a) { a; }, a }); class B { [a](a) {} c(@a a) {} }"],
    ["parameter properties", "export {}; let a; class B { c = a; constructor(private a) { a; } }"],
    ["static blocks", "export {}; let a; class B { static { a; { var a; } } static { a; } }"],
    ["namespaces", "export {}; let a; namespace B { export const a = 1; } namespace B { a; } namespace C { a; }"],
    ["enums", "export {}; const a = 1; enum B { a, c = a }"],
    ["types", "import type { Request } from './b'; type a = 1; const a: a = 1; let b: typeof a; new Request(a);"],
    ["labels and keys", "export {}; let a; a: for (;;) { break a; } const { a: b } = { a: a }; b.a;"],
    ["overloads", "export {}; let b; function a(): void; function a() { b; } a();"],
    ["JSX", "export {}; let a, B; <a a={a}><B /><a.b /></a>;"],
    ["a script", "function f(b) { { function a() {} } a(b); }"],
  ])("on %s", (_, code) => {
    const { program, sourceFile } = localProgram(path.resolve("a.tsx"), code);
    const { sure, wrong } = compare(program.getTypeChecker(), sourceFile);
    expect(wrong).toEqual([]);
    expect(sure).toBeGreaterThan(0);
  });

  it("on the source of this package", () => {
    const config = path.join(import.meta.dirname, "../../../tsconfig.build.json");
    const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(config, {}, ts.sys);
    const program = ts.createProgram(fileNames, options);
    const results = fileNames.map((name) => compare(program.getTypeChecker(), program.getSourceFile(name)));
    expect(results.flatMap(({ wrong }) => wrong)).toEqual([]);
    expect(results.reduce((sum, { sure }) => sum + sure, 0)).toBeGreaterThan(50_000);
  });
});
