import type * as TS from "typescript";
import { cachedBy, remember } from "../../../types/cache.ts";
import { libraryOf } from "../../../types/checker/libraries.ts";
import { declarationOf, ownDeclarationOf } from "../../../types/checker/symbols.ts";
import { referencesTo } from "../../../types/checker/references.ts";
import { ts } from "../../../types/compiler.ts";
import { isConst, memberOf, nameOf, unwrap } from "../../../types/syntax/nodes.ts";
import { contains, isAssignment, namesWithin } from "../../../types/syntax/scopes.ts";
import { isThis } from "../../../types/syntax/this-scope.ts";
import { type Context, memoized, type Question } from "../../model/context.ts";
import { type Holder, holderAt, lineageOf, methodsOf } from "./holders.ts";

/** Where a value can be kept: a variable, `this` or a global, and the members that lead on from there. */
export interface Place {
  /** Equal for two ways to write the same place. */
  readonly key: string;
  readonly variable?: TS.Identifier;
  readonly holder?: Holder;
  readonly global?: string;
  readonly path: readonly string[];
}

/** In a path, a member whose name is computed. */
export const ANY_MEMBER = "*";

let lastId = 0;
const idOf = cachedBy<TS.Node, string>(() => `@${++lastId}`);

export function placeOfVariable(variable: TS.Identifier): Place {
  return { key: idOf(variable), variable, path: [] };
}

export function placeOfMember(context: Context, base: Place, name: string): Place {
  if (base.path.length === 0 && /^(window|globalThis|self)$/.test(base.global ?? ""))
    return { key: name, global: name, path: [] };
  const path = [...base.path, name];
  if (!base.holder || base.path.length > 0) return { ...base, key: `${base.key}.${name}`, path };
  // A class shares a field with the bases that name it.
  const sharer = name.startsWith("#")
    ? undefined
    : lineageOf(context, base.holder).findLast((each) => namesWithin(each, name).length > 0);
  return { ...base, key: `${idOf(sharer ?? base.holder)}.${name}`, path };
}

export function placeOfThis(holder: Holder): Place {
  return { key: idOf(holder), holder, path: [] };
}

/** The place that an expression reads, through constants that only give it another name. */
export const placeOf: Question<TS.Expression, Place | undefined> = memoized((context, expression) => {
  const node = unwrap(expression);
  if (isThis(node)) {
    const holder = holderAt(context, node);
    return holder && placeOfThis(holder);
  }
  if (ts.isIdentifier(node)) return placeOfName(context, node);
  if (!ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node)) return undefined;
  const base = placeOf(context, node.expression);
  return base && placeOfMember(context, base, stepOf(node) ?? ANY_MEMBER);
}, undefined);

/** The name of a member, or for a key that a constant holds, such as a symbol, that constant's name in brackets. */
export function stepOf(access: TS.Node): string | undefined {
  const key = ts.isElementAccessExpression(access) ? access.argumentExpression : undefined;
  return key && ts.isIdentifier(key) && /^[A-Z_\d]{2,}$|^k[A-Z]|Symbol$/.test(key.text)
    ? `[${key.text}]`
    : memberOf(access)?.name;
}

function placeOfName(context: Context, name: TS.Identifier): Place | undefined {
  const declaration = ownDeclarationOf(context.checker, name);
  if (!declaration || (declaration.getSourceFile().isDeclarationFile && libraryOf(declaration) !== undefined))
    return { key: name.text, global: name.text, path: [] };
  const declared = ts.getNameOfDeclaration(declaration);
  if (!declared || !ts.isIdentifier(declared)) return undefined;
  return aliasedBy(context, declaration) ?? placeOfVariable(declared);
}

function aliasedBy(context: Context, declaration: TS.Node): Place | undefined {
  if (ts.isVariableDeclaration(declaration)) {
    const { initializer } = declaration;
    const isFixed = initializer && (isConst(declaration) || isThis(initializer));
    return isFixed ? placeOf(context, initializer) : undefined;
  }
  if (
    ts.isParameter(declaration) &&
    declaration.modifiers?.some(ts.isModifier) &&
    ts.isClassLike(declaration.parent.parent)
  )
    return placeOfMember(context, placeOfThis(declaration.parent.parent), declaration.name.getText());
  return ts.isBindingElement(declaration) && isConst(declaration) ? placeOfBinding(context, declaration) : undefined;
}

function placeOfBinding(context: Context, element: TS.BindingElement): Place | undefined {
  const name = ts.isObjectBindingPattern(element.parent) ? nameOf(element.propertyName ?? element.name) : undefined;
  const base = name === undefined || element.dotDotDotToken ? undefined : aliasedBy(context, element.parent.parent);
  return base && name !== undefined ? placeOfMember(context, base, name) : undefined;
}

/** Every member access and destructured name of one spelling in a file, by the place that it reads. */
const accessesIn = cachedBy((context: Context) =>
  cachedBy((file: TS.SourceFile) => {
    const byName = new Map<string, Map<string, TS.Node[]>>();
    return (name: string) =>
      remember(byName, name, () => groupAccesses(context, namesWithin(file, name.replace(/^\[(.*)\]$/, "$1"))));
  }),
);

const THROUGH_INSTANCE = "instance";

function groupAccesses(context: Context, names: readonly TS.MemberName[]): Map<string, TS.Node[]> {
  const groups = new Map<string, TS.Node[]>();
  for (const name of names) {
    const { parent } = name;
    const isAccess =
      (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)) && parent.expression !== name;
    const isBinding = ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === name;
    const place = isAccess ? placeOf(context, parent) : isBinding ? placeOfBinding(context, parent) : undefined;
    if (place) remember(groups, place.key, () => []).push(parent);
    if (isAccess && !(place?.holder && place.path.length === 1))
      remember(groups, THROUGH_INSTANCE, () => []).push(parent);
  }
  return groups;
}

/** The expressions, and the elements of destructuring patterns, that read or write exactly this place. */
export function mentionsOf(context: Context, { key, variable, holder, path }: Place): readonly TS.Node[] {
  const name = path.at(-1);
  if (name === undefined) return variable ? referencesOf(context, variable) : [];
  const field = holder && path.length === 1 ? fieldOf(holder, name) : undefined;
  const asParameter =
    field && ts.isParameter(field) && ts.isIdentifier(field.name) ? referencesOf(context, field.name) : [];
  const scopes = holder ? lineageOf(context, holder) : [variable ?? context.file];
  const accesses = [...new Set(scopes.map((scope) => scope.getSourceFile()))].flatMap((file) => {
    const groups = accessesIn(context)(file)(name);
    const others = holder && path.length === 1 ? (groups.get(THROUGH_INSTANCE) ?? []) : [];
    return [...(groups.get(key) ?? []), ...others.filter((access) => mayBeMemberOf(context, access, holder))];
  });
  return [...asParameter, ...accesses];
}

const referencesOf = memoized<TS.Identifier, readonly TS.Node[]>(
  ({ checker }, name) => referencesTo(checker, name),
  [],
);

/** Code beside a class can reach its fields through an instance. */
function mayBeMemberOf({ checker }: Context, access: TS.Node, holder: Holder | undefined): boolean {
  const declaration = declarationOf(checker, access);
  if (!declaration || !holder) return false;
  return declaration.getSourceFile() === holder.getSourceFile() && contains(holder, declaration);
}

/** What is ever put in a place: expressions, functions, and the parameter or pattern that fills it. */
export function valuesIn(context: Context, place: Place): readonly TS.Node[] {
  return remember(valuesByKey(context), place.key, () => {
    const assigned = mentionsOf(context, place).flatMap((mention) => {
      const { parent } = mention;
      return isAssignment(parent) && parent.left === mention ? [unwrap(parent.right)] : [];
    });
    return [...declaredValues(context, place), ...assigned];
  });
}

const valuesByKey = cachedBy<Context, Map<string, readonly TS.Node[]>>(() => new Map());

function declaredValues(context: Context, { variable, holder, path }: Place): TS.Node[] {
  const [name, ...rest] = path;
  if (variable && name === undefined) {
    const { parent } = variable;
    if (!ts.isVariableDeclaration(parent) || ts.isForOfStatement(parent.parent.parent)) return [parent];
    return parent.initializer ? [unwrap(parent.initializer)] : [];
  }
  if (!holder || name === undefined || rest.length > 0) return [];
  return lineageOf(context, holder).flatMap((each): TS.Node[] => {
    const method = methodsOf(context, each).find((one) => one.name === name && !ts.isSetAccessor(one.body));
    const field = fieldOf(each, name);
    if (method) return [method.body];
    if (field && ts.isParameter(field)) return [field];
    return field?.initializer ? [unwrap(field.initializer)] : [];
  });
}

/** The declaration of a field in a class's own body. */
export function fieldOf(holder: Holder, name: string): TS.PropertyDeclaration | TS.ParameterDeclaration | undefined {
  return ts.isClassLike(holder) ? fieldsOf(holder).get(name) : undefined;
}

const fieldsOf = cachedBy(({ members }: TS.ClassLikeDeclaration) => {
  const parameters = members.filter(ts.isConstructorDeclaration).flatMap((each) => each.parameters);
  const fields = [...members.filter(ts.isPropertyDeclaration), ...parameters.filter(({ modifiers }) => modifiers)];
  return new Map(fields.map((field) => [nameOf(field.name), field]));
});

/** The place that a path starts from: its variable, or its field. */
export function rootOf(context: Context, place: Place): Place {
  const { variable, holder, path } = place;
  if (variable) return placeOfVariable(variable);
  return holder && path[0] !== undefined ? placeOfMember(context, placeOfThis(holder), path[0]) : place;
}
