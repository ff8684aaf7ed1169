import type { TSESLint } from "@typescript-eslint/utils";
import type { Linter } from "eslint";
import type * as TS from "typescript";
import { loadParser } from "../../lib/types/compiler.ts";
import type { ProgramWithFile } from "../../lib/types/programs/host.ts";
import type { EditableProgram } from "./editable.ts";
import { explained } from "./syntax.ts";

interface ConversionOptions {
  readonly filePath: string;
  readonly tsconfigRootDir: string;
  readonly programs: TS.Program[];
}

/** With these, typescript-eslint parses nothing itself, and converts the tree that the program has. */
export function conversionOptions({ program, sourceFile }: ProgramWithFile): ConversionOptions {
  return { filePath: sourceFile.fileName, tsconfigRootDir: program.getCurrentDirectory(), programs: [program] };
}

/** typescript-eslint's parser over one project's program. Of a component it reads the scripts. */
export function typedParser(project: EditableProgram): Linter.Parser {
  function parseForESLint(text: string, options: TSESLint.ParserOptions & { filePath: string }): unknown {
    let file: ProgramWithFile | undefined;
    try {
      file = project.holding(options.filePath, text);
      return loadParser().parseForESLint(file.sourceFile.text, { ...options, ...conversionOptions(file) });
    } catch (error) {
      throw explained(error, file?.sourceFile);
    }
  }
  // typescript-eslint's AST types are not assignable to ESLint's.
  return { parseForESLint } as Linter.Parser;
}
