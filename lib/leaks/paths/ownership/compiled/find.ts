import type * as TS from "typescript";
import { cachedBy } from "../../../../types/cache.ts";
import { ts } from "../../../../types/compiler.ts";
import { hasBody } from "../../../../types/syntax/calls.ts";
import { ownMember } from "../../../../types/syntax/classes.ts";
import { nameOf } from "../../../../types/syntax/nodes.ts";
import { namesWithin } from "../../../../types/syntax/scopes.ts";

/** In bytes. A larger bundle would take longer to parse than the file takes to lint. */
const LARGEST_FILE = 1_500_000;

/** Where packages that keep their declarations apart put the code. */
const CODE_FOLDERS = ["", "esm", "es", "cjs", "lib", "dist", "dist-es", "src"];

/** The JavaScript that a declaration file describes, parsed but not typed. */
const codeBehind = cachedBy(({ fileName, isDeclarationFile }: TS.SourceFile): TS.SourceFile | undefined => {
  if (!isDeclarationFile) return undefined;
  const stem = fileName.replace(/\.d\.[cm]?ts$/, "");
  const moved = CODE_FOLDERS.map((folder) =>
    stem.replace(/\/(dist-)?(types?|typings|dts)\/(?!.*node_modules)/, `/${folder}/`),
  );
  const names = [...new Set([stem, ...moved])].flatMap((each) => [`${each}.js`, `${each}.mjs`, `${each}.cjs`]);
  const name = names.find((each) => ts.sys.fileExists(each));
  if (!name || (ts.sys.getFileSize?.(name) ?? 0) > LARGEST_FILE) return undefined;
  return ts.createSourceFile(name, ts.sys.readFile(name) ?? "", ts.ScriptTarget.Latest, true);
});

/** The class or function that a file declares under a name. */
export function declaredIn(file: TS.SourceFile, name: string): TS.Node | undefined {
  for (const { parent } of namesWithin(file, name)) {
    const value = ts.isVariableDeclaration(parent) ? parent.initializer : parent;
    const isIt =
      value &&
      (ts.isClassLike(value) || (hasBody(value) && !ts.isClassElement(value) && !ts.isObjectLiteralElement(value)));
    if (isIt) return value;
  }
  return undefined;
}

/** The compiled class, method or function for a declaration in a declaration file. */
export function compiledFormOf(declaration: TS.Node): TS.Node | undefined {
  const isMember = ts.isMethodDeclaration(declaration) || ts.isMethodSignature(declaration);
  const named = isMember ? declaration.parent : declaration;
  const isNamed = ts.isClassDeclaration(named) || ts.isInterfaceDeclaration(named) || ts.isFunctionDeclaration(named);
  const file = isNamed && named.name ? codeBehind(named.getSourceFile()) : undefined;
  const found = isNamed && file ? declaredIn(file, named.name?.text ?? "") : undefined;
  if (!isMember) return found;
  return found && ts.isClassLike(found) ? ownMember(found, nameOf(declaration.name) ?? "") : undefined;
}
