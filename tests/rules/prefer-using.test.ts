import ts from "typescript";
import { expect, it } from "vitest";
import { runsUsing } from "../../lib/leaks/remedies/paths/using-support.ts";
import rule from "../../rules/prefer-using.ts";
import { folderWith } from "../support/folder.ts";
import { at, testRule } from "../support/rule-tester.ts";

const inFunction = (body) => `import fs from "node:fs";
import { open } from "node:fs/promises";
declare function lease(): Disposable;
declare function work(value?: unknown): void;
async function run() {${body}
}`;

function fault(body, fixed, { keyword = "using", isKnownToRun = true } = {}) {
  const code = inFunction(body);
  const data = { name: "$r", keyword };
  const suggestions =
    fixed && !isKnownToRun ? [{ messageId: "declareWithUsing", data, output: inFunction(fixed) }] : [];
  return {
    code,
    settings: isKnownToRun ? { watertight: { using: true } } : {},
    output: fixed && isKnownToRun ? inFunction(fixed) : null,
    errors: [{ messageId: "preferUsing", data, suggestions, ...at(code, "$r") }],
  };
}

const plain = "\n  const $r = lease();\n  try {\n    work();\n  } finally {\n    $r[Symbol.dispose]();\n  }";

testRule(rule, {
  valid: [
    "const r = fs.createWriteStream(''); try { work(); } finally { r.end(); }",
    "const r = await open(''); try { work(); } finally { r.close(); }",
    "const r = lease(); try { work(); } finally { work(); r[Symbol.dispose](); }",
    "const r = lease(); try { work(); } finally { return r[Symbol.dispose](); }",
    "const r = Math.random() > 1 && lease(); try { work(); } finally { if (r) r[Symbol.dispose](); }",
    "const ownDispose = Symbol(); const r = { [ownDispose]() {} }; try { work(); } finally { r[ownDispose](); }",
    "const r = lease(); try { work(); } finally { r[Symbol.dispose](); } work(r);",
    "let r = lease(); try { r = lease(); } finally { r[Symbol.dispose](); }",
    "const r = lease(); try { work(); } finally { if (Math.random()) r[Symbol.dispose](); }",
    "class A { close() {} [Symbol.dispose]() { work(); } } const r = new A(); try { work(); } finally { r.close(); }",
  ].map(inFunction),
  invalid: [
    fault(plain, "\n  using $r = lease();\n  work();"),
    fault(plain, "\n  using $r = lease();\n  work();", { isKnownToRun: false }),
    fault(`${plain}\n  work();`, "\n  {\n    using $r = lease();\n    work();\n  }\n  work();"),
    fault(
      "\n  const $r = await open(''); // why\n  // before\n  try {\n    work(`a\n    b`);\n  } finally {\n    // after\n    await $r.close();\n  }",
      "\n  await using $r = await open(''); // why\n  // before\n  work(`a\n    b`);\n  // after",
      { keyword: "await using" },
    ),
    fault(
      "\n  const $r = lease();\n  try {\n    work();\n  } catch {\n    work();\n  } finally {\n    if ($r) $r[Symbol.dispose]();\n  }",
      "\n  using $r = lease();\n  try {\n    work();\n  } catch {\n    work();\n  }",
    ),
    fault(
      "\n  const n = 1;\n  const $r = lease();\n  try {\n    const n = 2;\n  } finally {\n    $r[Symbol.dispose]();\n  }",
      "\n  const n = 1;\n  {\n    using $r = lease();\n    const n = 2;\n  }",
    ),
    fault(
      "\n  class A { close() {} [Symbol.dispose]() { this.close(); } }\n  const $r = new A();\n  try { work(); } finally { $r.close(); }",
      "\n  class A { close() {} [Symbol.dispose]() { this.close(); } }\n  using $r = new A();\n  work();",
    ),
    fault("\n  let $r;\n  try { $r = lease(); work(); } finally { $r?.[Symbol.dispose](); }"),
  ],
});

it.each([
  [">=24", true],
  ["^24.1 || >=26", true],
  [">=22", false],
  ["latest", false],
  [undefined, false],
])("takes engines.node %s to run `using`: %s", (node, expected) => {
  const folder = folderWith({ "package.json": { engines: { node } } });
  const file = ts.createSourceFile(folder.path("src/a.ts"), "", ts.ScriptTarget.Latest);
  expect(runsUsing(file, {})).toBe(expected);
  expect(runsUsing(file, { using: !expected })).toBe(!expected);
});
