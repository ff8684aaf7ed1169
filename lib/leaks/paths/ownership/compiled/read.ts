import type * as TS from "typescript";
import { cachedBy } from "../../../../types/cache.ts";
import { returnsOf } from "../../../../types/checker/trace.ts";
import { ts } from "../../../../types/compiler.ts";
import {
  type Call,
  calleeName,
  type FunctionWithBody,
  hasBody,
  isCall,
  receiverOf,
  withoutAwait,
} from "../../../../types/syntax/calls.ts";
import { ownMember } from "../../../../types/syntax/classes.ts";
import { branchesOf, isNullish } from "../../../../types/syntax/expressions.ts";
import { nameOf, someNode } from "../../../../types/syntax/nodes.ts";
import { isAssignment, namesWithin } from "../../../../types/syntax/scopes.ts";
import { isThis } from "../../../../types/syntax/this-scope.ts";
import { disposerOf } from "../../../model/closers.ts";
import type { ResourceKind } from "../../../model/kind.ts";
import { JOINING } from "../../../model/vocabulary.ts";
import { compiledFormOf, declaredBeside } from "./find.ts";

// A declaration file does not say who owns a result. The JavaScript beside it does, and its syntax is enough.

/** How many calls and variables deep a result is traced. */
const MAX_HOPS = 6;

/** Whether a library's function gives something fresh, or something that it keeps. Undefined if it does not show. */
export const readResultOf = cachedBy((declaration: TS.Node): "fresh" | "kept" | undefined => {
  const compiled = compiledFormOf(declaration);
  return compiled && hasBody(compiled) ? resultIn(compiled, 0) : undefined;
});

type Reading = ReturnType<typeof readResultOf>;

function combined(readings: readonly Reading[]): Reading {
  return readings.includes("kept") ? "kept" : readings.includes("fresh") ? "fresh" : undefined;
}

function resultIn(callee: FunctionWithBody, hops: number): Reading {
  return combined(
    returnsOf(callee).map((value) => (ts.isReturnStatement(value) ? undefined : read(value, callee, hops))),
  );
}

function read(expression: TS.Expression, callee: FunctionWithBody, hops: number): Reading {
  if (hops > MAX_HOPS) return undefined;
  const node = withoutAwait(expression);
  const branches = branchesOf(node);
  if (branches[0] !== node) return combined(branches.map((branch) => read(branch, callee, hops + 1)));
  if (ts.isNewExpression(node)) return calleeName(node) === "Promise" ? undefined : "fresh";
  if (isThis(node) || isAssignment(node) || isOwnMember(node)) return "kept";
  if (ts.isIdentifier(node)) return isNullish(node) ? undefined : readVariable(node, callee, hops);
  if (!ts.isCallExpression(node)) return undefined;
  const [name = "", receiver] = [calleeName(node), receiverOf(node)];
  if (receiver && isOwnMember(receiver) && /^(get|find|at)$/.test(name)) return "kept";
  const inner = !receiver
    ? declaredBeside(node, name)
    : isThis(receiver) && ts.isClassLike(callee.parent)
      ? ownMember(callee.parent, name)
      : undefined;
  return inner && hasBody(inner) ? resultIn(inner, hops + 1) : undefined;
}

function isOwnMember(node: TS.Expression): boolean {
  let object = node;
  while (ts.isPropertyAccessExpression(object) || ts.isElementAccessExpression(object)) object = object.expression;
  return object !== node && isThis(object);
}

function readVariable({ text }: TS.Identifier, callee: FunctionWithBody, hops: number): Reading {
  const readings = namesWithin(callee, text).map((name): Reading => {
    const { parent } = name;
    if (ts.isVariableDeclaration(parent) && parent.name === name)
      return parent.initializer && read(parent.initializer, callee, hops + 1);
    if (isAssignment(parent) && parent.left === name) return read(parent.right, callee, hops + 1);
    const isStored = isAssignment(parent) ? isOwnMember(parent.left) : isCall(parent) && joins(parent, name);
    return isStored ? "kept" : undefined;
  });
  return combined(readings);
}

/** `registry.add(value)` */
function joins(call: Call, value: TS.Node): boolean {
  return JOINING.test(calleeName(call) ?? "") && call.arguments?.at(-1) === value && receiverOf(call) !== undefined;
}

/** Whether the garbage collector frees the objects of a library's class, or its closer does nothing. */
export function freesNothing(declaration: TS.Node, { endedBy }: ResourceKind): boolean {
  const compiled = compiledFormOf(declaration);
  if (!compiled || !ts.isClassLike(compiled)) return false;
  if (/Finali[sz]ation\w*\.(un)?register\(/.test(compiled.getText())) return true;
  const closer = compiled.members.find(
    ({ name }) => name && (disposerOf(name) ?? nameOf(name)) === endedBy.methods?.[0],
  );
  return closer !== undefined && hasBody(closer) && !someNode(closer.body, isCall);
}

/** The same, or its constructor hands each object to the manager that it is given. */
export function needsNoOwner(declaration: TS.Node, kind: ResourceKind): boolean {
  const compiled = compiledFormOf(declaration);
  const constructor =
    compiled && ts.isClassLike(compiled) ? compiled.members.find(ts.isConstructorDeclaration) : undefined;
  const isGiven = (call: Call): boolean =>
    !!constructor?.parameters.some(({ name }) => name.getText() === call.expression.getFirstToken()?.getText());
  const registers = (node: TS.Node): boolean =>
    isThis(node) && isCall(node.parent) && joins(node.parent, node) && isGiven(node.parent);
  return freesNothing(declaration, kind) || (constructor !== undefined && someNode(constructor, registers));
}
