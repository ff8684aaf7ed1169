// Where the project's code names a class, a function or a component. Names are matched by spelling, and imports by the
// last part of their path, since no one program knows how all these files resolve.
import path from "node:path";
import type * as TS from "typescript";
import { cachedBy, remember } from "../../../types/cache.ts";
import { ts } from "../../../types/compiler.ts";
import { isComponentScript } from "../../../types/components/markup.ts";
import { calleeName, isCall } from "../../../types/syntax/calls.ts";
import { isLogical } from "../../../types/syntax/expressions.ts";
import { nameOf, walk } from "../../../types/syntax/nodes.ts";
import { isAssignment, namesWithin } from "../../../types/syntax/scopes.ts";
import { LISTS_COMPONENTS, ONLY_REGISTERS } from "../../model/vocabulary.ts";
import type { Source } from "./shelf.ts";
import type { Sources } from "./sources.ts";

/** What other code knows something by. */
export interface Identity {
  readonly file: TS.SourceFile;
  readonly name: string | undefined;
  /** It is its file's default export. */
  readonly isDefault: boolean;
}

export interface Mentions {
  /** The names and `import(…)` calls that use it. */
  readonly uses: TS.Node[];
  /** The names under which each component file knows it. */
  readonly inComponents: Map<Source, string[]>;
  /** Another module passes it on to whoever imports that. */
  isPassedOn: boolean;
}

/** The name of a module as an import writes it: `Card` for `Card.vue`, and for `Card/index.ts`. */
export function stemOf(fileName: string): string {
  const { name, dir } = path.posix.parse(fileName.replace(/\.([cm]?[jt]sx?|vue|svelte)$/, ".x"));
  const stem = /\.([cm]?[jt]sx?|vue|svelte)$/.test(fileName) ? name : path.posix.basename(fileName);
  return stem === "index" ? path.posix.basename(dir) : stem;
}

function leadsTo(specifier: TS.Node | undefined, { fileName }: TS.SourceFile): boolean {
  if (!specifier || !ts.isStringLiteralLike(specifier)) return false;
  const { text } = specifier;
  const bare = (name: string): string => name.replace(/(\/index)?(\.([cm]?[jt]sx?|vue|svelte))?$/, "");
  if (text.startsWith("."))
    return bare(path.posix.join(specifier.getSourceFile().fileName, "..", text)) === bare(fileName);
  // An alias stands for the start of the path.
  return bare(fileName).endsWith(`/${bare(text).replace(/^[^/]*\/+/, "")}`);
}

export function mentionsAmong(sources: Sources, identity: Identity): Mentions {
  const { file, name, isDefault } = identity;
  const mentions: Mentions = { uses: [], inComponents: new Map(), isPassedOn: false };
  const stem = stemOf(file.fileName);
  const words = [name, stem].filter((each) => each !== undefined);
  const others: Identity[] = [];
  for (const source of new Set([...sources.named(file.fileName), ...sources.holding(...words)])) {
    const isOwn = source.name === file.fileName;
    const tree = isOwn ? file : source.tree();
    if (!tree) continue;
    const names = isOwn ? (name === undefined ? [] : [name]) : namesIn(tree, identity, mentions, others);
    for (const each of names) mentions.uses.push(...namesWithin(tree, each).filter(isUse));
    if (isDefault && !isOwn) mentions.uses.push(...loadsIn(tree).filter((call) => leadsTo(call.arguments[0], file)));
    if (isComponentScript(tree)) mentions.inComponents.set(source, names);
  }
  for (const other of others.filter((each) => each.name !== name)) {
    const { uses, inComponents } = mentionsAmong(sources, other);
    mentions.uses.push(...uses);
    for (const [source, names] of inComponents) remember(mentions.inComponents, source, () => []).push(...names);
  }
  return mentions;
}

/** The names under which another file knows it. `others` gets those under which that file exports it again. */
function namesIn(
  tree: TS.SourceFile,
  { file, name, isDefault }: Identity,
  mentions: Mentions,
  others: Identity[],
): string[] {
  const names = new Set<string>();
  const isIt = (imported: string, specifier: TS.Node | undefined): boolean =>
    imported === "default"
      ? isDefault && leadsTo(specifier, file)
      : imported === name && leadsNowhereElse(specifier, file);
  for (const statement of tree.statements) {
    if (ts.isImportDeclaration(statement)) {
      const { importClause: clause, moduleSpecifier } = statement;
      if (clause?.name && isIt("default", moduleSpecifier)) names.add(clause.name.text);
      const elements =
        clause?.namedBindings && ts.isNamedImports(clause.namedBindings) ? clause.namedBindings.elements : [];
      for (const each of elements)
        if (isIt((each.propertyName ?? each.name).text, moduleSpecifier)) names.add(each.name.text);
    } else if (ts.isExportDeclaration(statement) && leadsTo(statement.moduleSpecifier, file)) {
      mentions.isPassedOn = true;
      const elements =
        statement.exportClause && ts.isNamedExports(statement.exportClause) ? statement.exportClause.elements : [];
      for (const each of elements.filter((one) =>
        isIt((one.propertyName ?? one.name).text, statement.moduleSpecifier),
      )) {
        const isAgainDefault = each.name.text === "default";
        if (isDefault)
          others.push({ file: tree, name: isAgainDefault ? undefined : each.name.text, isDefault: isAgainDefault });
      }
    }
  }
  // With `require`, globals or a framework's automatic imports, the name alone is all there is.
  const isDeclaredThere = (word: TS.Node): boolean =>
    ts.getNameOfDeclaration(word.parent as TS.Declaration) === word &&
    !/require\(/.test(ts.findAncestor(word, ts.isVariableDeclaration)?.initializer?.getText() ?? "");
  if (name !== undefined && !namesWithin(tree, name).some(isDeclaredThere)) names.add(name);
  return [...names];
}

/** An index file may pass a name on, but a file beside it that is imported by its own path has a namesake. */
function leadsNowhereElse(specifier: TS.Node | undefined, file: TS.SourceFile): boolean {
  if (leadsTo(specifier, file) || !specifier || !ts.isStringLiteralLike(specifier)) return true;
  const folder = path.posix
    .join(specifier.getSourceFile().fileName, "..", specifier.text)
    .replace(/\/index(\.\w+)?$/, "");
  return !specifier.text.startsWith(".") || file.fileName.startsWith(folder.replace(/\/?$/, "/"));
}

/** The calls of `import(…)` in a file. */
const loadsIn = cachedBy((tree: TS.SourceFile): TS.CallExpression[] => {
  const loads: TS.CallExpression[] = [];
  if (!tree.text.includes("import(")) return loads;
  walk(tree, (node) => {
    if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) loads.push(node);
    return true;
  });
  return loads;
});

/** Whether a name can lead to a new instance, unlike one in a declaration, a type, or a list of what a template may use. */
function isUse(name: TS.Node): boolean {
  const { parent } = name;
  if (
    ts.isShorthandPropertyAssignment(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    (ts.isPropertyAssignment(parent) && parent.initializer === name)
  ) {
    const list = ts.isArrayLiteralExpression(parent) ? parent : parent.parent;
    if (ts.isPropertyAssignment(list.parent) && LISTS_COMPONENTS.test(nameOf(list.parent.name) ?? "")) return false;
    return !(isAssignment(list.parent) && list.parent.left.getText() === "module.exports");
  }
  if (ts.isPropertyAccessExpression(parent)) {
    // Any object may have a method of a function's name.
    const isOfModule =
      /^[A-Z]/.test(name.getText()) || name.getSourceFile().text.includes(`* as ${parent.expression.getText()} `);
    return parent.name === name && isOfModule && (isCall(parent.parent) || ts.isJsxOpeningLikeElement(parent.parent));
  }
  if (ts.isExpressionWithTypeArguments(parent))
    return ts.isHeritageClause(parent.parent) && parent.parent.token === ts.SyntaxKind.ExtendsKeyword;
  if (ts.isBinaryExpression(parent))
    return isLogical(parent) || (isAssignment(parent) && !/^(module\.)?exports\b/.test(parent.left.getText()));
  if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent)) return parent.initializer === name;
  if (isCall(parent)) return !ONLY_REGISTERS.test(calleeName(parent) ?? "") || parent.expression === name;
  return (
    ts.isJsxOpeningLikeElement(parent) ||
    (ts.isExpression(parent) && !ts.isFunctionExpression(parent) && !ts.isClassExpression(parent)) ||
    ts.isReturnStatement(parent) ||
    ts.isJsxExpression(parent)
  );
}
