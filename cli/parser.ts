import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type * as Estree from "@typescript-eslint/typescript-estree";
import type { Linter } from "eslint";
import { createRequire } from "node:module";
import type * as TS from "typescript";
import { loadParser } from "../lib/types/compiler.ts";
import { toolchain } from "../lib/types/toolchain.ts";
import type { ProjectProgram } from "./program.ts";
import { explained, settleSyntax } from "./syntax.ts";

/** A file's ESTree without its tokens, comments and scopes, which take longer to make than the tree. */
export type BareTree = Pick<TSESLint.SourceCode, "parserServices"> & { readonly ast: TSESTree.Program };

const fromParser = createRequire(toolchain.parserPath);

/** Has typescript-eslint convert the compiler's tree of a file. Of a component that is the scripts. */
function converted<Tree>(
  project: ProjectProgram,
  filePath: string,
  text: string,
  convert: (code: string, options: { filePath: string; tsconfigRootDir: string; programs: TS.Program[] }) => Tree,
): Tree {
  let parsed: TS.SourceFile | undefined;
  try {
    const { program, sourceFile } = project.holding(filePath, text);
    parsed = sourceFile;
    settleSyntax(sourceFile);
    return convert(sourceFile.text, { filePath, tsconfigRootDir: program.getCurrentDirectory(), programs: [program] });
  } catch (error) {
    throw explained(error, parsed);
  }
}

/** typescript-eslint's parser over one project's program. */
export function typedParser(project: ProjectProgram): Linter.Parser {
  const parseForESLint = (text: string, given: TSESLint.ParserOptions & { filePath: string }): unknown =>
    converted(project, given.filePath, text, (code, own) => loadParser().parseForESLint(code, { ...given, ...own }));
  // typescript-eslint's AST types are not assignable to ESLint's.
  return { parseForESLint } as Linter.Parser;
}

/** The first step of that parser, which finds all the syntax errors. Undefined if there is one. */
export function bareTreeOf(project: ProjectProgram, filePath: string, text: string): BareTree | undefined {
  loadParser();
  const { parseAndGenerateServices } = fromParser("@typescript-eslint/typescript-estree") as typeof Estree;
  try {
    const { ast, services } = converted(project, filePath, text, (code, own) =>
      parseAndGenerateServices(code, { ...own, loc: true, range: true }),
    );
    return {
      ast: Object.assign(ast, { sourceType: filePath.endsWith(".cjs") ? "script" : "module" }),
      parserServices: services,
    };
  } catch {
    return undefined;
  }
}

/** The fields that hold the children of each type of node. */
export function visitorKeys(): TSESLint.SourceCode.VisitorKeys {
  return (fromParser("@typescript-eslint/visitor-keys") as Pick<TSESLint.SourceCode, "visitorKeys">).visitorKeys;
}
