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

/** Whether the caller is an .eslintrc.js, or @eslint/eslintrc, which reads that format for ESLint and for `FlatCompat`. */
function isReadAsEslintrc(): boolean {
  return /@eslint[\\/]eslintrc[\\/]|[\\/]\.eslintrc\.c?js/.test(new Error().stack ?? "");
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
