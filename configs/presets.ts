import type { ESLint, Linter } from "eslint";
import type { WatertightRule } from "../lib/rule/create-rule.ts";
import { settingsFingerprint } from "../lib/settings/fingerprint.ts";
import { rules } from "../rules/index.ts";
import { alsoAsList, forBothFormats, type ConfigOrList, type EitherFormat } from "./forms.ts";
import { typedFlat, typedLegacy } from "./typed.ts";

type RulePreset = "correctness" | "recommended" | "strict" | "audit";

export type Presets = Record<RulePreset, EitherFormat> &
  Record<`flat/${RulePreset}`, ConfigOrList> & { typed: Linter.LegacyConfig; "flat/typed": Linter.Config[] };

function entryIn(preset: RulePreset, { meta }: WatertightRule): Linter.RuleEntry | undefined {
  const { preset: first, recommendedOptions = [] } = meta.docs ?? {};
  if (first === "audit") return preset === "audit" ? "warn" : undefined;
  if (preset === "strict" || first === "correctness") return "error";
  if (preset === "recommended" && first === "recommended") return ["warn", ...recommendedOptions];
  return undefined;
}

function rulesIn(preset: RulePreset): Linter.RulesRecord {
  return Object.fromEntries(
    Object.entries<WatertightRule>(rules).flatMap(([name, rule]) => {
      const entry = entryIn(preset, rule);
      return entry ? [[`watertight/${name}`, entry]] : [];
    }),
  );
}

export function buildPresets(plugin: ESLint.Plugin): Presets {
  const plugins = { watertight: plugin };
  // The cache key of an .eslintrc holds nothing of a plugin, but it does hold the settings.
  const settings = { "watertight/fingerprint": { toJSON: settingsFingerprint } };
  const bare = (preset: RulePreset): EitherFormat => forBothFormats(plugins, { settings, rules: rulesIn(preset) });
  const flat = (preset: RulePreset): ConfigOrList =>
    alsoAsList({ name: `watertight/${preset}`, plugins, rules: rulesIn(preset) });
  return {
    typed: typedLegacy,
    correctness: bare("correctness"),
    recommended: bare("recommended"),
    strict: bare("strict"),
    audit: bare("audit"),
    "flat/typed": typedFlat,
    "flat/correctness": flat("correctness"),
    "flat/recommended": flat("recommended"),
    "flat/strict": flat("strict"),
    "flat/audit": flat("audit"),
  };
}
