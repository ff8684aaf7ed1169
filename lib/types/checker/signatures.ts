import type * as TS from "typescript";
import { cachedPerChecker } from "../cache.ts";
import { ts, tsutils } from "../compiler.ts";
import { isVariable } from "../syntax/bindings.ts";
import { type Call, callOf, hasBody, isAsync, isCall } from "../syntax/calls.ts";
import { overloadsOf } from "./overloads.ts";
import { declarationInFile, symbolOf, targetOf } from "./symbols.ts";

/**
 * The type of an expression. For a name or member that no test can narrow to something else, that is its declared
 * type, which spares the checker a walk back through the whole function.
 */
export function typeOf(checker: TS.TypeChecker, expression: TS.Expression): TS.Type {
  return (
    declaredTypeOf(checker, expression) ?? typeOfMethod(checker, expression) ?? checker.getTypeAtLocation(expression)
  );
}

/** All calls of one method share the answer. */
function typeOfMethod(checker: TS.TypeChecker, node: TS.Expression): TS.Type | undefined {
  const member = ts.isPropertyAccessExpression(node) && callOf(node) ? symbolOf(checker, node) : undefined;
  return member && member.flags & ts.SymbolFlags.Method ? checker.getTypeOfSymbol(member) : undefined;
}

function declaredTypeOf(checker: TS.TypeChecker, node: TS.Expression): TS.Type | undefined {
  const owner = ts.isPropertyAccessExpression(node) ? declaredTypeOf(checker, node.expression) : undefined;
  const member = owner && ts.isPropertyAccessExpression(node) ? owner.getProperty(node.name.text) : undefined;
  const type = ts.isIdentifier(node) ? typeOfName(checker, node) : member && checker.getTypeOfSymbol(member);
  const defined = type?.isUnion() ? checker.getNonNullableType(type) : type;
  const { Object, Number, String } = ts.TypeFlags;
  return defined && defined.flags & (Object | Number | String) ? defined : undefined;
}

function typeOfName(checker: TS.TypeChecker, name: TS.Identifier): TS.Type | undefined {
  const declaration = declarationInFile(name);
  if (declaration && isVariable(declaration))
    return typeFromCall(checker, declaration, name) ?? checker.getTypeAtLocation(declaration.name);
  const symbol = targetOf(checker, name);
  return symbol && checker.getTypeOfSymbol(symbol);
}

/** For `const editor = new Editor(…)` the callee says it all, while the checker would check every argument first. */
function typeFromCall(checker: TS.TypeChecker, variable: TS.Node, use: TS.Node): TS.Type | undefined {
  if (!ts.isVariableDeclaration(variable) || variable.type || !variable.initializer) return undefined;
  // Only looking backwards in one file rules out a cycle. In JavaScript, a comment or `require` may give the type.
  if (variable.end > use.pos || variable.flags & ts.NodeFlags.JavaScriptFile) return undefined;
  return isCall(variable.initializer) ? resultTypeOf(checker, variable.initializer) : undefined;
}

/** The callee's overloads. Far cheaper than resolving the call, which checks every argument. */
export const signaturesOf = cachedPerChecker((checker, call: Call): readonly TS.Signature[] => {
  if (call.expression.kind === ts.SyntaxKind.ImportKeyword) return [];
  const declared = ts.isCallExpression(call) ? overloadsOf(checker, call.expression) : undefined;
  if (declared) return declared;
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

export function isPromiseType(type: TS.Type): boolean {
  return tsutils
    .unionConstituents(type)
    .some((member) => tsutils.isTypeReference(member) && /^Promise(Like)?$/.test(member.getSymbol()?.name ?? ""));
}

export function givesPromise(signature: TS.Signature): boolean {
  const { declaration } = signature;
  const isSaid = declaration && hasBody(declaration) && isAsync(declaration) && !declaration.asteriskToken;
  return isSaid === true || isPromiseType(signature.getReturnType());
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
  return signatures.length > 0 && (signatures.every(givesPromise) || isPromiseType(resultTypeOf(checker, call)));
}

export function isCallable(checker: TS.TypeChecker, value: TS.Expression): boolean {
  return (
    ts.isFunctionLike(value) ||
    (!ts.isLiteralExpression(value) && typeOf(checker, value).getCallSignatures().length > 0)
  );
}

export function mayBeNullish(type: TS.Type | undefined): boolean {
  const nullish = ts.TypeFlags.Null | ts.TypeFlags.Undefined;
  return !!type && tsutils.unionConstituents(type).some(({ flags }) => flags & nullish);
}
