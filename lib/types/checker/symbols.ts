// What a name stands for. The syntax is tried first, and the checker is asked as seldom as can be.
import type * as TS from "typescript";
import { cachedBy, remember } from "../cache.ts";
import { ts } from "../compiler.ts";
import { bindingOf } from "../syntax/bindings.ts";
import { callOf } from "../syntax/calls.ts";
import { isConst, memberOf } from "../syntax/nodes.ts";
import { GLOBAL, isGlobal, packagesOf } from "./libraries.ts";

// The checker searches every enclosing scope again each time it is asked. So all uses of a variable share one answer.
const symbolsOf = cachedBy<TS.TypeChecker, Map<TS.Node | string, TS.Symbol | undefined>>(() => new Map());

/** The symbol that a name reads; in `{ name }` that is the variable, not the property. */
export function symbolOf(checker: TS.TypeChecker, name: TS.Node): TS.Symbol | undefined {
  // The checker gives the symbol of `object["key"]` only for its key.
  if (ts.isElementAccessExpression(name) && memberOf(name)) return symbolOf(checker, name.argumentExpression);
  const { parent } = name;
  const key = ts.isIdentifier(name) ? meaningOf(name) : (sharedMeaningOf(name) ?? name);
  return remember(symbolsOf(checker), key, () =>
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

/** What is the same for all calls of one member of an import, a global or a module's constant, as of `logger.debug`. */
function sharedMeaningOf(node: TS.Node): TS.Node | string | undefined {
  if (!ts.isPropertyAccessExpression(node) || node.flags & ts.NodeFlags.JavaScriptFile) return undefined;
  const { expression: owner, name } = node;
  if (!ts.isIdentifier(owner) || !ts.isIdentifier(name) || !callOf(node)) return undefined;
  const binding = bindingOf(owner);
  if (binding === "outside") return `${owner.text}.${name.text}`;
  return binding && (isImport(binding) || isPlainConstant(binding))
    ? remember(firstCallsOn(binding), name.text, () => node)
    : undefined;
}

const firstCallsOn = cachedBy<TS.Node, Map<string, TS.Node>>(() => new Map());

/** One with an annotation may be a union, which each test narrows in another way. */
function isPlainConstant(node: TS.Node): boolean {
  return ts.isVariableDeclaration(node) && !node.type && isConst(node) && ts.isSourceFile(node.parent.parent.parent);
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
