import type * as TS from "typescript";
import { conditionOf } from "../../../flow/guards.ts";
import { importOf } from "../../../types/checker/origin.ts";
import { referencesTo, variableOf } from "../../../types/checker/references.ts";
import { ts } from "../../../types/compiler.ts";
import { awaitOf, calleeName, isCall, isPromiseLink, methodCallOn, receiverOf } from "../../../types/syntax/calls.ts";
import { someNode, unwrap } from "../../../types/syntax/nodes.ts";
import { containerOf, contains } from "../../../types/syntax/scopes.ts";
import { entriesForCall } from "../../catalog/catalog.ts";
import { closableOf, isIgnoredType } from "../../kinds/closable.ts";
import { isDisposer, worksWhenClosed } from "../../model/closers.ts";
import type { ResourceKind } from "../../model/kind.ts";
import type { Project } from "../../model/project.ts";
import { isInTest } from "../../model/tests.ts";
import { type Event, hasEffect, type Subject, type Trail } from "../events/event.ts";
import type { Arrivals, Observations } from "../tracking/observations.ts";

export interface Misuse {
  /** `value`, `closure` and `promise` name something that outlives the close. */
  readonly fault: "use" | "secondClose" | "value" | "closure" | "promise";
  readonly node: TS.Node;
  readonly name: string;
  /** The close, or the scope whose end disposes it. */
  readonly closedAt: TS.Node;
}

export function mayBeMisused(trail: Trail): boolean {
  if (hasEffect(trail, "close")) return true;
  const binds = trail.events.filter(({ effect }) => effect.type === "bind");
  return hasEffect(trail, "using") && (binds.length > 1 || hasEffect(trail, "return", "detach", "keep"));
}

/** Parameters and locals that the function closes without having acquired them. */
export function borrowedSubjects(
  project: Project,
  closes: readonly TS.CallExpression[],
  followed: ReadonlySet<TS.Node>,
): Subject[] {
  const { checker } = project;
  const subjects = new Map<TS.Node, Subject | undefined>();
  for (const call of closes) {
    const isFunction = calleeName(call) === "closeSync" && call.arguments.length > 0;
    const value = isFunction ? call.arguments[0] : receiverOf(call);
    const variable = value && variableOf(checker, value);
    if (!variable || followed.has(variable) || subjects.has(variable) || containerOf(variable) !== containerOf(call))
      continue;
    const declaration = variable.parent;
    const start = ts.isParameter(declaration)
      ? declaration
      : ts.isVariableDeclaration(declaration)
        ? declaration.initializer
        : undefined;
    if (!start || referencesTo(checker, variable).length < 2) continue;
    const kind = isFunction ? descriptorKind(project, call) : kindOfType(project, checker.getTypeAtLocation(variable));
    subjects.set(variable, kind && { start, container: containerOf(variable), kind, path: [] });
  }
  return [...subjects.values()].filter((subject) => subject !== undefined);
}

function descriptorKind({ checker }: Project, close: TS.CallExpression): ResourceKind | undefined {
  return entriesForCall(importOf(checker, close.expression)?.module ?? "", "openSync")[0];
}

function kindOfType(project: Project, type: TS.Type): ResourceKind | undefined {
  const closable = isIgnoredType(project, type) ? undefined : closableOf(project, type);
  return closable && (closable.demandsIt || !closable.kind.inferred) ? closable.kind : undefined;
}

export function misusesOf(subject: Subject, trail: Trail, seen: Observations): Misuse[] {
  const { kind } = subject;
  // A test of the project's own class asks what that does once it is closed.
  if (kind.inferred && !kind.closing?.isDisposer && isInTest(subject.start)) return [];
  const nameAt = ({ holders }: Event): string => (holders[0] ?? trail.holders[0])?.variable.text ?? "the resource";
  const misuses: Misuse[] = [];
  for (const [event, arrivals] of seen.arrivals) {
    const fault = faultAt(kind, event, arrivals);
    if (fault && arrivals.closedAt)
      misuses.push({ fault, node: event.at, name: nameAt(event), closedAt: arrivals.closedAt });
  }
  for (const [event, closedAt] of seen.outliving) {
    const { effect, at } = event;
    const leaves =
      effect.type === "return" || effect.type === "detach" ? effect : { what: "value" as const, expression: at };
    if (isHarmless(subject, event, closedAt) || (leaves.what === "promise" && isWaitedFor(kind, event, closedAt)))
      continue;
    misuses.push({ fault: leaves.what, node: leaves.expression, name: nameAt(event), closedAt });
  }
  return misuses;
}

function faultAt(
  kind: ResourceKind,
  { effect, at }: Event,
  { closedAt, isEverOpen }: Arrivals,
): Misuse["fault"] | undefined {
  if (effect.type === "use") return isEverOpen || worksWhenClosed(kind) ? undefined : "use";
  const closer = effect.type === "close" ? effect.closer : undefined;
  if (!kind.closing?.isOnce || closer === undefined || isDisposer(closer) || !closedAt || isExpectedToFail(at))
    return undefined;
  return !isEverOpen || alwaysFollows(at, closedAt) ? "secondClose" : undefined;
}

/** The second close stands in a `finally` that the first one is sure to reach. */
function alwaysFollows(second: TS.Node, first: TS.Node): boolean {
  for (let node = second; !ts.isSourceFile(node) && !conditionOf(node); node = node.parent) {
    const { parent } = node;
    if (ts.isTryStatement(parent) && parent.finallyBlock === node)
      return contains(parent, first) && !contains(node, first);
  }
  return false;
}

/** A close that is wrapped in a `catch` of its own. */
function isExpectedToFail(close: TS.Node): boolean {
  const block = (awaitOf(close) ?? close).parent.parent;
  const isAloneInTry =
    ts.isBlock(block) &&
    block.statements.length === 1 &&
    ts.isTryStatement(block.parent) &&
    block.parent.tryBlock === block &&
    !!block.parent.catchClause;
  return isAloneInTry || isPromiseLink(methodCallOn(close));
}

/** The promise is that of one of its own methods, and the close lets those finish. */
function isWaitedFor({ closing, endedBy }: ResourceKind, { effect, source }: Event, closedAt: TS.Node): boolean {
  const work = "expression" in effect ? unwrap(effect.expression) : undefined;
  const isUsualCloser = !isCall(closedAt) || calleeName(closedAt) === endedBy.methods?.[0];
  return closing?.waitsForWork === true && isUsualCloser && work !== undefined && methodCallOn(source) === work;
}

function isHarmless({ kind, container }: Subject, { effect, at }: Event, closedAt: TS.Node): boolean {
  const isValue = effect.type === "keep" || (effect.type === "return" && effect.what === "value");
  // A lock is given up too early by an unawaited promise, but nothing tells us which promise needs it.
  if (worksWhenClosed(kind) && (!isValue || isCall(closedAt))) return true;
  if (effect.type === "return") return false;
  // What runs between the two may be waiting for the work, or be the reader of the store.
  const isBetween = (node: TS.Node): boolean =>
    node.pos >= at.end && node.end <= closedAt.end && !contains(node, closedAt);
  const runs = (node: TS.Node): boolean =>
    ts.isAwaitExpression(node) || ts.isYieldExpression(node) || (isValue && isCall(node));
  return someNode(
    container,
    (node) => isBetween(node) && runs(node),
    (node) => node.end > at.end && node.pos < closedAt.end,
  );
}
