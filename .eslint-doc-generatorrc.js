import { format, resolveConfig } from "prettier";

/** The README lists the rules by family, in this order. */
const FAMILIES = {
  Leaks:
    "no-leaked-listener no-leaked-timer no-leaked-subscription no-ineffective-cleanup no-unclosed-resource no-unclosed-field no-use-after-close no-suspected-leak prefer-using",
  "JSX and props":
    "no-unknown-props no-missing-props no-mistyped-props valid-jsx-string require-literal-jsx no-unknown-entity boolean-jsx-condition no-nested-jsx",
  React: "no-unsupported-react-feature no-avoidable-render typed-components",
  Certificates: "no-dropped-certificate valid-certificate-field valid-key-format",
  "Fields and classes":
    "quote-keyword-fields restrict-access constructor-fields no-redundant-accessor no-pass-through-field",
};

function byFamily(rules) {
  const stray = rules.find(([name]) => !Object.values(FAMILIES).some((names) => names.split(" ").includes(name)));
  if (stray) throw new Error(`Give ${stray[0]} a family in .eslint-doc-generatorrc.js.`);
  return Object.entries(FAMILIES).map(([title, names]) => ({
    title,
    rules: names.split(" ").map((wanted) => rules.find(([name]) => name === wanted)),
  }));
}

export default {
  // The bare preset names serve .eslintrc and hold the same rules as their flat twins.
  ignoreConfig: ["typed", "flat/typed", "flat/correctness", "flat/recommended", "flat/strict", "flat/audit"],
  configEmoji: [
    ["correctness", "🛡️"],
    ["recommended", "✅"],
    ["strict", "🔒"],
    ["audit", "🔎"],
  ],
  async postprocess(generated, filepath) {
    // Every rule runs without types.
    const text = generated
      .replace("💭 This rule requires", "💭 This rule finds more with")
      .replace("💭 Requires", "💭 Finds more with");
    return filepath.endsWith("README.md") ? format(text, { ...(await resolveConfig(filepath)), filepath }) : text;
  },
  ruleListSplit: byFamily,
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
