import type * as TS from "typescript";
import { ts } from "../compiler.ts";
import { bindingOf, isVariable } from "../syntax/bindings.ts";
import { namesWithin, scopeOf } from "../syntax/scopes.ts";
import { symbolOf, valueBehind } from "./symbols.ts";

/** The other places that name the variable or function which `name` declares. */
export function referencesTo(checker: TS.TypeChecker, name: TS.Identifier): TS.Identifier[] {
  const isSame = (other: TS.Identifier): boolean => {
    const binding = bindingOf(other);
    if (binding && (binding === name.parent || bindingOf(name) === name.parent)) return binding === name.parent;
    const symbol = symbolOf(checker, other);
    // The name of a parameter property gives the property's symbol, while its uses give the parameter's.
    return symbol === checker.getSymbolAtLocation(name) || symbol?.valueDeclaration === name.parent;
  };
  return namesWithin(scopeOf(name.parent), name.text)
    .filter(ts.isIdentifier)
    .filter((other) => other !== name && !namesNoVariable(other) && isSame(other));
}

function namesNoVariable(name: TS.Identifier): boolean {
  const { parent } = name;
  if (ts.isTypeReferenceNode(parent)) return true;
  if (ts.isQualifiedName(parent)) return parent.right === name || !ts.findAncestor(parent, ts.isTypeQueryNode);
  if (ts.isBindingElement(parent)) return parent.propertyName === name;
  const isMember = ts.isClassElement(parent) || ts.isTypeElement(parent) || ts.isJsxAttribute(parent);
  return (isMember || ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent)) && parent.name === name;
}

/** The name at which the variable that `reference` reads is declared, if it is one of this file. */
export function variableOf(checker: TS.TypeChecker, reference: TS.Node): TS.Identifier | undefined {
  if (!ts.isIdentifier(reference) || namesNoVariable(reference) || bindingOf(reference) === "outside") return undefined;
  const declaration = valueBehind(checker, reference);
  if (declaration?.getSourceFile() !== reference.getSourceFile()) return undefined;
  return isVariable(declaration) && ts.isIdentifier(declaration.name) ? declaration.name : undefined;
}
