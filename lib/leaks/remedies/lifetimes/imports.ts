import type * as TS from "typescript";
import { quoted } from "../../../edits/layout.ts";
import type { Edit } from "../../../edits/text.ts";
import { libraryOf } from "../../../types/checker/libraries.ts";
import { withoutAlias } from "../../../types/checker/symbols.ts";
import { codeOfType } from "../../../types/checker/type-text.ts";
import { ts, tsutils } from "../../../types/compiler.ts";
import { scriptAround } from "../../../types/components/markup.ts";
import { callOf } from "../../../types/syntax/calls.ts";
import { nameOf } from "../../../types/syntax/nodes.ts";
import { namesWithin } from "../../../types/syntax/scopes.ts";
import type { Framework } from "../../catalog/lifetimes/frameworks.ts";
import { rxjs } from "../../catalog/lifetimes/subscriptions.ts";
import { isOfFramework } from "../../lifetimes/owners/hooks.ts";
import { appendAfter, marginsAt } from "../paths/try-block.ts";
import { appendToList, insertion, lineBefore, type Pen } from "./writing.ts";

/** Code, and the edits that give it the names that it needs. */
export interface Written {
  readonly code: string;
  readonly edits: readonly Edit[];
}

function importsAround({ context }: Pen, place: TS.Node): TS.ImportDeclaration[] {
  const script = scriptAround(place);
  return context.file.statements.filter(ts.isImportDeclaration).filter((each) => scriptAround(each) === script);
}

const moduleOf = ({ moduleSpecifier }: TS.ImportDeclaration): string => nameOf(moduleSpecifier) ?? "";

/** What makes an export of one of `modules` available at `place`. Undefined if its name means something else there. */
export function importing(
  pen: Pen,
  name: string,
  modules: readonly string[],
  place: TS.Node,
  isType = false,
): Edit[] | undefined {
  const { checker, file, project } = pen.context;
  const { Type, Value, Alias } = ts.SymbolFlags;
  const symbol = isType
    ? checker.resolveName(name, place, Type | Alias, false)
    : checker.resolveName(name, place, Value | Alias, false);
  const known = symbol?.declarations?.[0];
  if (known && ts.isImportSpecifier(known)) return isType || !ts.isTypeOnlyImportDeclaration(known) ? [] : undefined;
  if (known) return known.getSourceFile().isDeclarationFile && !isType ? [] : undefined;

  const imports = importsAround(pen, place);
  const marksTypes =
    project.program.getCompilerOptions().verbatimModuleSyntax === true ||
    imports.some((each) => /^import type\b|[{,]\s*type \w/.test(each.getText()));
  const mark = isType && marksTypes ? "type " : "";
  for (const { importClause: clause } of imports.filter((each) => modules.includes(moduleOf(each)))) {
    const bindings = clause && !ts.isTypeOnlyImportDeclaration(clause) ? clause.namedBindings : undefined;
    const elements = bindings && ts.isNamedImports(bindings) ? bindings.elements : undefined;
    const last = elements?.at(-1);
    if (elements && last) return [amongNames(pen, elements, last, name, mark)];
    if (clause?.name && !clause.namedBindings && !ts.isTypeOnlyImportDeclaration(clause))
      return [insertion(clause.end, `, { ${mark}${name} }`)];
  }
  const [module = ""] = modules;
  const line = `import ${mark}{ ${name} } from ${quoted(module, pen.layout.quote)}${pen.semicolon}`;
  const before =
    imports.findLast((each) => module.startsWith(moduleOf(each))) ??
    imports.findLast((each) => !moduleOf(each).startsWith("."));
  if (before) return [appendAfter(before, line, pen.layout)];
  // A file that requires its modules cannot import one.
  if (!ts.isExternalModule(file) || (imports.length === 0 && namesWithin(file, "require").length > 0)) return undefined;
  const first = file.statements.find(
    (each) =>
      scriptAround(each) === scriptAround(place) &&
      !(ts.isExpressionStatement(each) && ts.isStringLiteral(each.expression)),
  );
  return first && [lineBefore(first, line, pen)];
}

/** A list that is in order stays so. */
function amongNames(
  pen: Pen,
  elements: readonly TS.ImportSpecifier[],
  last: TS.Node,
  name: string,
  mark: string,
): Edit {
  const names = elements.map((each) => each.name.text);
  const isSorted = names.every(
    (each, index) => (names[index - 1] ?? "").localeCompare(each, "en", { sensitivity: "base" }) <= 0,
  );
  const next = isSorted ? elements.find((each) => name.localeCompare(each.name.text, "en") < 0) : undefined;
  if (!next) return appendToList(last, mark + name, pen);
  const isOnOwnLine = next.getFullText().includes("\n");
  return insertion(next.getStart(), `${mark}${name},${isOnOwnLine ? marginsAt(next, pen.layout).outer : " "}`);
}

/** The same for a function of a framework. */
export function importingHook(pen: Pen, name: string, framework: Framework, place: TS.Node): Edit[] | undefined {
  const used = importsAround(pen, place).map(moduleOf);
  const own = used.filter(
    (module) => isOfFramework(framework, module) && /\/hooks$|^vue-demi$|composition-api$|^#imports$/.test(module),
  );
  // Where the project imports them by itself, as Nuxt does, the file names none.
  const isAutomatic =
    framework.files === "vue" &&
    !used.some((module) => module === "vue" || own.includes(module)) &&
    usesAHookUnimported(pen, framework);
  return isAutomatic ? [] : importing(pen, name, [...own, framework.libraries[0] ?? ""], place);
}

function usesAHookUnimported({ context }: Pen, { mountHooks = [], effects = [] }: Framework): boolean {
  return [...mountHooks, ...effects.flatMap(({ startedBy }) => startedBy)].some((name) =>
    namesWithin(context.file, name).some(
      (each) => !!callOf(each) && !context.checker.getSymbolAtLocation(each)?.declarations?.some(ts.isImportSpecifier),
    ),
  );
}

/** In characters. A longer type is no type that a person would write out. */
const LONGEST_TYPE = 80;

/** A type as it can be written at `place`, with the import that it needs. */
export function typeAt(pen: Pen, type: TS.Type, place: TS.Node): Written | undefined {
  const { checker } = pen.context;
  const code = codeOfType(checker, type);
  if (code.length > LONGEST_TYPE || /\.\.\. |typeof |import\(|\bthis\b/.test(code)) return undefined;
  const symbols = [
    ...tsutils.unionConstituents(type),
    ...(tsutils.isTypeReference(type) ? checker.getTypeArguments(type) : []),
    type,
  ].flatMap((each) => each.aliasSymbol ?? each.getSymbol() ?? []);
  const written = new Map<string, Written | undefined>();
  for (const [name] of code.replaceAll(/"[^"]*"/g, "").matchAll(/\b[A-Z]\w*(?!\w*\??:)/g))
    written.set(
      name,
      nameAt(
        pen,
        name,
        symbols.find((each) => each.name === name),
        place,
      ),
    );
  const parts = [...written.values()];
  if (!parts.every((each) => each !== undefined)) return undefined;
  return {
    code: code.replaceAll(/"[^"]*"|\b[A-Z]\w*/g, (name) => written.get(name)?.code ?? name),
    edits: parts.flatMap(({ edits }) => edits),
  };
}

function nameAt(pen: Pen, name: string, symbol: TS.Symbol | undefined, place: TS.Node): Written | undefined {
  const { checker } = pen.context;
  const isIt = (other: TS.Symbol | undefined): boolean =>
    !!other && (!symbol || withoutAlias(checker, other)?.declarations?.[0] === symbol.declarations?.[0]);
  const known = checker.resolveName(name, place, ts.SymbolFlags.Type | ts.SymbolFlags.Alias, false);
  if (isIt(known)) return { code: name, edits: [] };
  const exports = (each: TS.ImportDeclaration): boolean => {
    const module = checker.getSymbolAtLocation(each.moduleSpecifier);
    return !!symbol && !!module && isIt(checker.tryGetMemberInModuleExports(name, module));
  };
  const source = importsAround(pen, place).find(exports);
  const bindings = source?.importClause?.namedBindings;
  if (bindings && ts.isNamespaceImport(bindings)) return { code: `${bindings.name.text}.${name}`, edits: [] };
  const library = symbol?.declarations?.[0] && libraryOf(symbol.declarations[0]);
  const module = source ? moduleOf(source) : library === rxjs.module ? library : undefined;
  const edits = module === undefined || known ? undefined : importing(pen, name, [module], place, true);
  return edits && { code: name, edits };
}
