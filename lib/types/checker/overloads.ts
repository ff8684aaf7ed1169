// The overloads of a function or method, from its declarations. Most steps read no more of a signature than that.
import type * as TS from "typescript";
import { cachedPerChecker } from "../cache.ts";
import { ts } from "../compiler.ts";
import { hasBody } from "../syntax/calls.ts";
import { isKeyword } from "../syntax/nodes.ts";
import { declarationInFile, targetOf } from "./symbols.ts";

/** In JavaScript, a comment could make other signatures of it. */
function isOverload(node: TS.Node): node is TS.SignatureDeclaration {
  return (
    (ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node) || ts.isMethodSignature(node)) &&
    !(node.flags & ts.NodeFlags.JavaScriptFile)
  );
}

/** Undefined unless the callee names a function or a method in TypeScript. */
export function overloadsOf(checker: TS.TypeChecker, callee: TS.Expression): readonly TS.Signature[] | undefined {
  const near = declarationInFile(callee);
  if (near) return isOverload(near) ? [checker.getSignatureFromDeclaration(near) ?? []].flat() : undefined;
  const symbol =
    ts.isIdentifier(callee) || ts.isPropertyAccessExpression(callee) ? targetOf(checker, callee) : undefined;
  return symbol && overloadsOfSymbol(checker, symbol);
}

const overloadsOfSymbol = cachedPerChecker((checker, symbol: TS.Symbol): readonly TS.Signature[] | undefined => {
  const { Function, Method, Transient } = ts.SymbolFlags;
  const isMadeUp = (symbol.flags & Transient) !== 0;
  const all = symbol.flags & (isMadeUp ? Method : Function | Method) ? symbol.declarations : undefined;
  if (!all?.every(isOverload)) return undefined;
  const overloads = all.length === 1 ? all : all.filter((each) => !hasBody(each));
  return overloads.flatMap((each) =>
    isMadeUp ? instantiated(checker, symbol, each) : (checker.getSignatureFromDeclaration(each) ?? []),
  );
});

/** An overload of a method whose owner has type arguments. The method is typed only when those could matter. */
function instantiated(checker: TS.TypeChecker, method: TS.Symbol, declaration: TS.SignatureDeclaration): TS.Signature {
  function typed(): TS.Signature | undefined {
    const type = checker.getTypeOfSymbol(method);
    const signatures = (type.isUnion() ? type.getNonNullableType() : type).getCallSignatures();
    return signatures.find((each) => each.declaration === declaration);
  }
  const { type } = declaration;
  const members = {
    declaration,
    get parameters() {
      return typed()?.parameters ?? [];
    },
    get typeParameters() {
      return declaration.typeParameters && typed()?.typeParameters;
    },
    getReturnType: () =>
      type && isKeyword(type) ? checker.getTypeFromTypeNode(type) : (typed()?.getReturnType() ?? checker.getAnyType()),
  };
  // The rules use no other members.
  return members as TS.Signature;
}
