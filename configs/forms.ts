import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { ESLint, Linter } from "eslint";

// People write a preset into their config in whichever form they know from other plugins. These helpers serve each.

export type ConfigOrList = Linter.Config & Linter.Config[];
type SharedKeys = Pick<Linter.Config, "rules" | "settings">;
export type EitherFormat = SharedKeys & { plugins?: string[] & Record<string, ESLint.Plugin> };

/** Serves `[preset]` and `[...preset]` alike. ESLint refuses a nested array, so this is an object that inherits from one. */
export function alsoAsList(config: Linter.Config): ConfigOrList {
  const list = Object.defineProperty([config], 0, { enumerable: false });
  return Object.assign(Object.create(list) as Linter.Config[], config);
}

/** The whole stack, whatever limit the host has set. A merging helper may put many frames above the reader. */
function wholeStack(): string {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = Infinity;
  const { stack = "" } = new Error();
  Error.stackTraceLimit = limit;
  return stack;
}

/** Whether the code in a line of the stack stands inside the parentheses of `FlatCompat`'s `config(…)`. */
function isInsideCompat(frame: string): boolean {
  const [, place = "", line, column] = /(?:\(|at )((?:file:|\/|\w:\\).*?)(?:\?.*)?:(\d+):(\d+)\)?$/.exec(frame) ?? [];
  const file = place.startsWith("file:") ? fileURLToPath(place) : place;
  if (!/^eslint\.config\./.test(path.basename(file)) || !fs.existsSync(file)) return false;
  const lines = fs.readFileSync(file, "utf8").split("\n").slice(0, Number(line));
  const before = [...lines.slice(0, -1), lines.at(-1)?.slice(0, Number(column))].join("\n");
  return [...before.matchAll(/(?:compat\w*|FlatCompat\([^]*?\))\s*\.config\(/gi)].some(({ 0: call, index }) => {
    let depth = 1;
    for (const mark of before.slice(index + call.length).match(/[()]/g) ?? [])
      if ((depth += mark === "(" ? 1 : -1) === 0) break;
    return depth > 0;
  });
}

/** Whether the reader is an .eslintrc.js, @eslint/eslintrc, which reads that format, or code that gives it a preset's copy. */
function isReadAsEslintrc(): boolean {
  const stack = wholeStack();
  return /@eslint[\\/]eslintrc[\\/]|[\\/]\.eslintrc\.c?js/.test(stack) || stack.split("\n").some(isInsideCompat);
}

/**
 * Serves `plugin:watertight/x` in an .eslintrc and `watertight.configs.x` in a flat config, which are the same object.
 * One format demands that `plugins` be an array and the other forbids it, so the value depends on who asks.
 */
export function forBothFormats(plugins: Record<string, ESLint.Plugin>, config: SharedKeys): EitherFormat {
  return Object.defineProperty({ ...config }, "plugins", {
    enumerable: true,
    get: () => (isReadAsEslintrc() ? Object.keys(plugins) : plugins),
  });
}
