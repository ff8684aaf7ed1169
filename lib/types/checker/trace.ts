import type * as TS from "typescript";
import { cachedBy, cachedPerChecker, remember } from "../cache.ts";
import { ts } from "../compiler.ts";
import { hasBody } from "../syntax/calls.ts";
import { extendedBy } from "../syntax/classes.ts";
import { isNullish } from "../syntax/expressions.ts";
import { returnStatementsOf } from "../syntax/functions.ts";
import { isConst, memberOf, nameOf, unwrap } from "../syntax/nodes.ts";
import { isAssignment, writerOf } from "../syntax/scopes.ts";
import { isThis, thisScopeOf } from "../syntax/this-scope.ts";
import { keysNamed } from "./member-access.ts";
import { declarationOf } from "./symbols.ts";
import { referencesTo } from "./references.ts";

/** Where a value was made. After `const { a } = make()`, `a.b` is `{ source: make(), path: ["a", "b"] }`. */
interface Trace {
  readonly source: TS.Expression;
  readonly path: readonly string[];
}

/** Names can form a cycle in half-typed code. */
const MAX_HOPS = 32;

/** Follows a value back through `await`, members, and variables and fields that are given one value only. */
export function trace(checker: TS.TypeChecker, expression: TS.Expression): Trace & { whole: TS.Expression } {
  let source = unwrap(expression);
  let whole = source;
  let path: string[] = [];
  for (let hops = 0; hops < MAX_HOPS; hops++) {
    const step = stepBack(checker, source);
    if (!step) break;
    source = unwrap(step.source);
    path = [...step.path, ...path];
    if (path.length === 0) whole = source;
  }
  return { source, path, whole };
}

/** The earliest expression that is the whole value: `a.b` after `const value = a.b`, wherever `a` came from. */
export function sourceOf(checker: TS.TypeChecker, expression: TS.Expression): TS.Expression {
  return trace(checker, expression).whole;
}

/** The string that an expression always is, where it is written out. */
export function textOf(checker: TS.TypeChecker, expression: TS.Expression | undefined): string | undefined {
  const source = expression && sourceOf(checker, expression);
  return source && ts.isStringLiteralLike(source) ? source.text : undefined;
}

function stepBack(checker: TS.TypeChecker, node: TS.Expression): Trace | undefined {
  if (ts.isAwaitExpression(node)) return { source: node.expression, path: [] };
  const member = memberOf(node);
  if (!member && !ts.isIdentifier(node)) return undefined;
  const declaration = declarationOf(checker, node);
  const isOwn = declaration && !declaration.getSourceFile().isDeclarationFile;
  // A type inferred from one literal may describe other objects too, so a property counts only on its own object.
  const applies =
    isOwn && (!member || !ts.isObjectLiteralElement(declaration) || isNameOf(checker, member, declaration));
  const value = applies ? onlyValue(checker, declaration) : undefined;
  return value ?? (member && { source: member.object, path: [member.name] });
}

/** Whether `object` spells out the way to the literal that holds `property`: `config.tls` for `config.tls.key`. */
function isNameOf(checker: TS.TypeChecker, { object }: { object: TS.Expression }, property: TS.Node): boolean {
  const holder = declarationOf(checker, unwrap(object));
  if (!holder || !(ts.isVariableDeclaration(holder) || ts.isPropertyAssignment(holder))) return false;
  return holder.initializer !== undefined && unwrap(holder.initializer) === property.parent;
}

const onlyValue = cachedPerChecker((checker, declaration: TS.Node): Trace | undefined => {
  if (ts.isBindingElement(declaration)) return destructured(checker, declaration);
  const [source, ...others] = valuesGiven(checker, declaration);
  return source && others.length === 0 ? { source, path: [] } : undefined;
});

/** Each value that is stored in a variable or property; `undefined` for one that cannot be named. */
function valuesGiven(checker: TS.TypeChecker, declaration: TS.Node): (TS.Expression | undefined)[] {
  if (ts.isVariableDeclaration(declaration)) {
    const { name, initializer, parent } = declaration;
    if (isConst(declaration)) return [initializer];
    if (!ts.isIdentifier(name) || !ts.isVariableStatement(parent.parent)) return [];
    return withWrites(initializer, referencesTo(checker, name));
  }
  if (ts.isExportAssignment(declaration)) return [declaration.expression];
  // In JavaScript, `this.name = value` declares a field.
  if (isAssignment(declaration))
    return withWrites(undefined, writtenMembers(declaration, memberOf(declaration.left)?.name));
  if (ts.isShorthandPropertyAssignment(declaration)) {
    return withWrites(declaration.name, writtenMembers(declaration, declaration.name.text));
  }
  if (!ts.isPropertyDeclaration(declaration) && !ts.isPropertyAssignment(declaration)) return [];
  return withWrites(declaration.initializer, writtenMembers(declaration, nameOf(declaration.name)));
}

/** The places in its file that may write to a member: every `.name`, but for the `this.name` of unrelated classes. */
function writtenMembers(declaration: TS.Node, name = ""): TS.Node[] {
  const file = declaration.getSourceFile();
  const { anywhere, byClass } = remember(writesByName(file), name, () => writesTo(file, name));
  const owner = ts.isObjectLiteralElement(declaration) ? undefined : ts.findAncestor(declaration, ts.isClassLike);
  // A base may write to a field that its heir declares again.
  const writers = owner ? (extendedBy(owner) ? [...byClass.values()].flat() : byClass.get(owner)) : undefined;
  return [...anywhere, ...(writers ?? [])];
}

interface Writes {
  readonly anywhere: TS.Node[];
  /** The writes to `this` in each class that has no base. */
  readonly byClass: Map<TS.Node, TS.Node[]>;
}

const writesByName = cachedBy<TS.SourceFile, Map<string, Writes>>(() => new Map());

function writesTo(file: TS.SourceFile, name: string): Writes {
  const writes: Writes = { anywhere: [], byClass: new Map() };
  for (const { parent: access } of keysNamed(file, name)) {
    const object = memberOf(access)?.object;
    if (!object || !writerOf(access)) continue;
    const owner = isThis(object) ? thisScopeOf(object)?.parent : undefined;
    const isOwnField = owner && ts.isClassLike(owner) && !extendedBy(owner);
    (isOwnField ? remember(writes.byClass, owner, () => []) : writes.anywhere).push(access);
  }
  return writes;
}

function withWrites(initializer: TS.Expression | undefined, targets: TS.Node[]): (TS.Expression | undefined)[] {
  const written = targets.flatMap((target) => {
    const writer = writerOf(target);
    if (!writer) return [];
    const isPlain = isAssignment(writer) && writer.left === target && STORES.has(writer.operatorToken.kind);
    return [isPlain ? writer.right : undefined];
  });
  return [...(initializer ? [initializer] : []), ...written].filter((value) => !value || !isNullish(value));
}

const STORES = new Set([ts.SyntaxKind.EqualsToken, ts.SyntaxKind.QuestionQuestionEqualsToken]);

function destructured(checker: TS.TypeChecker, element: TS.BindingElement): Trace | undefined {
  const isReassigned =
    ts.isIdentifier(element.name) && !isConst(element) && referencesTo(checker, element.name).some(writerOf);
  if (isReassigned) return undefined;
  const path: string[] = [];
  let holder: TS.Node = element;
  for (; ts.isBindingElement(holder); holder = holder.parent.parent) {
    const { parent, propertyName, name, initializer, dotDotDotToken } = holder;
    const key = ts.isArrayBindingPattern(parent)
      ? String(parent.elements.indexOf(holder))
      : nameOf(propertyName ?? name);
    if (key === undefined || initializer || dotDotDotToken) return undefined;
    path.unshift(key);
  }
  return ts.isVariableDeclaration(holder) && holder.initializer ? { source: holder.initializer, path } : undefined;
}

/** What a function's own `return` statements give back; the statement itself where it gives nothing. */
export function returnsOf(declaration: TS.FunctionLikeDeclaration): (TS.Expression | TS.ReturnStatement)[] {
  if (!hasBody(declaration)) return [];
  const { body } = declaration;
  return ts.isBlock(body) ? returnStatementsOf(declaration).map((each) => each.expression ?? each) : [body];
}
