import tsParser from "@typescript-eslint/parser";
import { createProgram } from "./program.ts";

/**
 * typescript-eslint's parser over an in-memory program.
 * `parserOptions.files` adds files beside the linted one; `parserOptions.compilerOptions` changes the tsconfig.
 */
export const typedParser = {
  meta: { name: "typed-test-parser" },
  parseForESLint(code, { files = {}, compilerOptions, ...options }) {
    const program = createProgram({ ...files, [options.filePath]: code }, compilerOptions);
    return tsParser.parseForESLint(code, { ...options, programs: [program] });
  },
};
