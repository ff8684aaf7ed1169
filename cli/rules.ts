import type { Linter } from "eslint";
import watertight from "../index.ts";
import { SetupError } from "../lib/errors/setup-error.ts";
import { parseYaml } from "../lib/settings/yaml.ts";
import { offerChoices } from "../lib/text/choices.ts";
import type { Preset } from "./arguments.ts";

const SEVERITIES = new Set<unknown>(["off", "warn", "error", 0, 1, 2]);

/** YAML reads both JSON and the unquoted form that ESLint's own `--rule` takes. */
function entryIn(text: string): Linter.RuleEntry | undefined {
  try {
    const value = parseYaml(text);
    // ESLint checks the options against the rule's schema.
    return SEVERITIES.has([value].flat()[0]) ? (value as Linter.RuleEntry) : undefined;
  } catch {
    return undefined;
  }
}

function parseRule(argument: string): Linter.RulesRecord {
  const [, name = "", value = "error"] = /^\s*(?:watertight\/)?([^:=]*?)\s*(?:[:=](.*))?$/s.exec(argument) ?? [];
  const names = Object.keys(watertight.rules);
  if (!names.includes(name)) throw new SetupError(`Unknown rule \`${name}\`. ${offerChoices(name, names)}`);
  const entry = entryIn(value);
  if (entry === undefined) {
    throw new SetupError(
      `Cannot read --rule \`${argument}\`. After the name, write \`off\`, \`warn\`, \`error\` or \`[error, { option: value }]\`.`,
    );
  }
  return { [`watertight/${name}`]: entry };
}

/** The preset's rules, then each `--rule`, as layers: a bare severity keeps the options that came before it. */
export function chooseRules(preset: Preset, overrides: string[]): Partial<Linter.RulesRecord>[] {
  if (preset !== "none") return [watertight.configs[preset].rules ?? {}, ...overrides.map(parseRule)];
  if (overrides.length === 0) throw new SetupError("`--preset none` checks nothing by itself. Add a `--rule`.");
  return overrides.map(parseRule);
}

/** The rules that the layers leave at this severity. */
export function rulesAt(severity: "warn" | "error", layers: Partial<Linter.RulesRecord>[]): string[] {
  const spellings: unknown[] = severity === "warn" ? ["warn", 1] : ["error", 2];
  const entries = new Map(layers.flatMap((layer) => Object.entries(layer)));
  return [...entries].filter(([, entry]) => spellings.includes([entry].flat()[0])).map(([id]) => id);
}
