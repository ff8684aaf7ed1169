import type * as TS from "typescript";
import { cachedPerChecker } from "./cache.ts";
import { ts, tsutils } from "./compiler.ts";
import { symbolOf } from "./origin.ts";
import { firstIndex } from "./references.ts";
import { isConst, isWrapper, memberOf, nameOf, unwrap } from "./syntax.ts";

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

/**
 * The type of an expression. For a name or member that no test can narrow to something else, that is its declared
 * type, which spares the checker a walk back through the whole function.
 */
export function typeOf(checker: TS.TypeChecker, expression: TS.Expression): TS.Type {
  return declaredTypeOf(checker, expression) ?? checker.getTypeAtLocation(expression);
}

function declaredTypeOf(checker: TS.TypeChecker, node: TS.Expression): TS.Type | undefined {
  const owner = ts.isPropertyAccessExpression(node) ? declaredTypeOf(checker, node.expression) : undefined;
  const member = owner && ts.isPropertyAccessExpression(node) ? owner.getProperty(node.name.text) : undefined;
  const symbol = ts.isIdentifier(node) ? symbolOf(checker, node) : member;
  const type = symbol && (typeFromCall(checker, symbol, node) ?? checker.getTypeOfSymbol(symbol));
  const defined = type?.isUnion() ? checker.getNonNullableType(type) : type;
  const { Object, Number, String } = ts.TypeFlags;
  return defined && defined.flags & (Object | Number | String) ? defined : undefined;
}

/** For `const editor = new Editor(…)` the callee says it all, while the checker would check every argument first. */
function typeFromCall(
  checker: TS.TypeChecker,
  { valueDeclaration: variable }: TS.Symbol,
  use: TS.Node,
): TS.Type | undefined {
  if (!variable || !ts.isVariableDeclaration(variable) || variable.type || !variable.initializer) return undefined;
  // Only looking backwards in one file rules out a cycle. In JavaScript, a comment or `require` may give the type.
  if (
    variable.end > use.pos ||
    variable.getSourceFile() !== use.getSourceFile() ||
    variable.flags & ts.NodeFlags.JavaScriptFile
  )
    return undefined;
  return isCall(variable.initializer) ? resultTypeOf(checker, variable.initializer) : undefined;
}

/** The callee's overloads. Far cheaper than resolving the call, which checks every argument. */
export const signaturesOf = cachedPerChecker((checker, call: Call): readonly TS.Signature[] => {
  if (call.expression.kind === ts.SyntaxKind.ImportKeyword) return [];
  const type = typeOf(checker, call.expression);
  const callee = type.isUnion() ? checker.getNonNullableType(type) : type;
  const constructs = ts.isNewExpression(call) || call.expression.kind === ts.SyntaxKind.SuperKeyword;
  return constructs ? callee.getConstructSignatures() : callee.getCallSignatures();
});

/** The declaration of the overload that a call picks. */
export function calledDeclaration(checker: TS.TypeChecker, call: Call): TS.SignatureDeclaration | undefined {
  const signatures = signaturesOf(checker, call);
  const signature = signatures.length > 1 ? checker.getResolvedSignature(call) : signatures[0];
  const declaration = signature?.declaration;
  return declaration && ts.isFunctionLike(declaration) ? declaration : undefined;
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

export function isPromiseType(type: TS.Type): boolean {
  return tsutils.unionConstituents(type).some((member) => /^Promise(Like)?$/.test(member.getSymbol()?.name ?? ""));
}

/** The type of a call's result. The call is resolved only if overloads or type parameters leave that open. */
export function resultTypeOf(checker: TS.TypeChecker, call: Call): TS.Type {
  const signatures = signaturesOf(checker, call);
  const type = signatures[0]?.getReturnType();
  const isFixed = signatures.every((signature) => !signature.typeParameters && signature.getReturnType() === type);
  return type && isFixed ? type : checker.getTypeAtLocation(call);
}

export function returnsPromise(checker: TS.TypeChecker, call: Call): boolean {
  const signatures = signaturesOf(checker, call);
  return (
    signatures.length > 0 &&
    (signatures.every((each) => isPromiseType(each.getReturnType())) || isPromiseType(resultTypeOf(checker, call)))
  );
}

export function isCallable(checker: TS.TypeChecker, value: TS.Expression): boolean {
  return (
    ts.isFunctionLike(value) ||
    (!ts.isLiteralExpression(value) && typeOf(checker, value).getCallSignatures().length > 0)
  );
}
