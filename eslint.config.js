import js from "@eslint/js";
import eslintPlugin from "eslint-plugin-eslint-plugin";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";
import watertight from "./dist/index.js";

/** Imports point one way. Each layer may use only the layers after it. */
const layers = ["cli", "configs", "rules"];
const domains = ["certificates", "classes", "keywords", "markup", "props", "react", "resources"];

function forbidImports(files, folders) {
  const patterns = [
    {
      regex: `^(\\.\\./)+(${folders.join("|")})(/|\\.ts$)`,
      message: "Imports point one way: see docs/architecture.md.",
    },
  ];
  const paths = ["typescript", "ts-api-utils"].map((name) => ({
    name,
    allowTypeImports: true,
    message: "Take its values from lib/types/compiler.ts.",
  }));
  return { files, rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns, paths }] } };
}

export default defineConfig(
  globalIgnores(["dist", "examples", "**/node_modules"]),
  { plugins: { watertight }, extends: [js.configs.recommended, tseslint.configs.strict, "watertight/correctness"] },
  {
    files: ["index.ts", "{cli,configs,lib,rules}/**/*.ts"],
    plugins: { watertight },
    extends: [tseslint.configs.strictTypeChecked, "watertight/typed"],
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": [
        "error",
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
    },
  },
  { files: ["rules/*.ts"], extends: [eslintPlugin.configs.recommended] },
  { files: ["**/*.js"], rules: { "no-undef": "off" } },
  forbidImports(["cli/**"], ["tests"]),
  forbidImports(["configs/**"], ["cli", "index"]),
  forbidImports(["rules/**"], ["cli", "index", "configs"]),
  forbidImports(["lib/**"], ["index", ...layers]),
  forbidImports(["lib/{edits,flow,rule,settings,text,types}/**"], ["index", ...layers, ...domains]),
);
