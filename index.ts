import type { ESLint, Linter, Rule } from "eslint";
import { buildPresets, type Presets } from "./configs/presets.ts";
import { manifest } from "./lib/rule/manifest.ts";
import { settingsFingerprint } from "./lib/settings/fingerprint.ts";
import { rules } from "./rules/index.ts";

export type { Settings } from "./lib/settings/types.ts";

interface Plugin extends ESLint.Plugin {
  meta: { name: string; namespace: string; version: string };
  rules: Record<string, Rule.RuleModule>;
  configs: Presets & Record<string, Linter.Config[] | Linter.LegacyConfig>;
}

const base = {
  meta: { name: manifest.name, namespace: "watertight", version: manifest.version },
  // typescript-eslint's rule type is not assignable to ESLint's own, which a user's `defineConfig` asks for.
  rules: rules as unknown as Plugin["rules"],
};

// A flat config's cache key holds each plugin's `version`, in preference to its `meta.version`.
Object.defineProperty(base, "version", { get: () => `${manifest.version}+${settingsFingerprint()}` });

// Every preset must hold this very object, or ESLint takes it for a second plugin of the same name.
const plugin: Plugin = Object.assign(base, { configs: buildPresets(base) });

export default plugin;
export { plugin as "module.exports" };
