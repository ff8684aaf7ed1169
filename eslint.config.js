import js from "@eslint/js";
import eslintPlugin from "eslint-plugin-eslint-plugin";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";
import watertight from "./dist/index.js";

/** Imports point one way. Each folder of lib/ may use those that are listed for it. */
const base = ["errors", "text", "types"];
const shared = [...base, "edits", "flow", "rule", "settings"];
const libraries = {
  errors: [],
  text: [],
  types: ["errors"],
  edits: base,
  flow: base,
  settings: base,
  rule: [...base, "settings"],
  certificates: shared,
  classes: shared,
  keywords: shared,
  markup: shared,
  leaks: shared,
  props: [...shared, "markup"],
  react: [...shared, "markup"],
};

function forbidImports(folder, forbidden) {
  const message = "Imports point one way: see docs/architecture.md.";
  const patterns = [{ regex: `^(\\.\\./)+(${forbidden.join("|")})(/|\\.ts$)`, message }];
  const paths = ["typescript", "ts-api-utils"].map((name) => ({
    name,
    allowTypeImports: true,
    message: "Take its values from lib/types/compiler.ts.",
  }));
  return {
    files: [`${folder}/**`],
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns, paths }] },
  };
}

const layers = ["bench", "cli", "index", "configs", "rules"];
const importDirections = [
  forbidImports("cli", ["bench", "configs", "rules"]),
  forbidImports("configs", ["bench", "cli", "index"]),
  forbidImports("rules", ["bench", "cli", "index", "configs"]),
  ...Object.entries(libraries).map(([name, allowed]) => {
    const others = Object.keys(libraries).filter((other) => other !== name && !allowed.includes(other));
    // A file such as `../types.ts` is the folder's own.
    return forbidImports(`lib/${name}`, [...layers, ...others.map((other) => `${other}(?=/)`)]);
  }),
];

export default defineConfig(
  globalIgnores(["dist", "examples", "bench/leaks", "**/node_modules"]),
  {
    plugins: { watertight },
    extends: [js.configs.recommended, tseslint.configs.strict, "watertight/typed", "watertight/correctness"],
  },
  {
    files: ["index.ts", "{bench,cli,configs,lib,rules}/**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": [
        "error",
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
    },
  },
  {
    files: ["index.ts", "{bench,cli,configs,lib,rules}/**/*.ts"],
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts"] },
      "import-x/resolver-next": [createNodeResolver()],
    },
    rules: { "import-x/no-cycle": ["error", { ignoreExternal: true }] },
  },
  { files: ["rules/*.ts"], extends: [eslintPlugin.configs.recommended] },
  { files: ["**/*.js"], rules: { "no-undef": "off" } },
  importDirections,
);
