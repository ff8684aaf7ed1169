import type * as TS from "typescript";
import { cachedBy, cachedPerChecker } from "../cache.ts";
import { ts } from "../compiler.ts";
import { nodesAround } from "../syntax/text-search.ts";

const specifiersIn = cachedBy((file: TS.SourceFile): TS.StringLiteralLike[] => {
  const isSpecifier = (node: TS.Node): node is TS.StringLiteralLike => {
    const { parent } = node;
    if (!ts.isStringLiteralLike(node)) return false;
    if (ts.isCallExpression(parent)) {
      const callee = parent.expression.getText();
      return callee === "import" || (callee === "require" && (file.flags & ts.NodeFlags.JavaScriptFile) !== 0);
    }
    return (
      ts.isImportDeclaration(parent) ||
      ts.isExportDeclaration(parent) ||
      ts.isExternalModuleReference(parent) ||
      ts.isImportTypeNode(parent.parent)
    );
  };
  return nodesAround(file, /["'`](?<=\b(?:from|import|require)\s*(?:\(\s*)?.)/g).filter(isSpecifier);
});

/** A program of the old compiler has listed them, with the implied `jsx-runtime`. No public call gives that list. */
export function importsOf(file: TS.SourceFile): readonly TS.StringLiteralLike[] {
  const listed = Object.getOwnPropertyDescriptor(file, "imports")?.value as readonly TS.StringLiteralLike[] | undefined;
  return listed ?? specifiersIn(file);
}

/** The files that a file imports or requires. Unlike the program's files, they do not depend on what else is linted. */
export const importedBy = cachedPerChecker((checker, file: TS.SourceFile): TS.SourceFile[] => {
  const modules = importsOf(file).flatMap((specifier) => checker.getSymbolAtLocation(specifier)?.declarations ?? []);
  return [...new Set(modules.filter((module) => !ts.isModuleDeclaration(module)).map((each) => each.getSourceFile()))];
});

/** Whether a chain of imports leads from a file to one that `matches`. */
export function leadsTo(
  checker: TS.TypeChecker,
  start: TS.SourceFile,
  matches: (file: TS.SourceFile) => boolean,
): boolean {
  const reached = new Set([start]);
  for (const file of reached) {
    if (matches(file)) return true;
    for (const next of importedBy(checker, file)) reached.add(next);
  }
  return false;
}
