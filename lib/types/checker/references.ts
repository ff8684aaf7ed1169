import type * as TS from "typescript";
import { ts } from "../compiler.ts";
import { namesWithin, scopeOf } from "../syntax/scopes.ts";
import { symbolOf } from "./origin.ts";

/** The other places that name the variable or function which `name` declares. */
export function referencesTo(checker: TS.TypeChecker, name: TS.Identifier): TS.Identifier[] {
  const symbol = checker.getSymbolAtLocation(name);
  // The name of a parameter property gives the property's symbol, while its uses give the parameter's.
  const isSame = (other: TS.Symbol | undefined): boolean => other === symbol || other?.valueDeclaration === name.parent;
  return namesWithin(scopeOf(name.parent), name.text)
    .filter(ts.isIdentifier)
    .filter((other) => other !== name && !isMemberName(other) && isSame(symbolOf(checker, other)));
}

function isMemberName(name: TS.Identifier): boolean {
  const { parent } = name;
  if (ts.isBindingElement(parent)) return parent.propertyName === name;
  return (ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent)) && parent.name === name;
}

/** The name at which the variable that `reference` reads is declared, if it is one of this file. */
export function variableOf(checker: TS.TypeChecker, reference: TS.Node): TS.Identifier | undefined {
  const declaration = ts.isIdentifier(reference) ? symbolOf(checker, reference)?.valueDeclaration : undefined;
  if (declaration?.getSourceFile() !== reference.getSourceFile()) return undefined;
  const isVariable =
    ts.isVariableDeclaration(declaration) || ts.isParameter(declaration) || ts.isBindingElement(declaration);
  return isVariable && ts.isIdentifier(declaration.name) ? declaration.name : undefined;
}
