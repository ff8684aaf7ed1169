import { Linter } from "eslint";
import path from "node:path";
import { onJsxStrings } from "../../lib/markup/listeners.ts";

/** The parsed JSX strings of a JavaScript file, in order. */
export function jsxStringsIn(code, cwd = process.cwd()) {
  const strings = [];
  const collect = { create: (context) => onJsxStrings(context, (string) => strings.push(string)) };
  const config = { plugins: { test: { rules: { collect } } }, rules: { "test/collect": 2 } };
  const [fatal] = new Linter({ cwd }).verify(code, config, path.join(cwd, "file.js"));
  if (fatal) throw new Error(fatal.message);
  return strings;
}

/** How many samples a differential test draws. `SAMPLES=2000` makes a thorough run. */
export const samples = { numRuns: Number(process.env.SAMPLES ?? 200), seed: 1 };
