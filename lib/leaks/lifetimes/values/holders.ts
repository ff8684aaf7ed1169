import type * as TS from "typescript";
import { declarationOf } from "../../../types/checker/symbols.ts";
import { ts } from "../../../types/compiler.ts";
import { calleeName, type FunctionWithBody, hasBody, methodCallOn, wrapped } from "../../../types/syntax/calls.ts";
import { extendedBy, isStatic } from "../../../types/syntax/classes.ts";
import { memberOf, nameOf, unwrap } from "../../../types/syntax/nodes.ts";
import { isAssignment, namesWithin } from "../../../types/syntax/scopes.ts";
import { thisScopeOf } from "../../../types/syntax/this-scope.ts";
import { frameworks } from "../../catalog/lifetimes/frameworks.ts";
import { type Context, memoized, type Question } from "../../model/context.ts";

/** What `this` can stand for: a class, an object literal, or a function with a prototype. */
export type Holder = TS.ClassLikeDeclaration | TS.ObjectLiteralExpression | TS.FunctionDeclaration;

/** A function that a holder has under a name. */
export interface Method {
  readonly holder: Holder;
  readonly key: TS.Node;
  readonly name: string | undefined;
  readonly body: FunctionWithBody;
  /** The key of the object that it lies in, such as Vue's `methods`. */
  readonly group?: string | undefined;
}

const METHOD_GROUPS = new Set(frameworks.flatMap(({ methodGroups = [] }) => methodGroups));

/** The holder of which `this` is an instance at `node`. */
export function holderAt(context: Context, node: TS.Node): Holder | undefined {
  const scope = thisScopeOf(node);
  if (!scope) return undefined;
  if (ts.isClassElement(scope) && ts.isClassLike(scope.parent)) return isStatic(scope) ? undefined : scope.parent;
  if (ts.isFunctionDeclaration(scope)) return scope;
  const bind = methodCallOn(scope);
  return bind && calleeName(bind) === "bind" ? holderAt(context, bind) : methodAt(context, scope)?.holder;
}

/** The method that a function is, if any. */
export function methodAt(context: Context, body: TS.Node): Method | undefined {
  if (!hasBody(body) || ts.isFunctionDeclaration(body) || ts.isConstructorDeclaration(body)) return undefined;
  const member = ts.isArrowFunction(body) || ts.isFunctionExpression(body) ? wrapped(body).parent : body;
  if (isAssignment(member)) return assignedMethod(context, member, body);
  const isMember = ts.isClassElement(member) || ts.isPropertyAssignment(member);
  if (!isMember || !member.name || isStatic(member)) return undefined;
  const { parent, name: key } = member;
  const named = { key, name: nameOf(key), body };
  if (ts.isClassLike(parent)) return { holder: parent, ...named };
  if (!ts.isObjectLiteralExpression(parent)) return undefined;
  const constructor = isAssignment(parent.parent) ? prototypeOwner(context, parent.parent.left) : undefined;
  if (constructor) return { holder: constructor, ...named };
  const groupOf = ({ parent: property }: TS.Node): TS.PropertyAssignment | undefined =>
    ts.isPropertyAssignment(property) && METHOD_GROUPS.has(nameOf(property.name) ?? "") ? property : undefined;
  // A watcher may be an object with a `handler`.
  const group = groupOf(parent) ?? (ts.isPropertyAssignment(parent.parent) ? groupOf(parent.parent.parent) : undefined);
  return { holder: group?.parent ?? parent, group: nameOf(group?.name), ...named };
}

/** `Name.prototype.method = function () {…}` */
function assignedMethod(context: Context, { left }: TS.BinaryExpression, body: FunctionWithBody): Method | undefined {
  if (!ts.isPropertyAccessExpression(left)) return undefined;
  const holder = prototypeOwner(context, left.expression);
  return holder && { holder, key: left.name, name: left.name.text, body };
}

function prototypeOwner({ checker }: Context, access: TS.Node): TS.FunctionDeclaration | undefined {
  const prototype = memberOf(access);
  const declaration = prototype?.name === "prototype" ? declarationOf(checker, prototype.object) : undefined;
  return declaration && ts.isFunctionDeclaration(declaration) ? declaration : undefined;
}

export const methodsOf = memoized<Holder, readonly Method[]>(
  (context, holder) => memberValues(holder).flatMap((value) => methodAt(context, value) ?? []),
  [],
);

function memberValues(holder: Holder): TS.Node[] {
  if (ts.isFunctionDeclaration(holder)) {
    const uses = holder.name ? namesWithin(holder.getSourceFile(), holder.name.text) : [];
    const writers = uses.flatMap(({ parent }) =>
      memberOf(parent)?.name === "prototype" ? [parent.parent, parent.parent.parent] : [],
    );
    return writers
      .filter(isAssignment)
      .flatMap(({ right }) => (ts.isObjectLiteralExpression(right) ? memberValues(right) : unwrap(right)));
  }
  const members: readonly TS.Node[] = ts.isClassLike(holder) ? holder.members : holder.properties;
  return members.flatMap((member) => {
    if (!ts.isPropertyAssignment(member) && !ts.isPropertyDeclaration(member)) return member;
    const value = member.initializer && unwrap(member.initializer);
    const isGroup = value && ts.isObjectLiteralExpression(value) && METHOD_GROUPS.has(nameOf(member.name) ?? "");
    return isGroup ? memberValues(value) : (value ?? []);
  });
}

/** The holder, then those of its base classes whose source the program has. */
export const lineageOf: Question<Holder, readonly Holder[]> = memoized((context, holder) => {
  const clause = ts.isClassLike(holder) ? extendedBy(holder) : undefined;
  const base = clause && declarationOf(context.checker, clause.expression);
  const isReadable = base && ts.isClassLike(base) && !base.getSourceFile().isDeclarationFile;
  return isReadable ? [holder, ...lineageOf(context, base)] : [holder];
}, []);
