import type * as TS from "typescript";
import { cachedBy, remember } from "../types/cache.ts";
import { propertiesNamed } from "../types/checker/member-access.ts";
import { ts, tsutils } from "../types/compiler.ts";
import { projectFilesOf, treesMentioning } from "../types/programs/contents.ts";
import type { Semantics } from "../types/semantics.ts";
import { wrapped } from "../types/syntax/calls.ts";
import { extendedBy, isStatic } from "../types/syntax/classes.ts";
import { memberOf, nameOf } from "../types/syntax/nodes.ts";
import { containerOf, writerOf } from "../types/syntax/scopes.ts";
import { nodesAround } from "../types/syntax/text-search.ts";
import { isThis } from "../types/syntax/this-scope.ts";
import { usesOf } from "./field-uses.ts";
import { fieldsOf, hasFlag, isDecorated, isPlainField, isPrivate, type Field } from "./members.ts";
import { haveSameType } from "./same-type.ts";

/** A getter, with its setter if it has one, that adds nothing to a private field. */
export interface RedundantAccessor {
  readonly name: string;
  readonly getter: TS.GetAccessorDeclaration;
  readonly setter: TS.SetAccessorDeclaration | undefined;
  readonly field: Field;
  readonly uses: readonly TS.Node[];
}

export function redundantAccessors(semantics: Semantics, owner: TS.ClassLikeDeclaration): RedundantAccessor[] {
  const { checker, sourceFile } = semantics;
  const fields = fieldsOf(owner);
  const keyOf = (accessor: TS.AccessorDeclaration): string => `${isStatic(accessor)} ${accessor.name.getText()}`;
  const setters = new Map(owner.members.filter(ts.isSetAccessorDeclaration).map((each) => [keyOf(each), each]));
  const hasReadonly = (sourceFile.flags & ts.NodeFlags.JavaScriptFile) === 0;

  return owner.members.filter(ts.isGetAccessorDeclaration).flatMap((getter) => {
    const field = fields.get(returnedField(getter));
    const name = nameOf(getter.name) ?? "";
    if (!field || !name || !tsutils.isValidPropertyAccess(name) || isDecorated(getter)) return [];
    if (!isPrivate(field) || !isPlainField(field) || isStatic(field) !== isStatic(getter)) return [];
    const setter = setters.get(keyOf(getter));
    if (setter ? !mirrors(checker, setter, getter, field) : !hasReadonly) return [];

    const uses = usesOf(checker, field);
    // `#field in object` tests for the class, which a public field cannot do.
    if (!uses || uses.some(({ parent }) => ts.isBinaryExpression(parent))) return [];
    if (!setter && uses.some((use) => isWrittenAfterConstruction(use, getter))) return [];
    if (!showsWholeType(checker, getter, field) || isBoundByInheritance(semantics, owner, getter, name)) return [];
    return { name, getter, setter, field, uses };
  });
}

function onlyStatementOf({ body }: TS.AccessorDeclaration): TS.Statement | undefined {
  return body?.statements.length === 1 ? body.statements[0] : undefined;
}

/** The `name` of `this.name`, or in a static member of `Owner.name`. */
function ownFieldIn(accessor: TS.AccessorDeclaration, node: TS.Expression | undefined): string | undefined {
  const member = node && memberOf(node);
  if (!member) return undefined;
  const { object, name } = member;
  const isClass =
    isStatic(accessor) && ts.isClassLike(accessor.parent) && nameOf(object) === nameOf(accessor.parent.name);
  return isThis(object) || (isClass && ts.isIdentifier(object)) ? name : undefined;
}

function returnedField(getter: TS.GetAccessorDeclaration): string | undefined {
  const statement = onlyStatementOf(getter);
  return statement && ts.isReturnStatement(statement) ? ownFieldIn(getter, statement.expression) : undefined;
}

function mirrors(
  checker: TS.TypeChecker,
  setter: TS.SetAccessorDeclaration,
  getter: TS.GetAccessorDeclaration,
  field: Field,
): boolean {
  const statement = onlyStatementOf(setter);
  const [value] = setter.parameters;
  if (!value || !statement || !ts.isExpressionStatement(statement) || !ts.isBinaryExpression(statement.expression))
    return false;
  const { left, operatorToken, right } = statement.expression;
  const { Private, Protected } = ts.ModifierFlags;
  return (
    operatorToken.kind === ts.SyntaxKind.EqualsToken &&
    ownFieldIn(setter, left) === nameOf(field.name) &&
    ts.isIdentifier(right) &&
    right.text === nameOf(value.name) &&
    !isDecorated(setter) &&
    [Private, Protected].every((flag) => hasFlag(setter, flag) === hasFlag(getter, flag)) &&
    (!value.type || haveSameType(checker, value, field))
  );
}

/** `readonly` allows only `this.field = …` in the constructor itself. */
function isWrittenAfterConstruction({ parent: access }: TS.Node, getter: TS.GetAccessorDeclaration): boolean {
  const object = memberOf(access)?.object;
  if (!object) return false;
  const { parent } = wrapped(access);
  const isLoopVariable = (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) && parent.initializer === access;
  const isRestTarget = (ts.isSpreadElement(parent) || ts.isSpreadAssignment(parent)) && writerOf(parent.parent);
  if (!writerOf(access) && !isLoopVariable && !isRestTarget && !ts.isDeleteExpression(parent)) return false;
  const container = containerOf(access);
  return !(isThis(object) && ts.isConstructorDeclaration(container) && container.parent === getter.parent);
}

/** A getter that returns `readonly T[]` for a `T[]` hides something. */
function showsWholeType(checker: TS.TypeChecker, getter: TS.GetAccessorDeclaration, field: Field): boolean {
  if (!getter.type || haveSameType(checker, getter, field)) return true;
  const widened = checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(field.name));
  return !field.type && widened === checker.getTypeAtLocation(getter.name) && !(widened.flags & ts.TypeFlags.Any);
}

/** A field can neither override an accessor, nor be overridden by one, nor be read through `super`. */
function isBoundByInheritance(
  { checker, program }: Semantics,
  owner: TS.ClassLikeDeclaration,
  getter: TS.GetAccessorDeclaration,
  name: string,
): boolean {
  const inherited = (heir: TS.ClassLikeDeclaration): TS.Declaration[] | undefined => {
    const base = extendedBy(heir);
    if (!base) return [];
    const type = checker.getTypeAtLocation(isStatic(getter) ? base.expression : base);
    if (type.flags & ts.TypeFlags.Any) return undefined;
    return propertiesNamed(checker, type, name).flatMap(({ declarations = [] }) => declarations);
  };
  const overridden = inherited(owner);
  if (!overridden?.every((member) => hasFlag(member, ts.ModifierFlags.Abstract))) return true;
  return (heirsByName(program).get(name) ?? []).some((heir) => inherited(heir)?.includes(getter));
}

/** The derived classes that declare a member, or read one through `super`, by that member's name. */
const heirsByName = cachedBy((program: TS.Program) => {
  const heirs = new Map<string | undefined, TS.ClassLikeDeclaration[]>();
  for (const node of treesMentioning(projectFilesOf(program), "extends").flatMap(nodesAroundInheritance)) {
    const heir = ts.findAncestor(node, ts.isClassLike);
    if (!heir || !extendedBy(heir)) continue;
    const member = memberOf(node);
    const superName = member?.object.kind === ts.SyntaxKind.SuperKeyword ? [member.name] : [];
    const names = node === heir ? heir.members.map(({ name }) => nameOf(name)) : superName;
    for (const name of names) remember(heirs, name, () => []).push(heir);
  }
  return heirs;
});

const nodesAroundInheritance = cachedBy((file: TS.SourceFile) => nodesAround(file, /\b(?:extends|super)\b/g));
