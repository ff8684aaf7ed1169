import type * as TS from "typescript";
import { declarationsBehind } from "../types/checker/member-access.ts";
import { GLOBAL } from "../types/checker/libraries.ts";
import { importOf } from "../types/checker/origin.ts";
import { signaturesOf } from "../types/checker/signatures.ts";
import { ts, tsutils } from "../types/compiler.ts";
import { declaredMember } from "./declared-member.ts";

/** Whether the code parses or compiles only while `key` stays bare. */
export function mustStayBare(checker: TS.TypeChecker, key: TS.Node): boolean {
  const { parent: access } = key;
  if (!ts.isPropertyAccessExpression(access)) return false;
  // `let[` starts a declaration.
  if (ts.isIdentifier(access.expression) && access.expression.text === "let") return true;

  let name: TS.Node = access;
  while (ts.isPropertyAccessExpression(name.parent) || ts.isNonNullExpression(name.parent)) name = name.parent;
  const { parent } = name;
  if (ts.isDecorator(parent)) return true;
  if (ts.isComputedPropertyName(parent)) return !ts.isObjectLiteralExpression(parent.parent.parent);
  if (ts.isExpressionWithTypeArguments(parent)) return ts.isHeritageClause(parent.parent) && isTypeOnly(parent.parent);
  if (!ts.isCallExpression(parent) || parent.expression !== name) return false;
  return ts.isDecorator(parent.parent) || steersControlFlow(checker, parent) || makesUniqueSymbol(checker, parent);
}

function isTypeOnly({ token, parent }: TS.HeritageClause): boolean {
  return (
    token === ts.SyntaxKind.ImplementsKeyword ||
    ts.isInterfaceDeclaration(parent) ||
    parent.getSourceFile().isDeclarationFile ||
    tsutils.isModifierFlagSet(parent, ts.ModifierFlags.Ambient)
  );
}

/** The compiler heeds `asserts` and `never` only in a statement that calls a dotted name. */
function steersControlFlow(checker: TS.TypeChecker, call: TS.CallExpression): boolean {
  const { parent } = call;
  const isInSequence = ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.CommaToken;
  if (!ts.isExpressionStatement(parent) && !isInSequence) return false;
  const { expression: callee } = call;
  const methods = ts.isPropertyAccessExpression(callee) ? declaredMember(checker, callee)?.declarations : undefined;
  const signatures = methods?.every(isMethod)
    ? methods
    : signaturesOf(checker, call).map(({ declaration }) => declaration);
  return signatures.some((signature) => {
    const result = signature && (signature.type ?? ts.getJSDocReturnType(signature));
    if (!result) return false;
    return result.kind === ts.SyntaxKind.NeverKeyword || (ts.isTypePredicateNode(result) && !!result.assertsModifier);
  });
}

function isMethod(node: TS.Node): node is TS.MethodDeclaration | TS.MethodSignature {
  return ts.isMethodDeclaration(node) || ts.isMethodSignature(node);
}

/** `const tag = Symbol.for(…)` has a type of its own, which brackets would take away from code that needs it. */
function makesUniqueSymbol(checker: TS.TypeChecker, call: TS.CallExpression): boolean {
  const callee = importOf(checker, call.expression);
  if (callee?.module !== GLOBAL || callee.path.join(".") !== "Symbol.for") return false;
  const { parent } = call;
  if (!ts.isVariableDeclaration(parent) && !ts.isPropertyDeclaration(parent)) return false;
  if (parent.type) return ts.isTypeOperatorNode(parent.type);
  const { text } = call.getSourceFile();
  const name = parent.name.getText();
  return text.includes(`${name}]`) || text.includes(`typeof ${name}`);
}

/** The compiler checks neither the privacy of `object["key"]`, nor that a field `"key": T` is initialized. */
export function losesCheck(checker: TS.TypeChecker, key: TS.Node, name: string): boolean {
  const { parent } = key;
  if (ts.isPropertyAccessExpression(parent)) {
    const isHidden = (member: TS.Declaration): boolean =>
      tsutils.isModifierFlagSet(member, ts.ModifierFlags.NonPublicAccessibilityModifier);
    return (declaredMember(checker, parent)?.declarations ?? declarationsBehind(checker, key, name)).some(isHidden);
  }
  if (!ts.isPropertyDeclaration(parent) || !parent.type || parent.getSourceFile().isDeclarationFile) return false;
  const { Abstract, Ambient, Static } = ts.ModifierFlags;
  const needsNoAssignment =
    (parent.initializer ?? parent.questionToken ?? parent.exclamationToken) !== undefined ||
    (ts.getCombinedModifierFlags(parent) & (Abstract | Ambient | Static)) !== 0 ||
    tsutils.isModifierFlagSet(parent.parent, Ambient);
  return !needsNoAssignment;
}
