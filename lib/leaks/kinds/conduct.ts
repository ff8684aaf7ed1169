import type * as TS from "typescript";
import { GLOBAL, libraryOf } from "../../types/checker/libraries.ts";
import { importOf } from "../../types/checker/origin.ts";
import { signaturesOf } from "../../types/checker/signatures.ts";
import { ts } from "../../types/compiler.ts";
import { type Call, calleeName, receiverOf } from "../../types/syntax/calls.ts";
import { valueOfProperty } from "../../types/syntax/expressions.ts";
import { nameOf, unwrap } from "../../types/syntax/nodes.ts";
import { type Conduct, isListedAs } from "../catalog/catalog.ts";

/** Whether the catalog says that what a call calls behaves in some way. Its import is tried first, and then its type. */
export function behavesAs(checker: TS.TypeChecker, call: Call, conduct: Conduct): boolean {
  const origin = importOf(checker, call.expression);
  if (origin && isListedAs(conduct, origin.module, origin.path.join("."))) return true;
  if (origin ? origin.module !== GLOBAL : !receiverOf(call)) return false;
  const declaration = signaturesOf(checker, call)[0]?.declaration;
  const library = declaration && libraryOf(declaration);
  const owner = declaration?.parent;
  if (!library || !owner || (!ts.isInterfaceDeclaration(owner) && !ts.isClassDeclaration(owner))) return false;
  return isListedAs(conduct, library, `${owner.name?.text ?? ""}.${calleeName(call) ?? ""}`);
}

/** The value of an option in an object that is written out as an argument. */
export function optionOf(call: Call, key: string): TS.Expression | undefined {
  return (call.arguments ?? [])
    .map(unwrap)
    .filter(ts.isObjectLiteralExpression)
    .flatMap(({ properties }) => properties.filter(({ name }) => nameOf(name) === key))
    .map(valueOfProperty)[0];
}

/** A stream that is told not to close the file that it is made from. */
export function keepsItOpen(call: Call): boolean {
  return optionOf(call, "autoClose")?.kind === ts.SyntaxKind.FalseKeyword;
}

/** Whether the last argument is an object that is written out whole, and lacks a key. */
export function isWithoutOption(call: Call, key: string): boolean {
  const last = call.arguments?.at(-1);
  return (
    !!last && ts.isObjectLiteralExpression(last) && !last.properties.some(ts.isSpreadAssignment) && !optionOf(call, key)
  );
}
