import type * as TS from "typescript";
import { propertiesNamed, receiverTypeOf } from "../types/checker/member-access.ts";
import { GLOBAL, libraryOf } from "../types/checker/libraries.ts";
import { valueBehind } from "../types/checker/symbols.ts";
import { isStyled } from "../types/checker/styled.ts";
import { ts, tsutils } from "../types/compiler.ts";
import type { Semantics } from "../types/semantics.ts";
import { isStatic } from "../types/syntax/classes.ts";
import { isWrapper, memberOf, nameOf } from "../types/syntax/nodes.ts";
import { declaredMember } from "./declared-member.ts";
import { isForLibrary } from "./foreign-objects.ts";
import { isOnlyBuiltIn } from "./project-names.ts";

/** Variables can be each other's initialisers in half-typed code. */
const MAX_HOPS = 32;

/** Whether the project chose the name of a member that it declares: no library asks for one of that name. */
export function ownsDeclaration(checker: TS.TypeChecker, member: TS.Node, name: string): boolean {
  if (ts.isObjectLiteralExpression(member.parent) && isForLibrary(checker, member.parent, name)) return false;
  const seen = new Set([member]);
  for (const declaration of seen) {
    if (declaration !== member && libraryOf(declaration) !== undefined) return false;
    for (const type of contractsOf(checker, declaration)) {
      for (const { declarations = [] } of propertiesNamed(checker, type, name)) {
        for (const inherited of declarations) seen.add(inherited);
      }
    }
  }
  return true;
}

/** The types that a member's class, interface or object literal has to fit. */
function contractsOf(checker: TS.TypeChecker, member: TS.Node): TS.Type[] {
  const { parent } = member;
  if (ts.isObjectLiteralExpression(parent)) {
    const expected = checker.getContextualType(parent);
    return expected ? [expected] : [];
  }
  if (!ts.isClassLike(parent) && !ts.isInterfaceDeclaration(parent)) return [];
  const bases = parent.heritageClauses?.flatMap(({ types }) => types) ?? [];
  return bases.map((base) =>
    checker.getTypeAtLocation(ts.isClassElement(member) && isStatic(member) ? base.expression : base),
  );
}

/** Whether `object.key` or `{ key: local } = object` reads a field of the project's, and not a library's or an export. */
export function ownsUse({ checker, program }: Semantics, key: TS.Node, name: string): boolean {
  const { parent: use } = key;
  const isCall = ts.isCallExpression(use.parent) && use.parent.expression === use;
  if (isCall && isOnlyBuiltIn(program, name)) return false;

  if (ts.isPropertyAccessExpression(use) && (isCommonJsExports(use.expression) || readsTheme(use))) return false;

  const declared = ts.isPropertyAccessExpression(use) ? declaredMember(checker, use)?.declarations : undefined;
  if (declared) return ownsAll(checker, declared, name);

  const receiver = receiverTypeOf(checker, key);
  if (!receiver || tsutils.isIntrinsicErrorType(receiver)) return false;
  const properties = propertiesNamed(checker, receiver, name);
  if (properties.length > 0) return properties.every((property) => ownsProperty(checker, property, receiver));
  // What nothing declares is taken for data, but a method of an unknown object is most likely a library's.
  if (isCall && receiver.flags & ts.TypeFlags.Any) return false;
  return !comesFromModule(checker, use);
}

function isCommonJsExports(object: TS.Expression): boolean {
  const member = memberOf(object);
  return member ? member.name === "exports" && nameOf(member.object) === "module" : nameOf(object) === "exports";
}

/** `theme.palette.background.default`, where `styled` supplies the theme. */
function readsTheme(use: TS.PropertyAccessExpression): boolean {
  return /^\(?(?:props\.)?theme\b/.test(use.getText()) && ts.findAncestor(use, isStyled) !== undefined;
}

function ownsProperty(checker: TS.TypeChecker, property: TS.Symbol, receiver: TS.Type): boolean {
  const { flags, name, declarations = [] } = property;
  if (!(flags & (ts.SymbolFlags.ClassMember | ts.SymbolFlags.EnumMember))) return false;
  if (declarations.length > 0) return ownsAll(checker, declarations, name);
  // The keys of `Record<Keys, …>` have no declaration. They belong to whoever named that type.
  const type = checker.getNonNullableType(receiver);
  const named = (type.aliasSymbol ?? type.getSymbol())?.declarations?.[0];
  return !named || (libraryOf(named) ?? GLOBAL) === GLOBAL;
}

function ownsAll(checker: TS.TypeChecker, declarations: readonly TS.Declaration[], name: string): boolean {
  return declarations.every(
    (each) => !ts.isExportAssignment(each) && libraryOf(each) === undefined && ownsDeclaration(checker, each, name),
  );
}

/** Whether an untyped value stems from `import(…)` or `require(…)`. */
function comesFromModule(checker: TS.TypeChecker, use: TS.Node): boolean {
  let node: TS.Node | undefined = use;
  for (let hops = 0; node && hops < MAX_HOPS; hops++) {
    if (node.kind === ts.SyntaxKind.ImportKeyword) return true;
    if (ts.isIdentifier(node) && node.text === "require") return true;
    node = derivedFrom(checker, node);
  }
  return false;
}

/** One step back to where a value came from. */
function derivedFrom(checker: TS.TypeChecker, node: TS.Node): TS.Node | undefined {
  if (ts.isIdentifier(node)) return valueBehind(checker, node);
  if (ts.isVariableDeclaration(node)) return node.type ? undefined : node.initializer;
  if (ts.isBindingElement(node)) return node.parent.parent;
  if (ts.isParameter(node)) {
    const { parent: call } = node.parent;
    return !node.type && ts.isCallExpression(call) ? call.expression : undefined;
  }
  const isDerived =
    isWrapper(node) || ts.isAwaitExpression(node) || ts.isCallExpression(node) || ts.isPropertyAccessExpression(node);
  return isDerived ? node.expression : undefined;
}
