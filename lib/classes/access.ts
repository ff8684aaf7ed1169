import type * as TS from "typescript";
import { declarationsBehind } from "../types/checker/member-access.ts";
import { withoutAlias } from "../types/checker/symbols.ts";
import { signaturesOf } from "../types/checker/signatures.ts";
import { ts } from "../types/compiler.ts";
import type { Call } from "../types/syntax/calls.ts";
import { nameOf } from "../types/syntax/nodes.ts";
import { writerOf } from "../types/syntax/scopes.ts";
import { memberNameOf, namesInTags } from "./access-tags.ts";

/** A member's `@allow` list. */
export interface Restriction {
  readonly owner: TS.Node;
  readonly ownerName: string;
  readonly member: string;
  readonly allowed: readonly string[];
}

/** The restriction that `object.key` or `{ key } = object` breaks. */
export function brokenByKey(checker: TS.TypeChecker, key: TS.Node, name: string): Restriction | undefined {
  const isWrite = writerOf(key.parent) !== undefined && !ts.isObjectLiteralElement(key.parent);
  // A tag on the setter alone leaves reading free.
  const declarations = declarationsBehind(checker, key, name).filter((each) => isWrite || !ts.isSetAccessor(each));
  return restrictionsOn(declarations).find((restriction) => !permits(checker, restriction, key));
}

/** The restriction that `new Class(…)` or `super(…)` breaks. */
export function brokenByConstruction(checker: TS.TypeChecker, call: Call): Restriction | undefined {
  const signatures = signaturesOf(checker, call);
  const owners = new Set(signatures.flatMap(({ declaration }) => declaration?.parent ?? []).filter(ts.isClassLike));
  const constructors = [...owners].flatMap(({ members }) => members.filter(ts.isConstructorDeclaration));
  return restrictionsOn(constructors).find((restriction) => {
    // A subclass without a constructor calls the inherited one itself.
    const made = ts.isNewExpression(call) ? signatures[0]?.getReturnType().getSymbol()?.valueDeclaration : undefined;
    const callers = made && made !== restriction.owner ? [call, made] : [call];
    return !callers.some((caller) => permits(checker, restriction, caller));
  });
}

/** One for each class among the declarations, since overloads and accessor pairs share their tags. */
function restrictionsOn(declarations: readonly TS.Node[]): Restriction[] {
  const restrictions = new Map<TS.Node, Restriction>();
  for (const declaration of declarations) {
    const allowed = namesInTags(declaration, "allow");
    const owner = ts.findAncestor(declaration.parent, isOwner);
    const member = memberNameOf(declaration);
    if (allowed.length === 0 || !owner || member === undefined) continue;
    const known = restrictions.get(owner)?.allowed ?? [];
    const ownerName = declaredName(owner) ?? "its class";
    restrictions.set(owner, { owner, ownerName, member, allowed: [...new Set([...known, ...allowed])] });
  }
  return [...restrictions.values()];
}

function isOwner(node: TS.Node): boolean {
  return ts.isClassLike(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
}

function permits(checker: TS.TypeChecker, { owner, member, allowed }: Restriction, use: TS.Node): boolean {
  const [firstStatement] = use.getSourceFile().statements;
  // A comment above the imports speaks for the whole file.
  const scopes: TS.Node[] = firstStatement && ts.isImportDeclaration(firstStatement) ? [firstStatement] : [];
  for (let node = use; !ts.isSourceFile(node); node = node.parent) scopes.push(node);

  const opensOwner = (name: string, scope: TS.Node): boolean =>
    refersTo(checker, name, scope, owner) ||
    (name.split(/[.#]/).at(-1) === member && refersTo(checker, name.slice(0, -member.length - 1), scope, owner));
  return scopes.some(
    (scope) =>
      scope === owner ||
      allowed.some((name) => refersTo(checker, name, owner, scope)) ||
      namesInTags(scope, "access").some((name) => opensOwner(name, scope)),
  );
}

/** Whether `name`, written in a comment at `place`, stands for `target`. It need not be imported there. */
function refersTo(checker: TS.TypeChecker, name: string, place: TS.Node, target: TS.Node): boolean {
  const path = pathTo(target);
  if (path.length === 0) return false;
  const symbol = checker.resolveName(name, place, ts.SymbolFlags.Value | ts.SymbolFlags.Type, true);
  const declarations = withoutAlias(checker, symbol)?.declarations ?? [];
  if (declarations.some((each) => each === target || each === target.parent)) return true;
  // A declaration file may describe the very source that is being linted, so there the name decides.
  const isAnother = declarations.some((each) => !each.getSourceFile().isDeclarationFile);
  return !isAnother && `.${path.join(".")}`.endsWith(`.${name.replaceAll("#", ".")}`);
}

/** The names of a declaration and of those around it, outermost first. Empty for a node without a name. */
function pathTo(target: TS.Node): string[] {
  if (declaredName(target) === undefined) return [];
  const path: string[] = [];
  for (let node = target; !ts.isSourceFile(node); node = node.parent) {
    const name = declaredName(node);
    if (name !== undefined) path.unshift(name);
  }
  return path;
}

function declaredName(node: TS.Node): string | undefined {
  if (ts.isConstructorDeclaration(node)) return memberNameOf(node);
  if (ts.isVariableDeclaration(node)) {
    const { initializer: value, name } = node;
    return value && (ts.isFunctionLike(value) || ts.isClassLike(value)) ? undefined : nameOf(name);
  }
  const isNamed =
    ts.isClassLike(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isModuleDeclaration(node) ||
    ts.isFunctionLike(node);
  // An anonymous class or function takes the name of its variable.
  return isNamed ? nameOf(ts.getNameOfDeclaration(node)) : undefined;
}
