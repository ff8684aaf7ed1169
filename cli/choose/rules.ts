import type { Request } from "../arguments.ts";
import path from "node:path";
import watertight from "../../index.ts";
import { SetupError } from "../../lib/errors/setup-error.ts";
import { nearestSettingsFile } from "../../lib/settings/find.ts";
import { settingsIn } from "../../lib/settings/read.ts";
import { parseYaml } from "../../lib/settings/yaml.ts";
import { offerChoices } from "../../lib/text/choices.ts";
import { remember } from "../../lib/types/cache.ts";

const SEVERITIES = new Map<unknown, 0 | 1 | 2>([
  ["off", 0],
  ["warn", 1],
  ["error", 2],
  [0, 0],
  [1, 1],
  [2, 2],
]);

const HOW_TO_WRITE = "`off`, `warn`, `error` or `[error, { option: value }]`";

/** A rule's severity and options, by its id. */
export type Rules = Readonly<Record<string, readonly [severity: 0 | 1 | 2, ...options: unknown[]]>>;

/** The rules that are on for a file. Files with the same settings share one. */
export interface RuleSet {
  readonly rules: Rules;
  /** Some options are the user's own, which only ESLint can check. */
  readonly hasOwnOptions: boolean;
}

type Layer = Readonly<Record<string, unknown>>;

const isEntry = (value: unknown): boolean => SEVERITIES.has([value].flat()[0]);

function idOf(given: string, where = ""): string {
  const name = given.replace(/^watertight\//, "");
  const names = Object.keys(watertight.rules);
  if (!names.includes(name)) throw new SetupError(`${where}Unknown rule \`${name}\`. ${offerChoices(name, names)}`);
  return `watertight/${name}`;
}

/** YAML reads both JSON and the unquoted form that ESLint's own `--rule` takes. */
function yamlIn(text: string): unknown {
  try {
    return parseYaml(text);
  } catch {
    return undefined;
  }
}

function parseRule(argument: string): Layer {
  const [, name = "", value] = /^\s*([^:=]*?)\s*(?:[:=](.*))?$/s.exec(argument) ?? [];
  const [id, entry] = [idOf(name), value === undefined ? "error" : yamlIn(value)];
  if (!isEntry(entry))
    throw new SetupError(`Cannot read --rule \`${argument}\`. After the name, write ${HOW_TO_WRITE}.`);
  return { [id]: entry };
}

function layerIn(file: string): Layer {
  const where = `Cannot use the watertight settings in ${file}. `;
  return Object.fromEntries(
    Object.entries(settingsIn(file).rules ?? {}).map(([name, entry]) => {
      if (!isEntry(entry)) throw new SetupError(`${where}\`rules.${name}\` must be ${HOW_TO_WRITE}.`);
      return [idOf(name, where), entry];
    }),
  );
}

/** Later layers win, but a bare severity keeps the options that came before it. */
export function merged(...layers: Layer[]): Rules {
  const rules: Record<string, Rules[string]> = {};
  for (const [id, entry] of layers.flatMap((layer) => Object.entries(layer))) {
    const [severity, ...options] = [entry].flat();
    rules[id] = [SEVERITIES.get(severity) ?? 0, ...(options.length > 0 ? options : (rules[id]?.slice(1) ?? []))];
  }
  return rules;
}

/** For each file: the preset's rules, then those of its settings, then each `--rule`. */
export function chooseRules(
  request: Pick<Request, "preset" | "rules" | "quiet" | "maxWarnings">,
  files: readonly string[],
): Map<string, RuleSet> {
  const flags = request.rules.map(parseRule);
  if (request.preset === "none" && flags.length === 0)
    throw new SetupError("`--preset none` checks nothing by itself. Add a `--rule`.");

  function ruleSetFor(settingsFile: string | undefined): RuleSet {
    const preset =
      request.preset ?? (settingsFile === undefined ? undefined : settingsIn(settingsFile).preset) ?? "recommended";
    const own = [...(settingsFile && request.preset !== "none" ? [layerIn(settingsFile)] : []), ...flags];
    const rules = merged(preset === "none" ? {} : (watertight.configs[preset].rules ?? {}), ...own);
    // Warnings that are neither shown nor counted need not be looked for, and must not be fixed.
    const least = request.quiet && request.maxWarnings === Infinity ? 2 : 1;
    return {
      rules: Object.fromEntries(Object.entries(rules).filter(([, [severity]]) => severity >= least)),
      hasOwnOptions: own.some((layer) => Object.values(layer).some((entry) => [entry].flat().length > 1)),
    };
  }

  const settingsFiles = new Map<string, string | undefined>();
  const ruleSets = new Map<string | undefined, RuleSet>();
  return new Map(
    files.map((file) => {
      const settingsFile = remember(settingsFiles, path.dirname(file), () => nearestSettingsFile(path.dirname(file)));
      return [file, remember(ruleSets, settingsFile, () => ruleSetFor(settingsFile))];
    }),
  );
}
