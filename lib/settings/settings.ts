import path from "node:path";
import { messageOf, SetupError } from "../errors/setup-error.ts";
import { cachedBy, remember } from "../types/cache.ts";
import { nearestSettingsFile } from "./find.ts";
import { settingsIn } from "./read.ts";
import type { Settings } from "./types.ts";
import { validated } from "./validate.ts";

interface LintedFile {
  readonly filename: string;
  readonly settings: Readonly<Record<string, unknown>>;
  readonly sourceCode: { readonly ast: object };
}

const NONE: Settings = {};
const settingsByAst = new WeakMap<object, Settings>();

/**
 * The settings that hold for the linted file. The same object is returned for as long as they are unchanged.
 * The disk is consulted once each time that a file is linted. Throws a `SetupError` if they cannot be used.
 */
export function settingsOf(file: LintedFile): Settings {
  return remember(settingsByAst, file.sourceCode.ast, () => lookUp(file));
}

function lookUp({ filename, settings }: LintedFile): Settings {
  const file = nearestSettingsFile(path.dirname(path.resolve(filename)));
  const base = file === undefined ? NONE : settingsIn(file);
  return settings.watertight === undefined ? base : overridden(base)(settings);
}

const overridden = cachedBy((base: Settings) =>
  cachedBy(({ watertight }: LintedFile["settings"]): Settings => {
    try {
      const given = Object.entries(validated(watertight)).filter(([, value]) => value !== undefined);
      return { ...base, ...Object.fromEntries(given) };
    } catch (error) {
      throw new SetupError(`Cannot use \`settings.watertight\` of the ESLint config. ${messageOf(error)}`);
    }
  }),
);
