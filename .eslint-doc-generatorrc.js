import { format, resolveConfig } from "prettier";

export default {
  // The bare preset names serve .eslintrc and hold the same rules as their flat twins.
  ignoreConfig: ["typed", "flat/typed", "flat/correctness", "flat/recommended", "flat/strict"],
  configEmoji: [
    ["correctness", "🛡️"],
    ["recommended", "✅"],
    ["strict", "🔒"],
  ],
  postprocess: async (text, filepath) =>
    filepath.endsWith("README.md") ? format(text, { ...(await resolveConfig(filepath)), filepath }) : text,
  ruleDocTitleFormat: "name",
  ruleDocSectionOptions: false,
  ruleListColumns: [
    "name",
    "description",
    "configsError",
    "configsWarn",
    "fixable",
    "hasSuggestions",
    "requiresTypeChecking",
  ],
};
