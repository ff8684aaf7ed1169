import type * as TS from "typescript";
import { cachedBy, remember } from "../cache.ts";
import { ts } from "../compiler.ts";
import { isConst, memberOf, nameOf, unwrap } from "../syntax/nodes.ts";

/** The module of things that need no import: `WebSocket`, `Date`, `console`. */
export const GLOBAL = "global";

/**
 * Where a value comes from. `fs.promises.open` is `{ module: "fs", path: ["promises", "open"] }`.
 * A default import counts as the module itself, and `node:` is dropped.
 */
export interface Import {
  readonly module: string;
  readonly path: readonly string[];
}

/** Aliases can form a cycle in half-typed code. */
const MAX_HOPS = 32;

/**
 * The package export or global that an expression names, through constants, destructuring, `require`,
 * `await import()` and the project's own re-exports. It resolves names only, so it is cheap and needs no typings.
 */
export function importOf(checker: TS.TypeChecker, node: TS.Expression, hops = 0): Import | undefined {
  if (hops > MAX_HOPS) return undefined;
  const expression = unwrap(node);
  if (ts.isIdentifier(expression)) {
    const symbol = symbolOf(checker, expression);
    const declaration = symbol?.declarations?.[0];
    if (!declaration || isGlobal(declaration)) return { module: GLOBAL, path: [expression.text] };
    return importOfDeclaration(checker, declaration, hops + 1);
  }
  const member = memberOf(expression);
  if (member) {
    const object = importOf(checker, member.object, hops + 1);
    if (object) return extend(object, member.name);
    return exportOf(checker, namespaceSpecifier(checker, member.object), member.name, hops + 1);
  }
  const specifier = loadedSpecifier(expression);
  return specifier && packageImport(checker, specifier);
}

// The checker searches every enclosing scope again each time it is asked.
const symbolsOf = cachedBy<TS.TypeChecker, WeakMap<TS.Node, TS.Symbol | undefined>>(() => new WeakMap());

/** The symbol that a name reads; in `{ name }` that is the variable, not the property. */
export function symbolOf(checker: TS.TypeChecker, name: TS.Node): TS.Symbol | undefined {
  // The checker gives the symbol of `object["key"]` only for its key.
  if (ts.isElementAccessExpression(name) && memberOf(name)) return symbolOf(checker, name.argumentExpression);
  const { parent } = name;
  return ts.isShorthandPropertyAssignment(parent) && parent.name === name
    ? checker.getShorthandAssignmentValueSymbol(parent)
    : remember(symbolsOf(checker), name, () => checker.getSymbolAtLocation(name));
}

/** The symbol that an import or re-export stands for. Any other stands for itself. */
export function withoutAlias(checker: TS.TypeChecker, symbol: TS.Symbol | undefined): TS.Symbol | undefined {
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The declaration behind a name or member, through imports and re-exports. */
export function declarationOf(checker: TS.TypeChecker, node: TS.Node): TS.Declaration | undefined {
  const target = withoutAlias(checker, symbolOf(checker, node));
  return target?.valueDeclaration ?? target?.declarations?.[0];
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

function isGlobal(declaration: TS.Declaration): boolean {
  return declaration.getSourceFile().isDeclarationFile && libraryOf(declaration) === GLOBAL;
}

function importOfDeclaration(checker: TS.TypeChecker, node: TS.Declaration, hops: number): Import | undefined {
  if (hops > MAX_HOPS) return undefined;
  if (ts.isImportClause(node)) return exportOf(checker, node.parent.moduleSpecifier, "default", hops);
  if (ts.isNamespaceImport(node)) return packageImport(checker, node.parent.parent.moduleSpecifier);
  if (ts.isNamespaceExport(node)) return packageImport(checker, node.parent.moduleSpecifier);
  if (ts.isImportSpecifier(node)) {
    return exportOf(checker, node.parent.parent.parent.moduleSpecifier, (node.propertyName ?? node.name).text, hops);
  }
  if (ts.isExportSpecifier(node)) {
    const { moduleSpecifier } = node.parent.parent;
    if (moduleSpecifier) return exportOf(checker, moduleSpecifier, (node.propertyName ?? node.name).text, hops);
    const local = checker.getExportSpecifierLocalTargetSymbol(node)?.declarations?.[0];
    return local && importOfDeclaration(checker, local, hops + 1);
  }
  if (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference)) {
    return packageImport(checker, node.moduleReference.expression);
  }
  if (ts.isExportAssignment(node)) return importOf(checker, node.expression, hops + 1);
  if (ts.isVariableDeclaration(node)) {
    const { initializer } = node;
    const isFixed = initializer && (isConst(node) || loadedSpecifier(initializer));
    return isFixed ? importOf(checker, initializer, hops + 1) : undefined;
  }
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken) {
    const name = nameOf(node.propertyName ?? node.name);
    const object = importOfDeclaration(checker, node.parent.parent, hops + 1);
    return object && name !== undefined ? extend(object, name) : undefined;
  }
  return undefined;
}

/** Export `name` of the module that `specifier` names, followed through the project's own modules. */
function exportOf(
  checker: TS.TypeChecker,
  specifier: TS.Expression | undefined,
  name: string,
  hops: number,
): Import | undefined {
  if (!specifier || hops > MAX_HOPS) return undefined;
  const external = packageImport(checker, specifier);
  if (external) return extend(external, name);
  const module = checker.getSymbolAtLocation(specifier);
  const own = module?.exports?.get(ts.escapeLeadingUnderscores(name))?.declarations?.[0];
  if (own) return importOfDeclaration(checker, own, hops + 1);

  const starred = module && checker.tryGetMemberInModuleExports(name, module)?.declarations?.[0];
  if (starred && !libraryOf(starred)) return importOfDeclaration(checker, starred, hops + 1);
  const stars = module?.exports?.get(ts.InternalSymbolName.ExportStar)?.declarations ?? [];
  for (const { moduleSpecifier: source } of stars.filter(ts.isExportDeclaration)) {
    const resolved = source && checker.getSymbolAtLocation(source);
    if (resolved && !checker.tryGetMemberInModuleExports(name, resolved)) continue;
    const found = exportOf(checker, source, name, hops + 8);
    if (found) return found;
  }
  return undefined;
}

/** The module that `specifier` names, unless it is part of the project. */
function packageImport(checker: TS.TypeChecker, specifier: TS.Expression | undefined): Import | undefined {
  if (!specifier || !ts.isStringLiteralLike(specifier) || specifier.text.startsWith(".")) return undefined;
  const file = checker.getSymbolAtLocation(specifier)?.declarations?.[0];
  if (file && ts.isSourceFile(file) && !libraryOf(file)) return undefined;
  return { module: withoutScheme(specifier.text), path: [] };
}

function namespaceSpecifier(checker: TS.TypeChecker, node: TS.Expression): TS.Expression | undefined {
  const declaration = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node)?.declarations?.[0] : undefined;
  return declaration && ts.isNamespaceImport(declaration) ? declaration.parent.parent.moduleSpecifier : undefined;
}

/** The argument of `require(…)` or `await import(…)`. */
function loadedSpecifier(node: TS.Expression): TS.Expression | undefined {
  const call = ts.isAwaitExpression(node) ? node.expression : node;
  if (!ts.isCallExpression(call)) return undefined;
  const { expression: callee } = call;
  const loads =
    call === node ? ts.isIdentifier(callee) && callee.text === "require" : callee.kind === ts.SyntaxKind.ImportKeyword;
  return loads ? call.arguments[0] : undefined;
}

function extend(base: Import, name: string): Import {
  const isSameObject =
    base.module === GLOBAL
      ? base.path.length === 1 && /^(globalThis|window|self)$/.test(base.path[0] ?? "")
      : base.path.length === 0 && name === "default";
  if (!isSameObject) return { module: base.module, path: [...base.path, name] };
  return base.module === GLOBAL ? { module: GLOBAL, path: [name] } : base;
}

function withoutScheme(specifier: string): string {
  return specifier.replace(/^node:/, "");
}
