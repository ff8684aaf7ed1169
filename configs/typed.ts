import type { Linter } from "eslint";
import { load } from "../lib/types/load.ts";

const TYPESCRIPT_FILES = ["**/*.ts", "**/*.tsx", "**/*.mts", "**/*.cts"];
const JAVASCRIPT_FILES = ["**/*.js", "**/*.jsx", "**/*.mjs", "**/*.cjs"];

export const typedFlat: Linter.Config[] = [
  {
    name: "watertight/typed/typescript",
    files: TYPESCRIPT_FILES,
    languageOptions: {
      // A getter, so that hosts with a parser of their own never load this one.
      get parser(): Linter.Parser {
        return load("@typescript-eslint/parser") as Linter.Parser;
      },
      parserOptions: { projectService: true },
    },
  },
  {
    name: "watertight/typed/javascript",
    files: JAVASCRIPT_FILES,
    languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
  },
];

export const typedLegacy: Linter.LegacyConfig = {
  overrides: [
    { files: TYPESCRIPT_FILES, parser: "@typescript-eslint/parser", parserOptions: { projectService: true } },
    {
      files: JAVASCRIPT_FILES,
      parserOptions: { ecmaVersion: "latest", sourceType: "module", ecmaFeatures: { jsx: true } },
    },
  ],
};
