import type * as TS from "typescript";
import { ts } from "../compiler.ts";
import { isConst, memberOf, nameOf, unwrap } from "../syntax/nodes.ts";
import { GLOBAL, libraryOf, packagesOf, withoutScheme } from "./libraries.ts";
import { ownDeclarationOf } from "./symbols.ts";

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
