import type * as TS from "typescript";
import { givesPromise, isPromiseType } from "../../types/checker/signatures.ts";
import { ts, tsutils } from "../../types/compiler.ts";
import { nameOf } from "../../types/syntax/nodes.ts";
import { ASYNC_DISPOSE, DISPOSE } from "../model/kind.ts";
import type { Project } from "../model/project.ts";

/** The types that a value may have once awaited, without `null`, `undefined` and `false`. */
export function valueTypes(checker: TS.TypeChecker, type: TS.Type, depth = 0): TS.Type[] {
  const { Null, Undefined, Void, BooleanLiteral, Conditional } = ts.TypeFlags;
  return tsutils.unionConstituents(type).flatMap((member) => {
    if (member.flags & (Null | Undefined | Void | BooleanLiteral)) return [];
    const isPromise = isPromiseType(member) && tsutils.isTypeReference(member);
    const inner = isPromise
      ? checker.getTypeArguments(member)[0]
      : member.flags & Conditional
        ? checker.getBaseConstraintOfType(member)
        : undefined;
    return inner && depth < 4 ? valueTypes(checker, inner, depth + 1) : [member];
  });
}

export function disposerIn(type: TS.Type, disposer: typeof DISPOSE | typeof ASYNC_DISPOSE): TS.Symbol | undefined {
  const prefix = disposer === DISPOSE ? "__@dispose@" : "__@asyncDispose@";
  return type.getProperties().find(({ name }) => name.startsWith(prefix));
}

/** Whether `using` takes every value of a type: one with the standard disposer, `null` or `undefined`. */
export function fitsUsing(type: TS.Type, disposer: typeof DISPOSE | typeof ASYNC_DISPOSE): boolean {
  const { Any, Null, Undefined } = ts.TypeFlags;
  return tsutils
    .unionConstituents(type)
    .every((member) => member.flags & (Any | Null | Undefined) || disposerIn(member, disposer));
}

export function methodsNamed(project: Project, type: TS.Type, names: readonly string[]): TS.Symbol[] {
  // One question for all the names.
  const members = type.getProperties().filter(({ name }) => names.includes(name));
  return names
    .flatMap((name) => members.find((each) => each.name === name) ?? [])
    .filter((method) => takesNoArgument(project, method));
}

export function takesData(project: Project, method: TS.Symbol): boolean {
  const isCallback = (parameter: TS.Symbol): boolean =>
    project.checker.getTypeOfSymbol(parameter).getNonNullableType().getCallSignatures().length > 0;
  return signaturesOfMethod(project, method).every(({ parameters }) => !parameters.every(isCallback));
}

export function isEmitterMember({ parent }: TS.Declaration): boolean {
  const members: readonly TS.NamedDeclaration[] =
    ts.isClassLike(parent) || ts.isInterfaceDeclaration(parent) ? parent.members : [];
  return members.some(({ name }) => nameOf(name) === "emit");
}

function signaturesOfMethod({ checker }: Project, method: TS.Symbol): readonly TS.Signature[] {
  return checker.getTypeOfSymbol(method).getCallSignatures();
}

function takesNoArgument(project: Project, method: TS.Symbol): boolean {
  const isRequired = (parameter: TS.Node): boolean =>
    ts.isParameter(parameter) &&
    !parameter.questionToken &&
    !parameter.initializer &&
    !parameter.dotDotDotToken &&
    parameter.name.getText() !== "this";
  const isHidden =
    method.valueDeclaration &&
    ts.getCombinedModifierFlags(method.valueDeclaration) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return (
    !isHidden &&
    signaturesOfMethod(project, method).some(({ declaration }) => !declaration?.parameters.some(isRequired))
  );
}

export function isAsyncMethod(project: Project, method: TS.Symbol): boolean {
  return signaturesOfMethod(project, method).some(givesPromise);
}

/** An object that does something, unlike plain data. */
export function hasMethods(checker: TS.TypeChecker, type: TS.Type): boolean {
  return (
    (type.flags & ts.TypeFlags.Object) !== 0 &&
    !checker.isArrayLikeType(type) &&
    !isPromiseType(type) &&
    !/Buffer|Stats$|Array$/.test(type.getSymbol()?.name ?? "") &&
    type.getProperties().some(({ flags }) => flags & ts.SymbolFlags.Method)
  );
}
