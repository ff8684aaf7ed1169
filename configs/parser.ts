import type { ParserOptions } from "@typescript-eslint/parser";
import type { Linter } from "eslint";
import { messageOf } from "../lib/errors/setup-error.ts";
import { manifest } from "../lib/rule/manifest.ts";
import { loadParser } from "../lib/types/compiler.ts";
import { looseProgram } from "./loose-program.ts";

export const meta = { name: "watertight/typescript-eslint/parser", version: manifest.version };

/** Remembered, because the project service reloads every project before it gives up on a file. */
const outsideEveryProject = new Set<string>();

function parse(text: string, options: ParserOptions): object {
  const parser = loadParser();
  const { filePath = "" } = options;
  if (!outsideEveryProject.has(filePath)) {
    try {
      return parser.parseForESLint(text, options);
    } catch (error) {
      if (!messageOf(error).includes("was not found by the project service.")) throw error;
      outsideEveryProject.add(filePath);
    }
  }
  // Other plugins ask for a file's syntax alone, by leaving the option out.
  if (!options.projectService) return parser.parseForESLint(text, options);
  return parser.parseForESLint(text, { ...options, projectService: false, programs: [looseProgram(filePath, text)] });
}

/** typescript-eslint's parser, which here also types a file that no tsconfig includes, such as a script or a tool's config. */
export function parseForESLint(text: string, options: ParserOptions): Linter.ESLintParseResult {
  // typescript-eslint's AST types are not assignable to ESLint's.
  return parse(text, options) as Linter.ESLintParseResult;
}
