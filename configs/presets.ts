import type { ESLint, Linter } from "eslint";
import type { WatertightRule } from "../lib/rule/create-rule.ts";
import { settingsFingerprint } from "../lib/settings/fingerprint.ts";
import { rules } from "../rules/index.ts";
import { typedFlat, typedLegacy } from "./typed.ts";

type RulePreset = "correctness" | "recommended" | "strict";
type PresetName = RulePreset | "typed";

/** `extends: ["watertight/x"]` picks `flat/x` in a flat config; the bare name serves `.eslintrc`. */
export type Presets = Record<`flat/${PresetName}`, Linter.Config[]> & Record<PresetName, Linter.LegacyConfig>;

function entryIn(preset: RulePreset, { meta }: WatertightRule): Linter.RuleEntry | undefined {
  const { preset: first, recommendedOptions = [] } = meta.docs ?? {};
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
  const legacy = (preset: RulePreset): Linter.LegacyConfig => ({
    plugins: ["watertight"],
    // The cache key of an .eslintrc holds nothing of a plugin, but it does hold the settings.
    settings: { "watertight/fingerprint": { toJSON: settingsFingerprint } },
    rules: rulesIn(preset),
  });
  const flat = (preset: RulePreset): Linter.Config[] => [
    { name: `watertight/${preset}`, plugins: { watertight: plugin }, rules: rulesIn(preset) },
  ];
  return {
    typed: typedLegacy,
    correctness: legacy("correctness"),
    recommended: legacy("recommended"),
    strict: legacy("strict"),
    "flat/typed": typedFlat,
    "flat/correctness": flat("correctness"),
    "flat/recommended": flat("recommended"),
    "flat/strict": flat("strict"),
  };
}
