import type * as TS from "typescript";
import { ts, tsutils } from "../compiler.ts";
import { isConst, isWrapper, memberOf, nameOf, unwrap } from "./nodes.ts";
import { firstIndex, isAssignment } from "./scopes.ts";

export type Call = TS.CallExpression | TS.NewExpression;
export type FunctionWithBody = TS.FunctionLikeDeclaration & { body: TS.ConciseBody };

export function isCall(node: TS.Node): node is Call {
  return ts.isCallExpression(node) || ts.isNewExpression(node);
}

/** The last name before the parentheses. */
export function calleeName(call: Call): string | undefined {
  const callee = unwrap(call.expression);
  return ts.isIdentifier(callee) ? callee.text : memberOf(callee)?.name;
}

export function receiverOf(call: Call): TS.Expression | undefined {
  const callee = unwrap(call.expression);
  const isMember = ts.isPropertyAccessExpression(callee) || ts.isElementAccessExpression(callee);
  return isMember ? unwrap(callee.expression) : undefined;
}

/** `node` with the parentheses and type syntax around it. */
export function wrapped(node: TS.Node): TS.Node {
  let outer = node;
  while (isWrapper(outer.parent)) outer = outer.parent;
  return outer;
}

/** The call of which `node` is the callee. */
export function callOf(node: TS.Node): TS.CallExpression | undefined {
  const callee = wrapped(node);
  return ts.isCallExpression(callee.parent) && callee.parent.expression === callee ? callee.parent : undefined;
}

/** The call `node.method(…)`. */
export function methodCallOn(node: TS.Node): TS.CallExpression | undefined {
  const receiver = wrapped(node);
  return memberOf(receiver.parent)?.object === receiver ? callOf(receiver.parent) : undefined;
}

/** The last call of `call.a().b()`. */
export function endOfChain(call: Call): Call {
  let last = call;
  for (let next = methodCallOn(last); next; next = methodCallOn(last)) last = next;
  return last;
}

export function awaitOf(node: TS.Node): TS.AwaitExpression | undefined {
  const { parent } = wrapped(node);
  return ts.isAwaitExpression(parent) ? parent : undefined;
}

export function withoutAwait(node: TS.Expression): TS.Expression {
  const value = unwrap(node);
  return ts.isAwaitExpression(value) ? withoutAwait(value.expression) : value;
}

/** A call of `then`, `catch` or `finally`. */
export function isPromiseLink(node: TS.Node | undefined): boolean {
  return (
    node !== undefined &&
    ts.isCallExpression(node) &&
    !!receiverOf(node) &&
    /^(then|catch|finally)$/.test(calleeName(node) ?? "")
  );
}

export function hasBody(node: TS.Node): node is FunctionWithBody {
  return ts.isFunctionLike(node) && "body" in node && node.body !== undefined;
}

/** The body that runs for a declaration: its own, or that of its overloads' implementation. */
export function implementationOf(declaration: TS.Node): FunctionWithBody | undefined {
  if (hasBody(declaration)) return isReplaceable(declaration) ? undefined : declaration;
  const { parent } = declaration;
  if (!ts.isFunctionLike(declaration) || declaration.getSourceFile().isDeclarationFile) return undefined;
  const siblings: readonly TS.Node[] = ts.isClassLike(parent) ? parent.members : (statementsOf(parent) ?? []);
  const next = siblings.find(
    (sibling): sibling is FunctionWithBody => sibling.pos > declaration.pos && hasBody(sibling),
  );
  return next?.kind === declaration.kind && nameOf(next.name) === nameOf(declaration.name) ? next : undefined;
}

/** A default value lends its type to whatever replaces it, but not its body. */
function isReplaceable(value: FunctionWithBody): boolean {
  if (!ts.isArrowFunction(value) && !ts.isFunctionExpression(value)) return false;
  const { parent } = wrapped(value);
  if (ts.isVariableDeclaration(parent)) return !isConst(parent);
  return ts.isParameter(parent) || ts.isBindingElement(parent) || ts.isBinaryExpression(parent);
}

export function statementsOf(node: TS.Node): readonly TS.Statement[] | undefined {
  const hasList = ts.isBlock(node) || ts.isSourceFile(node) || ts.isModuleBlock(node) || ts.isCaseOrDefaultClause(node);
  return hasList ? node.statements : undefined;
}

/** The statement `distance` places after this one in its block, or before it. */
export function siblingOf(statement: TS.Node, distance: number): TS.Statement | undefined {
  const siblings = statementsOf(statement.parent) ?? [];
  return siblings[firstIndex(siblings, ({ pos }) => pos >= statement.pos) + distance];
}

export function isAsync(node: TS.Node): boolean {
  return ts.canHaveModifiers(node) && tsutils.includesModifier(ts.getModifiers(node), ts.SyntaxKind.AsyncKeyword);
}

/** The name of the variable or field that a call's result is put in. */
export function nameOfHolder(call: TS.Node): string | undefined {
  let { parent } = wrapped(call);
  if (ts.isAwaitExpression(parent)) ({ parent } = wrapped(parent));
  if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent)) return nameOf(parent.name);
  return isAssignment(parent) ? (memberOf(parent.left)?.name ?? nameOf(parent.left)) : undefined;
}
