// Runs every rule over real code with types, without, and cut off at seeded random points. A crash ends the run.
import parser from "@typescript-eslint/parser";
import fc from "fast-check";
import fs from "node:fs";
import { ts } from "../lib/types/compiler.ts";
import { walk } from "../lib/types/syntax.ts";
import { checkOut, chosenProjects, sourceFiles } from "./corpus.ts";
import { lintProject, presetRules } from "./lint.ts";

const SEED = Number(process.env.SEED ?? 1);
const TRIES = 12;

/** The text up to `offset`, with the brackets closed that are open there, as an editor would leave it. */
function cutAt(name: string, text: string, offset: number): string {
  let closers = "";
  walk(ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true), (node) => {
    if (node.pos > offset || node.end <= offset) return false;
    const children = node.getChildren();
    for (const [open, close] of ["{}", "()", "[]"]) {
      const isOpen = children.some((child) => child.end <= offset && ts.tokenToString(child.kind) === open);
      if (isOpen && children.some((child) => child.end > offset && ts.tokenToString(child.kind) === close))
        closers = `${close ?? ""}${closers}`;
    }
    return true;
  });
  return `${text.slice(0, offset)}\n${closers}`;
}

function parses(filePath: string, text: string): boolean {
  try {
    parser.parseForESLint(text, { filePath });
    return true;
  } catch {
    return false;
  }
}

function cutOff(name: string, index: number): boolean {
  const text = fs.readFileSync(name, "utf8");
  for (const offset of fc.sample(fc.noBias(fc.nat(text.length)), { seed: SEED * 100_000 + index, numRuns: TRIES })) {
    const cut = cutAt(name, text, offset);
    if (!parses(name, cut)) continue;
    fs.writeFileSync(name, cut);
    return true;
  }
  return false;
}

async function lintBothWays(folder: string): Promise<void> {
  for (const typed of [true, false]) await lintProject(folder, presetRules("strict"), { typed });
}

for (const name of chosenProjects()) {
  const folder = checkOut(name, "crashes");
  const files = sourceFiles(folder);
  await lintBothWays(folder);
  const cut = files.filter(cutOff);
  await lintBothWays(folder);
  console.log(
    `${name}: no crash on ${files.length} files, with types and without, nor with ${cut.length} of them cut off`,
  );
}
