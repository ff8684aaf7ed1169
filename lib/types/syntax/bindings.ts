// Which declaration a name reads, from the file's syntax alone. Most questions of the rules are of this kind, and each
// would cost the native compiler a round trip. Where the syntax leaves a doubt, the answer is left to the checker.
import type * as TS from "typescript";
import { cachedBy } from "../cache.ts";
import { ts } from "../compiler.ts";
import { elementsOf, walk } from "./nodes.ts";

const { SyntaxKind } = ts;

/** The one declaration of a name in its file; "outside" if the file declares none; undefined if that is unsure. */
export type Binding = TS.NamedDeclaration | "outside" | undefined;

/** A name with no declaration is one that the checker must judge: it is declared twice, or may merge with others. */
type Scope = Map<string, TS.NamedDeclaration | undefined>;

export const bindingOf = cachedBy((name: TS.Identifier): Binding => {
  if (!namesAValue(name)) return undefined;
  const { text } = name;
  let inner: TS.Node = name;
  for (; !ts.isSourceFile(inner); inner = inner.parent) {
    const outer = inner.parent;
    if (mayBeScope(outer)) {
      // These are worked out outside the function that they belong to.
      if (ts.isFunctionLike(outer) && (ts.isComputedPropertyName(inner) || inner === outer.name)) continue;
      const scope = scopeAt(outer);
      if (scope.has(text)) return scope.get(text);
    } else if (hasUnseenNames(outer)) return undefined;
  }
  return "outside";
});

/** Whether an identifier reads a value, or declares a variable. */
function namesAValue(name: TS.Identifier): boolean {
  // The members that hold an identifier which names something else.
  const parent: TS.Node & { name?: TS.Node; propertyName?: TS.Node } = name.parent;
  if (name.flags & ts.NodeFlags.JSDoc || parent.propertyName === name) return false;
  if (parent.name === name) return isVariable(parent) || ts.isShorthandPropertyAssignment(parent);
  if (ts.isJsxOpeningLikeElement(parent) || ts.isJsxClosingElement(parent)) return !/^[a-z]|-/.test(name.text);
  if (ts.isExpressionWithTypeArguments(parent) || ts.isTypeNode(parent)) return ts.isTypeQueryNode(parent);
  if (ts.isPropertyAccessExpression(parent))
    return !ts.isPartOfTypeNode(parent.parent) && !ts.isExportAssignment(parent.parent);
  return !NAMES_NO_VALUE.has(parent.kind);
}

const NAMES_NO_VALUE = new Set([
  SyntaxKind.QualifiedName,
  SyntaxKind.LabeledStatement,
  SyntaxKind.BreakStatement,
  SyntaxKind.ContinueStatement,
  SyntaxKind.JsxNamespacedName,
  // These take a type as well.
  SyntaxKind.ExportAssignment,
  SyntaxKind.ImportEqualsDeclaration,
]);

export function isVariable(
  node: TS.Node,
): node is TS.VariableDeclaration | TS.ParameterDeclaration | TS.BindingElement {
  return ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node);
}

function mayBeScope(node: TS.Node): boolean {
  switch (node.kind) {
    case SyntaxKind.SourceFile:
    case SyntaxKind.Block:
    case SyntaxKind.ModuleBlock:
    case SyntaxKind.CaseBlock:
    case SyntaxKind.CatchClause:
    case SyntaxKind.ForStatement:
    case SyntaxKind.ForInStatement:
    case SyntaxKind.ForOfStatement:
    case SyntaxKind.ClassExpression:
      return true;
    default:
      return ts.isFunctionLike(node);
  }
}

function hasUnseenNames(node: TS.Node): boolean {
  if (ts.isModuleDeclaration(node)) return mayMerge(node);
  return ts.isDecorator(node) || ts.isEnumDeclaration(node) || ts.isWithStatement(node);
}

/** A namespace sees what its namesakes export. */
const mayMerge = cachedBy((namespace: TS.ModuleDeclaration): boolean => {
  const { parent, name } = namespace;
  if (!ts.isIdentifier(name) || ts.getCombinedModifierFlags(namespace) & ts.ModifierFlags.Ambient) return true;
  if (ts.isSourceFile(parent) ? !ts.isExternalModule(parent) : !ts.isModuleBlock(parent) || mayMerge(parent.parent))
    return true;
  const isNamesake = (other: TS.Node): boolean =>
    other !== namespace && ts.isModuleDeclaration(other) && other.name.text === name.text;
  return ts.forEachChild(parent, isNamesake) === true;
});

const scopeAt = cachedBy((node: TS.Node): Scope => {
  const scope: Scope = new Map();
  // What a script declares is a global, which other files may add to.
  const isShared = ts.isSourceFile(node) ? !ts.isExternalModule(node) : ts.isModuleBlock(node) && mayMerge(node.parent);
  function declare(declaration: TS.NamedDeclaration, isSure: boolean): void {
    const { name } = declaration;
    if (name && ts.isIdentifier(name))
      scope.set(name.text, isSure && !isShared && !scope.has(name.text) ? declaration : undefined);
    else if (name && (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name)))
      for (const element of elementsOf(name)) declare(element, isSure);
  }
  for (const declaration of declarationsIn(node)) declare(declaration, isPlain(declaration));
  for (const declaration of hoistedTo(node)) declare(declaration, isPlain(declaration) && isAlone(declaration, node));
  return scope;
});

/** Whether the compiler takes a declaration for just what it looks like. */
function isPlain(declaration: TS.NamedDeclaration): boolean {
  if (ts.isModuleDeclaration(declaration) || ts.isTypeOnlyImportDeclaration(declaration)) return false;
  const isInScript = (declaration.flags & ts.NodeFlags.JavaScriptFile) !== 0;
  const value = isInScript && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
  return !value || !value.getSourceFile().text.startsWith("require", value.getStart());
}

/** A `var` is one with a parameter of its name. Whether a function leaves its block depends on the strict mode. */
function isAlone(declaration: TS.NamedDeclaration, body: TS.Node): boolean {
  const { name } = declaration;
  if (!name || !ts.isIdentifier(name) || !ts.isVariableDeclaration(declaration)) return false;
  return !ts.isBlock(body) || !ts.isFunctionLike(body.parent) || !scopeAt(body.parent).has(name.text);
}

function declarationsIn(node: TS.Node): readonly TS.NamedDeclaration[] {
  if (ts.isFunctionLike(node)) return ts.isFunctionExpression(node) ? [node, ...node.parameters] : node.parameters;
  if (ts.isClassExpression(node)) return [node];
  if (ts.isCatchClause(node)) return node.variableDeclaration ? [node.variableDeclaration] : [];
  if (ts.isCaseBlock(node)) return node.clauses.flatMap(({ statements }) => statements.flatMap(declaredBy));
  if (ts.isBlock(node) || ts.isSourceFile(node) || ts.isModuleBlock(node)) return node.statements.flatMap(declaredBy);
  const isLoop = ts.isForStatement(node) || ts.isForInStatement(node) || ts.isForOfStatement(node);
  return isLoop && node.initializer ? declaredBy(node.initializer) : [];
}

function declaredBy(node: TS.Node): readonly TS.NamedDeclaration[] {
  if (ts.isVariableStatement(node)) return declaredBy(node.declarationList);
  if (ts.isVariableDeclarationList(node)) return node.flags & ts.NodeFlags.BlockScoped ? node.declarations : [];
  if (ts.isImportDeclaration(node) && node.importClause) {
    const { namedBindings: named } = node.importClause;
    return [node.importClause, ...(!named ? [] : ts.isNamedImports(named) ? named.elements : [named])];
  }
  const isValue = ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node) || ts.isEnumDeclaration(node);
  return isValue || ts.isModuleDeclaration(node) || ts.isImportEqualsDeclaration(node) ? [node] : [];
}

const mayHoist = cachedBy((file: TS.SourceFile) => !ts.isExternalModule(file) || /\bvar\b/.test(file.text));

/** The declarations that leave their block for the function or file around it. */
function hoistedTo(body: TS.Node): TS.NamedDeclaration[] {
  const isBody =
    ts.isSourceFile(body) ||
    ts.isModuleBlock(body) ||
    (ts.isBlock(body) && (ts.isFunctionLike(body.parent) || ts.isClassStaticBlockDeclaration(body.parent)));
  const file = isBody ? body.getSourceFile() : undefined;
  if (!file || !mayHoist(file)) return [];
  const found: TS.NamedDeclaration[] = [];
  walk(body, (node) => {
    if (ts.isVariableDeclarationList(node) && !(node.flags & ts.NodeFlags.BlockScoped))
      found.push(...node.declarations);
    if (ts.isFunctionDeclaration(node) && node.parent !== body && !ts.isExternalModule(file)) found.push(node);
    return !ts.isExpression(node) && !ts.isFunctionLike(node) && !ts.isClassLike(node) && !ts.isModuleDeclaration(node);
  });
  return found;
}
