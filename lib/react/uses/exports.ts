import type * as TS from "typescript";
import { cachedBy } from "../../types/cache.ts";
import { type Import, importOf } from "../../types/checker/origin.ts";
import { declarationOf } from "../../types/checker/symbols.ts";
import { referencesTo } from "../../types/checker/references.ts";
import { ts } from "../../types/compiler.ts";
import { wrapped } from "../../types/syntax/calls.ts";
import { isWrapper, memberOf, nameOf, unwrap } from "../../types/syntax/nodes.ts";
import { writerOf } from "../../types/syntax/scopes.ts";
import { isThis } from "../../types/syntax/this-scope.ts";
import { isOnlyProbed } from "../detection/probes.ts";
import { ANY_EXPORT, EXPORTS, featureOf, isReactModule } from "../features.ts";
import type { Search } from "./use.ts";

const EXPORT_NAMES = new Set([...EXPORTS.values()].flatMap((table) => [...table.keys()]));

/** Finds React's exports where they are imported, re-exported, read from a namespace or destructured. */
export function findExport(search: Search, node: TS.Node): void {
  if (ts.isImportSpecifier(node)) findImport(search, node);
  else if (ts.isExportSpecifier(node)) findReExport(search, node);
  else if (ts.isImportDeclaration(node) && !node.importClause) findModule(search, node.moduleSpecifier);
  else if (ts.isExportDeclaration(node) && !node.exportClause && !node.isTypeOnly)
    findModule(search, node.moduleSpecifier);
  else if (ts.isBindingElement(node)) findDestructured(search, node);
  else findMember(search, node);
}

function findImport(search: Search, specifier: TS.ImportSpecifier): void {
  const { checker } = search;
  const imported = specifier.propertyName ?? specifier.name;
  const isDirect = isReactModule(nameOf(specifier.parent.parent.parent.moduleSpecifier) ?? "");
  if (ts.isTypeOnlyImportDeclaration(specifier) || !(isDirect || EXPORT_NAMES.has(imported.text))) return;
  const origin = importOf(checker, specifier.name);
  if (!search.isLacking(featureOf(origin))) return;
  const references = referencesTo(checker, specifier.name);
  if (references.length > 0 ? references.every(isInType) : isTypeName(checker, specifier.name)) return;
  // No test can save a direct import: a name that React does not export fails when the module is linked.
  if (isDirect || !isOnlyProbed(checker, specifier.name)) report(search, imported, origin);
}

function findReExport(search: Search, specifier: TS.ExportSpecifier): void {
  const module = nameOf(specifier.parent.parent.moduleSpecifier) ?? "";
  if (!isReactModule(module) || ts.isTypeOnlyExportDeclaration(specifier)) return;
  const exported = specifier.propertyName ?? specifier.name;
  if (!isTypeName(search.checker, specifier.name)) report(search, exported, { module, path: [exported.text] });
}

function findModule(search: Search, specifier: TS.Expression | undefined): void {
  const feature = EXPORTS.get(nameOf(specifier) ?? "")?.get(ANY_EXPORT);
  if (specifier && feature?.since && search.isLacking(feature)) search.found({ node: specifier, feature });
}

function findDestructured(search: Search, element: TS.BindingElement): void {
  const { name, propertyName = name, parent, initializer: fallback } = element;
  if (!ts.isObjectBindingPattern(parent) || !ts.isIdentifier(name) || fallback) return;
  const source = ts.isVariableDeclaration(parent.parent) ? parent.parent.initializer : undefined;
  if (!source || !mayBeExport(search, source, nameOf(propertyName))) return;
  const origin = importOf(search.checker, name);
  if (search.isLacking(featureOf(origin)) && !isOnlyProbed(search.checker, name)) report(search, propertyName, origin);
}

function findMember(search: Search, node: TS.Node): void {
  const member = memberOf(node);
  if (!member || !ts.isExpression(node) || !mayBeExport(search, member.object, member.name)) return;
  if (ts.isJsxClosingElement(node.parent) || isInType(node) || writerOf(node)) return;
  const origin = importOf(search.checker, node);
  if (!search.isLacking(featureOf(origin)) || isOnlyProbed(search.checker, node)) return;
  // A compatibility module casts React because it knows that the name may be missing; its importers test it.
  const isOffered = isWrapper(member.object) && isExportedValue(node);
  if (!isOffered) report(search, node, origin);
}

/** Rules out, by syntax, nearly every member in a file. */
function mayBeExport({ semantics }: Search, object: TS.Expression, name: string | undefined): boolean {
  if (name === undefined || isThis(unwrap(object))) return false;
  return EXPORT_NAMES.has(name) || namesWholeModule(semantics.sourceFile);
}

/** Whether the file names a module all of whose exports came or went together. */
const namesWholeModule = cachedBy(({ text }: TS.SourceFile) =>
  [...EXPORTS].some(([module, table]) => table.has(ANY_EXPORT) && text.includes(module)),
);

function report(search: Search, node: TS.Node, origin: Import | undefined): void {
  const feature = featureOf(origin);
  if (!origin || !search.isLacking(feature)) return;
  search.found({ node, feature, title: `\`${origin.path.join(".")}\` from \`${origin.module}\`` });
}

function isExportedValue(node: TS.Node): boolean {
  const { parent } = wrapped(node);
  return ts.isVariableDeclaration(parent) && (ts.getCombinedModifierFlags(parent) & ts.ModifierFlags.Export) !== 0;
}

/** Whether a name stands where it leaves nothing behind at run time. */
function isInType(name: TS.Node): boolean {
  let { parent } = name;
  while (ts.isQualifiedName(parent) || ts.isPropertyAccessExpression(parent)) parent = parent.parent;
  if (ts.isExportSpecifier(parent)) return ts.isTypeOnlyExportDeclaration(parent);
  return ts.isTypeQueryNode(parent) || ts.isPartOfTypeNode(parent);
}

/** Without typings, capitals tell: the modules that are listed whole export functions, and types. */
function isTypeName(checker: TS.TypeChecker, name: TS.ModuleExportName): boolean {
  const declaration = declarationOf(checker, name);
  if (declaration) return ts.isInterfaceDeclaration(declaration) || ts.isTypeAliasDeclaration(declaration);
  return /^[A-Z]/.test(name.text) && !EXPORT_NAMES.has(name.text);
}
