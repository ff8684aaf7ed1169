import type * as TS from "typescript";
import { cachedBy, remember } from "../cache.ts";
import { ts } from "../compiler.ts";
import { bindingOf } from "../syntax/bindings.ts";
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
    const declaration = ownDeclarationOf(checker, expression);
    if (!declaration) return { module: GLOBAL, path: [expression.text] };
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

// The checker searches every enclosing scope again each time it is asked. So all uses of a variable share one answer.
const symbolsOf = cachedBy<TS.TypeChecker, Map<TS.Node | string, TS.Symbol | undefined>>(() => new Map());

/** The symbol that a name reads; in `{ name }` that is the variable, not the property. */
export function symbolOf(checker: TS.TypeChecker, name: TS.Node): TS.Symbol | undefined {
  // The checker gives the symbol of `object["key"]` only for its key.
  if (ts.isElementAccessExpression(name) && memberOf(name)) return symbolOf(checker, name.argumentExpression);
  const { parent } = name;
  return remember(symbolsOf(checker), ts.isIdentifier(name) ? meaningOf(name) : name, () =>
    ts.isShorthandPropertyAssignment(parent) && parent.name === name
      ? checker.getShorthandAssignmentValueSymbol(parent)
      : checker.getSymbolAtLocation(name),
  );
}

/** What is the same for all names that have one symbol. */
function meaningOf(name: TS.Identifier): TS.Node | string {
  const binding = bindingOf(name);
  // In JavaScript, each file has its own `module`, and may add to a global.
  if (binding === "outside") return name.flags & ts.NodeFlags.JavaScriptFile ? name : name.text;
  // The name of a parameter property gives the property's symbol, while its uses give the parameter's.
  return binding && binding !== name.parent ? binding : name;
}

/** The first declaration of a name, unless that is a global of the language or the platform. Imports are not followed. */
export function ownDeclarationOf(checker: TS.TypeChecker, name: TS.Identifier): TS.Declaration | undefined {
  const binding = bindingOf(name);
  if (typeof binding === "object") return binding;
  const symbol = symbolOf(checker, name);
  if (!symbol || [GLOBAL, "node"].includes(packagesOf(symbol)[0] ?? "")) return undefined;
  // In JavaScript, assigning to a member of a global declares the global anew.
  const declaration = symbol.declarations?.find((each) => !ts.isIdentifier(each));
  return declaration && !isGlobal(declaration) ? declaration : undefined;
}

/** The declaration that gives a name its value. Imports have none. */
export function valueBehind(checker: TS.TypeChecker, name: TS.Identifier): TS.Declaration | undefined {
  const binding = bindingOf(name);
  if (typeof binding !== "object") return symbolOf(checker, name)?.valueDeclaration;
  return isImport(binding) ? undefined : binding;
}

function isImport(node: TS.Node): boolean {
  const isNamed = ts.isImportSpecifier(node) || ts.isImportClause(node);
  return isNamed || ts.isNamespaceImport(node) || ts.isImportEqualsDeclaration(node);
}

/** The symbol that an import or re-export stands for. Any other stands for itself. */
export function withoutAlias(checker: TS.TypeChecker, symbol: TS.Symbol | undefined): TS.Symbol | undefined {
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The symbol behind a name or member, through imports and re-exports. */
export function targetOf(checker: TS.TypeChecker, node: TS.Node): TS.Symbol | undefined {
  const binding = ts.isIdentifier(node) ? bindingOf(node) : undefined;
  const imported = typeof binding === "object" && ts.isImportSpecifier(binding) ? binding : undefined;
  // What a module exports is asked for once, for all the files that import it.
  const module = imported && checker.getSymbolAtLocation(imported.parent.parent.parent.moduleSpecifier);
  const exported = module && checker.tryGetMemberInModuleExports((imported.propertyName ?? imported.name).text, module);
  return withoutAlias(checker, exported ?? symbolOf(checker, node));
}

/** The declaration of a name, if that stands in its own file and is no import. The checker is not asked. */
export function declarationInFile(node: TS.Node): TS.Declaration | undefined {
  const binding = ts.isIdentifier(node) ? bindingOf(node) : undefined;
  return typeof binding === "object" && !isImport(binding) ? binding : undefined;
}

/** The declaration behind a name or member, through imports and re-exports. */
export function declarationOf(checker: TS.TypeChecker, node: TS.Node): TS.Declaration | undefined {
  const near = declarationInFile(node);
  if (near) return near;
  const target = targetOf(checker, node);
  return target?.valueDeclaration ?? target?.declarations?.[0];
}

type Written = Pick<TS.SourceFile, "fileName" | "text" | "isDeclarationFile">;

/** The file of each of a symbol's declarations. A symbol of the native compiler knows them, and so parses none. */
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
  const module = checker.getSymbolAtLocation(specifier);
  const file = module && packagesOf(module)[0] === undefined ? module.declarations?.[0] : undefined;
  if (file && ts.isSourceFile(file)) return undefined;
  return { module: withoutScheme(specifier.text), path: [] };
}

function namespaceSpecifier(checker: TS.TypeChecker, node: TS.Expression): TS.Expression | undefined {
  const declaration = ts.isIdentifier(node) ? ownDeclarationOf(checker, node) : undefined;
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
