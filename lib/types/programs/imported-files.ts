import type * as TS from "typescript";
import { cachedPerChecker } from "../cache.ts";
import { ts } from "../compiler.ts";

/** The compiler's own list, which has the implied `jsx-runtime` too. No public call gives it without another parse. */
export function importsOf(file: TS.SourceFile): readonly TS.StringLiteralLike[] {
  return (file as TS.SourceFile & { imports?: readonly TS.StringLiteralLike[] }).imports ?? [];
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
