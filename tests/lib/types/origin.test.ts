import path from "node:path";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { importOf } from "../../../lib/types/checker/origin.ts";
import { localProgram } from "../../../lib/types/programs/local-program.ts";
import { createProgram, projectRoot } from "../../support/program.ts";

function originOfLastStatement(program, sourceFile) {
  const found = importOf(program.getTypeChecker(), sourceFile.statements.findLast(ts.isExpressionStatement).expression);
  return found && [found.module, ...found.path].join(" ");
}

function typed(code, files = {}) {
  const program = createProgram({ ...files, "file.ts": code });
  return originOfLastStatement(program, program.getSourceFile(path.join(projectRoot, "file.ts")));
}

describe("importOf", () => {
  it.each([
    ['import { open as o } from "node:fs/promises"; o', "fs/promises open"],
    ['import fs from "fs"; fs.promises["open"]', "fs promises open"],
    ['import * as fs from "fs"; const { promises: { open } } = fs; const o = open; o', "fs promises open"],
    ['const { openSync } = require("node:fs"); openSync', "fs openSync"],
    ['const forge = await import("node-forge"); forge.default.pki', "node-forge pki"],
    ['import { html } from "https://esm.sh/htm/preact"; html', "https://esm.sh/htm/preact html"],
    ["globalThis.WebSocket", "global WebSocket"],
    ["Date.now", "global Date now"],
    ["function open() {} open", undefined],
    ['import { open } from "fs"; let o = open; o', undefined],
    ["const a = b, b = a; a", undefined],
  ])("%s", (code, expected) => {
    expect(typed(code)).toBe(expected);
    const { program, sourceFile } = localProgram("file.ts", code);
    expect(originOfLastStatement(program, sourceFile)).toBe(expected);
  });

  it.each([
    'export { open } from "node:fs/promises";',
    'export * from "node:fs/promises";',
    'import { open as o } from "node:fs/promises"; export { o as open };',
    'import * as fs from "node:fs/promises"; export const open = fs.open;',
  ])("follows the re-export %s", (reexport) => {
    const files = { "a.ts": 'export * from "./b";', "b.ts": reexport };
    expect(typed('import { open } from "./a"; open', files)).toBe("fs/promises open");
    expect(typed('import * as a from "./a"; a.open', files)).toBe("fs/promises open");
  });
});
