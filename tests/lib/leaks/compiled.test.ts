import { expect, it } from "vitest";
import { compiledFormOf, declaredBeside } from "../../../lib/leaks/paths/ownership/compiled/find.ts";
import { ts } from "../../../lib/types/compiler.ts";
import { folderWith } from "../../support/folder.ts";

function compiledOpen(code) {
  const typings = "export declare function open(): void;";
  const folder = folderWith({ "index.js": code });
  return compiledFormOf(ts.createSourceFile(folder.path("index.d.ts"), typings, 99, true).statements[0]);
}

const OTHER = "function opener() {\n  return 1;\n}\n";

it.each([
  ["at the margin", `${OTHER}export function open() {\n  if (a) {\n    b();\n  }\n}\n${OTHER}`],
  ["indented", `${OTHER}((a) => {\n  function open() {\n    b();\n  }\n  a.open = open;\n})();`],
  ["in a variable", `const open = () => {\r\n  b();\r\n};\r\n${OTHER}`],
])("parses no more of a package than a function that is %s", (_, code) => {
  const compiled = compiledOpen(code);
  expect(compiled.getText()).toContain("b();");
  expect(compiled.getSourceFile().text).not.toContain("opener");
  expect(declaredBeside(compiled, "opener").getText()).toBe(OTHER.trim());
});

it.each([
  ["a brace in a template", "function open() {\n  a(`\n}\n`);\n  b();\n}\n"],
  ["no line breaks", "var a=1;function open(){b();}"],
])("finds the whole function where the code has %s", (_, code) => {
  expect(compiledOpen(code).getText()).toContain("b();");
});
