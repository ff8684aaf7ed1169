// Which library a declaration, a symbol or a file belongs to.
import type * as TS from "typescript";
import { cachedBy } from "../cache.ts";
import { ts } from "../compiler.ts";

/** The module of things that need no import: `WebSocket`, `Date`, `console`. */
export const GLOBAL = "global";

type Written = Pick<TS.SourceFile, "fileName" | "text" | "isDeclarationFile">;

/** The file of each of a symbol's declarations. A symbol of the native compiler knows them, and so needs no tree. */
export function filesOf(symbol: TS.Symbol & { files?: readonly Written[] }): readonly Written[] {
  return symbol.files ?? symbol.declarations?.map((each) => each.getSourceFile()) ?? [];
}

export function packagesOf(symbol: TS.Symbol): (string | undefined)[] {
  return filesOf(symbol).map(packageOfFile);
}

/**
 * The library that holds a declaration: an ambient module (`fs/promises`), a package (`pg`, also for `@types/pg`),
 * or `GLOBAL`. Undefined for the project's own code.
 */
export function libraryOf(declaration: TS.Node): string | undefined {
  const file = declaration.getSourceFile();
  const owner = packageOfFile(file);
  if (owner !== "node") return owner;
  for (let node = declaration; !ts.isSourceFile(node); node = node.parent) {
    if (!ts.isModuleDeclaration(node)) continue;
    if (node.flags & ts.NodeFlags.GlobalAugmentation) break;
    if (ts.isStringLiteral(node.name)) return withoutScheme(node.name.text);
  }
  return GLOBAL;
}

/** As `libraryOf`, by the name of a file alone. Node's typings are of the package `node`. */
export const packageOfFile = cachedBy(({ fileName }: { readonly fileName: string }): string | undefined => {
  if (/\/(typescript[^/]*\/lib|old\/lib)\/lib\.([\w.]+\.)?d\.ts$/.test(fileName)) return GLOBAL;
  const name = /^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)\//.exec(fileName)?.[1];
  if (name && /^(@types\/(web|webworker|serviceworker)|@typescript\/lib-.*)$/.test(name)) return GLOBAL;
  if (!name?.startsWith("@types/")) return name;
  return name.slice("@types/".length).replace(/^(.+)__/, "@$1/");
});

export function isGlobal(declaration: TS.Declaration): boolean {
  return declaration.getSourceFile().isDeclarationFile && libraryOf(declaration) === GLOBAL;
}

export function withoutScheme(specifier: string): string {
  return specifier.replace(/^node:/, "");
}
