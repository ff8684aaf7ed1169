import type * as TS from "typescript";
import { jumpExit } from "../../../flow/exits.ts";
import { constantTruth } from "../../../flow/logic.ts";
import { referencesTo } from "../../../types/checker/references.ts";
import { isCallable, isPromiseType, resultTypeOf } from "../../../types/checker/signatures.ts";
import { ts } from "../../../types/compiler.ts";
import {
  awaitOf,
  type Call,
  calleeName,
  callOf,
  endOfChain,
  isCall,
  methodCallOn,
  siblingOf,
  wrapped,
} from "../../../types/syntax/calls.ts";
import { someNode } from "../../../types/syntax/nodes.ts";
import { contains } from "../../../types/syntax/scopes.ts";
import { closableOf } from "../../kinds/closable.ts";
import { hasMethods, valueTypes } from "../../kinds/type-shape.ts";
import { isLock } from "../../model/closers.ts";
import { EVIDENCE } from "../../model/evidence.ts";
import type { Project } from "../../model/project.ts";
import { BEGINS, COMMITS, SQL_BEGIN, SQL_END } from "../../model/vocabulary.ts";
import { hasEffect } from "../../paths/events/event.ts";
import { sqlOf } from "../../paths/events/pairs.ts";
import type { LeakFinding } from "../../paths/judge/leaks.ts";
import type { FixSite } from "./site.ts";

/** Whether the evidence proves that the function owns it, and that the closer undoes the acquisition. */
export function isProven(
  { project, resource: { evidence, kind } }: LeakFinding,
  { closes, variable }: FixSite,
): boolean {
  if (kind.inferred && variable && isWriter(project, variable)) return false;
  const { autofix } = EVIDENCE[evidence];
  // A lock may be meant to stay held, and a client to stay connected, when the function returns.
  return closes.length > 0 ? autofix !== "nothing" : autofix === "add" && !isLock(kind) && !kind.lifetime;
}

/**
 * Whether a transaction runs on the resource, and if so whether a failure rolls it back. A pool lends a connection on
 * as it gets it back, so a release in a `finally` would put the next borrower inside that transaction.
 */
export function transactionOn({ trail, resource }: LeakFinding): "rolledBack" | "leftOpen" | undefined {
  const calls = trail.events.flatMap(({ effect }) => (effect.type === "use" ? effect.call : []));
  const isPartOfOne = (call: Call): boolean => {
    const name = calleeName(call) ?? "";
    return BEGINS.includes(name) || COMMITS.test(name) || SQL_BEGIN.test(sqlOf(call)) || SQL_END.test(sqlOf(call));
  };
  if (!calls.some(isPartOfOne)) return undefined;
  const rollsBack = (node: TS.Node): boolean => ts.isCatchClause(node) && /roll_?back/i.test(node.getText());
  return someNode(resource.container, rollsBack) ? "rolledBack" : "leftOpen";
}

/** To close a writer may tell its reader that the data is whole, which after a failure it is not. */
function isWriter({ checker }: Project, value: TS.Node): boolean {
  const members = valueTypes(checker, checker.getTypeAtLocation(value)).flatMap((type) => type.getProperties());
  return members.some(({ name }) => name === "write") && !members.some(({ name }) => name.startsWith("read"));
}

/** Whether closing at the end of the block could take the resource from anything that still needs it. */
export function mayStillBeNeeded({ project, resource, trail }: LeakFinding, { closes, variable }: FixSite): boolean {
  if (
    resource.kind.worksInBackground ||
    resource.kind.isName ||
    trail.isCaptured ||
    hasEffect(trail, "return", "detach", "reopen")
  )
    return true;
  const takesCallback = (call: Call): boolean =>
    call.arguments?.some((argument) => isCallable(project.checker, argument)) === true;
  if (closes.length === 0 && isCall(resource.start) && takesCallback(resource.start)) return true;

  const closing = new Set<TS.Node | undefined>(closes);
  return (variable ? referencesTo(project.checker, variable) : []).some((reference) => {
    if (closing.has(ts.findAncestor(reference, ts.isStatement))) return false;
    const { parent } = wrapped(reference);
    const call = methodCallOn(reference) ?? (isCall(parent) ? parent : undefined);
    if (!call) return ts.isPropertyAccessExpression(parent) && leavesWithPart(project, parent);
    const last = endOfChain(call);
    if (awaitOf(last)) return isLive(project, last, true);
    return takesCallback(call) || isLive(project, last, false);
  });
}

/** Nothing is done with it but to wait for methods that leave it no work. */
export function isOnlyAsked({ project, resource }: LeakFinding, { variable }: FixSite): boolean {
  const isAnswered = (reference: TS.Node): boolean => {
    const call = methodCallOn(reference);
    return !!call && !!awaitOf(call) && !!resource.kind.methods?.leaveNoWork?.includes(calleeName(call) ?? "");
  };
  const references = variable ? referencesTo(project.checker, variable) : [];
  return references.length > 0 && references.every(isAnswered);
}

/** A result that goes on using the resource: a promise, a stream, an iterator, a child. */
function isLive(project: Project, call: Call, isAwaited: boolean): boolean {
  const { checker } = project;
  const type = resultTypeOf(checker, call);
  const { parent } = wrapped(awaitOf(call) ?? call);
  if (isAwaited) return closableOf(project, type) !== undefined || valueTypes(checker, type).some(isStream);
  if (isPromiseType(type)) return true;
  // A name such as `readSync` says that the work is done when it returns.
  if (/Sync$|^console\./.test(call.expression.getText())) return false;
  if (type.flags & ts.TypeFlags.Any) return true;
  if (ts.isExpressionStatement(parent)) return false;
  return valueTypes(checker, type).some((value) => hasMethods(checker, value)) && !isOnlyCalledOn(project, parent);
}

function isStream(type: TS.Type): boolean {
  return type.getProperties().some(({ name }) => name.startsWith("__@asyncIterator@"));
}

/** `const statement = db.prepare(…)`, used for nothing but calls whose results are dead too. */
function isOnlyCalledOn(project: Project, holder: TS.Node): boolean {
  if (!ts.isVariableDeclaration(holder) || !ts.isIdentifier(holder.name)) return false;
  return referencesTo(project.checker, holder.name).every((reference) => {
    const call = methodCallOn(reference);
    return call !== undefined && !isLive(project, endOfChain(call), awaitOf(endOfChain(call)) !== undefined);
  });
}

/** `return handle.fd`, or `socket.onmessage = …`. */
function leavesWithPart({ checker }: Project, part: TS.PropertyAccessExpression): boolean {
  const isPlain = valueTypes(checker, checker.getTypeAtLocation(part)).every(
    ({ flags }) => flags & (ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike),
  );
  return callOf(part) !== undefined || !isPlain || part.name.text === "fd";
}

export function isPlainReturn(statement: TS.Statement | undefined): boolean {
  const isPlain = (value: TS.Node): boolean => {
    if (ts.isArrayLiteralExpression(value)) return value.elements.every(isPlain);
    if (ts.isObjectLiteralExpression(value)) return value.properties.every(isPlain);
    if (ts.isPropertyAssignment(value)) return isPlain(value.initializer);
    if (
      ts.isPropertyAccessExpression(value) ||
      ts.isElementAccessExpression(value) ||
      ts.isAssertionExpression(value) ||
      ts.isNonNullExpression(value)
    ) {
      return isPlain(value.expression) && (!ts.isElementAccessExpression(value) || isPlain(value.argumentExpression));
    }
    return ts.isIdentifier(value) || ts.isShorthandPropertyAssignment(value) || constantTruth(value) !== undefined;
  };
  return (
    statement !== undefined &&
    ts.isReturnStatement(statement) &&
    (!statement.expression || isPlain(statement.expression))
  );
}

/** Whether nothing but a plain `return` runs between `statement` and the end of `block`. */
export function isLastIn(block: TS.Node, statement: TS.Node, isLeaving = false): boolean {
  if (statement === block) return true;
  const { parent } = statement;
  const next = isLeaving ? undefined : siblingOf(statement, 1);
  if (next && ts.isBreakOrContinueStatement(next)) {
    const { target } = jumpExit(next);
    if (target && !contains(target, block)) return ts.isSwitchStatement(target) && isLastIn(block, target);
  } else if (next && !isPlainReturn(next)) return false;
  const leaves = isLeaving || next !== undefined;
  if (ts.isTryStatement(parent) && parent.finallyBlock && parent.finallyBlock !== statement) return false;
  const goesOn =
    ts.isIterationStatement(parent, false) || (ts.isCaseBlock(parent) && parent.clauses.at(-1) !== statement);
  return (leaves || !goesOn) && isLastIn(block, parent, leaves);
}
