import type * as Parser from "@typescript-eslint/parser";
import type { Linter } from "eslint";
import type * as TS from "typescript";
import { load } from "../lib/types/load.ts";
import type { ProjectProgram } from "./program.ts";
import { explained, settleSyntax } from "./syntax.ts";

/** typescript-eslint's parser over one project's program. Of a component it reads the scripts. */
export function typedParser(project: ProjectProgram, folder: string): Linter.Parser {
  function parseForESLint(text: string, options: Parser.ParserOptions & { filePath: string }): unknown {
    let parsed: TS.SourceFile | undefined;
    try {
      const { program, sourceFile } = project.holding(options.filePath, text);
      parsed = sourceFile;
      settleSyntax(sourceFile);
      const parser = load("@typescript-eslint/parser") as typeof Parser;
      return parser.parseForESLint(sourceFile.text, { ...options, tsconfigRootDir: folder, programs: [program] });
    } catch (error) {
      throw explained(error, parsed);
    }
  }
  // typescript-eslint's AST types are not assignable to ESLint's.
  return { parseForESLint } as Linter.Parser;
}
