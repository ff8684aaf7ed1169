export default {
  // The bare preset names serve .eslintrc and hold the same rules as their flat twins.
  ignoreConfig: ["typed", "flat/typed", "flat/correctness", "flat/recommended", "flat/strict"],
  configEmoji: [
    ["correctness", "🛡️"],
    ["recommended", "✅"],
    ["strict", "🔒"],
  ],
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
