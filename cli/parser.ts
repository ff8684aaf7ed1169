import type * as Parser from "@typescript-eslint/parser";
import type { Linter } from "eslint";
import path from "node:path";
import type * as TS from "typescript";
import { ts } from "../lib/types/compiler.ts";
import { load } from "../lib/types/load.ts";
import type { Project } from "./projects.ts";

/** Consecutive projects share the libraries' parsed declarations. */
const documents = ts.createDocumentRegistry(ts.sys.useCaseSensitiveFileNames);

export interface TypedParser {
  readonly parser: Linter.Parser;
  dispose(): void;
}

/**
 * typescript-eslint's parser over one project's program, which follows the text as fixes change it.
 * The parser's own project service cannot take any number of files that no tsconfig includes.
 */
export function typedParser({ folder, options, references, roots }: Project, files: string[]): TypedParser {
  const rootNames = [...new Set([...roots, ...files])];
  const edits = new Map<string, { text: string; version: number }>();
  let version = 0;

  const host: TS.LanguageServiceHost & Pick<TS.WatchCompilerHost<never>, "useSourceOfProjectReferenceRedirect"> = {
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    // Referenced projects are read from their source, so that they need not be built.
    useSourceOfProjectReferenceRedirect: () => true,
    getCurrentDirectory: () => folder,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getProjectReferences: () => references,
    getProjectVersion: () => String(version),
    getScriptFileNames: () => rootNames,
    getScriptVersion: (file) => String(edits.get(path.resolve(file))?.version ?? 0),
    getScriptSnapshot(file) {
      const text = edits.get(path.resolve(file))?.text ?? ts.sys.readFile(file);
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
    },
  };
  const service = ts.createLanguageService(host, documents);
  // Built now, while the previous project still holds the declarations that the two share.
  service.getProgram();

  function parseForESLint(text: string, parserOptions: Parser.ParserOptions & { filePath: string }): unknown {
    const { filePath } = parserOptions;
    if (service.getProgram()?.getSourceFile(filePath)?.text !== text) edits.set(filePath, { text, version: ++version });
    const program = service.getProgram();
    const parser = load("@typescript-eslint/parser") as typeof Parser;
    return parser.parseForESLint(text, { ...parserOptions, tsconfigRootDir: folder, programs: program && [program] });
  }

  // typescript-eslint's AST types are not assignable to ESLint's.
  return { parser: { parseForESLint } as Linter.Parser, dispose: () => service.dispose() };
}
