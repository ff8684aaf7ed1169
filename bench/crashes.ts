// Runs every rule over real code with types, without, and cut off at seeded random points. A crash ends the run.
import parser from "@typescript-eslint/parser";
import fc from "fast-check";
import fs from "node:fs";
import type * as TS from "typescript";
import watertight from "../index.ts";
import { ts } from "../lib/types/compiler.ts";
import { componentOf, parseSourceFile } from "../lib/types/components/source-file.ts";
import { walk } from "../lib/types/syntax/nodes.ts";
import { checkOut, chosenProjects, sourceFiles } from "./support/corpus.ts";
import { lintProject, lintUntyped, presetRules } from "./support/lint.ts";

const SEED = Number(process.env.SEED ?? 1);
const TRIES = 12;

/** The text up to `offset`, with the brackets closed that are open there, as an editor would leave it. */
function cutAt(file: TS.SourceFile, offset: number): string {
  let closers = "";
  walk(file, (node) => {
    if (node.pos > offset || node.end <= offset) return false;
    const children = node.getChildren();
    for (const [open, close] of ["{}", "()", "[]"]) {
      const isOpen = children.some((child) => child.end <= offset && ts.tokenToString(child.kind) === open);
      if (isOpen && children.some((child) => child.end > offset && ts.tokenToString(child.kind) === close))
        closers = `${close ?? ""}${closers}`;
    }
    return true;
  });
  return `${file.text.slice(0, offset)}\n${closers}`;
}

function parses(filePath: string, text: string): boolean {
  try {
    parser.parseForESLint(text, { filePath });
    return true;
  } catch {
    return false;
  }
}

/** Of a component, the last script is cut off and the markup stays. */
function cutOff(name: string, index: number): boolean {
  const text = fs.readFileSync(name, "utf8");
  const file = parseSourceFile(name, text, ts.ScriptTarget.Latest, true);
  const { start, end } = componentOf(file)?.scripts.at(-1) ?? { start: 0, end: file.text.trimEnd().length };
  if (end === 0) return false;
  const offsets = fc.noBias(fc.integer({ min: start, max: end }));
  for (const offset of fc.sample(offsets, { seed: SEED * 100_000 + index, numRuns: TRIES })) {
    const cut = cutAt(file, offset);
    if (!parses(componentOf(file) ? "script.ts" : name, cut)) continue;
    fs.writeFileSync(name, text.slice(0, start) + cut.slice(start) + text.slice(end));
    return true;
  }
  return false;
}

// Under ESLint a crash is an exception, but for a stack overflow, which is a warning.
process.on("warning", (warning) => {
  if (warning.message.includes("could not finish checking")) throw warning;
});

async function lintBothWays(folder: string): Promise<void> {
  const rules = presetRules("strict");
  for (const { filePath, messages } of await lintProject(folder, rules)) {
    const failure = messages.find(({ fatal }) => fatal);
    if (failure) throw new Error(`${filePath}: ${failure.message}`);
  }
  await lintUntyped(folder, sourceFiles(folder), { plugins: { watertight }, rules });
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
