import type * as TS from "typescript";
import { cachedBy, cachedPerChecker, remember } from "../../types/cache.ts";
import { valueDeclarationOf } from "../../types/checker/definition.ts";
import { libraryOf } from "../../types/checker/libraries.ts";
import { ts } from "../../types/compiler.ts";
import { localProgram } from "../../types/programs/local-program.ts";
import { nameOf } from "../../types/syntax/nodes.ts";

type Library = "htm" | "solid" | "lit" | "preact" | "react";

/** Text in each library's code that no minifier can change. */
const FINGERPRINTS: Readonly<Record<Library, readonly RegExp[]>> = {
  htm: [/["'`]!--["'`]/, /["'`]\.\.\.["'`]/],
  solid: [/["'`]<!--#-->["'`]/, /["'`]###["'`]/],
  lit: [/\$lit\$|_\$litType\$/],
  preact: [/\.__k\b/, /\bdebounceRendering\b/],
  react: [/["'`]react\.(?:transitional\.)?element["'`]/, /["'`]react\.forward_ref["'`]/],
};

const copiesIn = cachedBy<TS.SourceFile, Map<Library, boolean>>(() => new Map());

/** Whether the file that holds `node` is a copy of a library, or a bundle with one in it. */
export function isInCopyOf(library: Library, node: TS.Node): boolean {
  const file = node.getSourceFile();
  return remember(copiesIn(file), library, () => FINGERPRINTS[library].every((sign) => sign.test(file.text)));
}

/** A declaration in a program of its own. */
interface Implementation {
  readonly checker: TS.TypeChecker;
  readonly node: TS.Node;
}

/** What `ui.js` exports under the name that the project's own `ui.d.ts` declares. The compiler reads only the latter. */
export function implementationBehind(checker: TS.TypeChecker, declaration: TS.Node): Implementation | undefined {
  const typings = declaration.getSourceFile();
  const isValue = ts.isFunctionDeclaration(declaration) || ts.isVariableDeclaration(declaration);
  if (!isValue || !typings.isDeclarationFile || libraryOf(typings) !== undefined) return undefined;
  const script = scriptBeside(checker, typings);
  if (!script) return undefined;
  const own = script.program.getTypeChecker();
  const module = own.getSymbolAtLocation(script.sourceFile);
  const exportOf = (name = ""): TS.Symbol | undefined => module && own.tryGetMemberInModuleExports(name, module);
  const isDefault = exportedDefault(checker, typings) === declaration;
  const node = valueDeclarationOf(own, exportOf(isDefault ? "default" : nameOf(declaration.name)));
  return node && { checker: own, node };
}

function exportedDefault(checker: TS.TypeChecker, file: TS.SourceFile): TS.Node | undefined {
  const module = checker.getSymbolAtLocation(file);
  return module && valueDeclarationOf(checker, checker.tryGetMemberInModuleExports("default", module));
}

const scriptBeside = cachedPerChecker((_checker, { fileName }: TS.SourceFile) => {
  const name = fileName.replace(/\.d\.([cm]?)ts$/, ".$1js");
  const text = name === fileName ? undefined : ts.sys.readFile(name);
  return text === undefined ? undefined : localProgram(name, text);
});
