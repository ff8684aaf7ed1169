import type { Linter } from "eslint";
import { fileURLToPath } from "node:url";
import { meta, parseForESLint } from "./parser.ts";

const TYPESCRIPT_FILES = ["**/*.ts", "**/*.tsx", "**/*.mts", "**/*.cts"];
const JAVASCRIPT_FILES = ["**/*.js", "**/*.jsx", "**/*.mjs", "**/*.cjs"];

export const typedFlat: Linter.Config[] = [
  {
    name: "watertight/typed/typescript",
    files: TYPESCRIPT_FILES,
    languageOptions: { parser: { meta, parseForESLint }, parserOptions: { projectService: true } },
  },
  {
    name: "watertight/typed/javascript",
    files: JAVASCRIPT_FILES,
    languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
  },
];

export const typedLegacy: Linter.LegacyConfig = {
  overrides: [
    {
      files: TYPESCRIPT_FILES,
      parser: fileURLToPath(new URL("parser.js", import.meta.url)),
      parserOptions: { projectService: true },
    },
    {
      files: JAVASCRIPT_FILES,
      parserOptions: { ecmaVersion: "latest", sourceType: "module", ecmaFeatures: { jsx: true } },
    },
  ],
};
