import type * as TS from "typescript";
import { referencesTo, variableOf } from "../../../types/checker/references.ts";
import { ts } from "../../../types/compiler.ts";
import {
  awaitOf,
  type Call,
  calleeName,
  isCall,
  isPromiseLink,
  receiverOf,
  wrapped,
} from "../../../types/syntax/calls.ts";
import { memberOf, unwrap } from "../../../types/syntax/nodes.ts";
import { containerOf, contains, isAssignment } from "../../../types/syntax/scopes.ts";
import { RUNS_AT_ONCE, RUNS_LATER } from "../../model/vocabulary.ts";
import { returnPoint } from "./emit.ts";
import type { Effect, Holder, Tracer } from "./event.ts";
import { followWork } from "./pending-work.ts";

/** What running a closure does to the resource, from least to most. */
export const Reach = { nothing: 0, uses: 1, lends: 2, releases: 3 } as const;
export type Reach = (typeof Reach)[keyof typeof Reach];

export interface Capture {
  readonly reach: Reach;
  readonly holders: readonly Holder[];
}

export function reachOf(effect: Effect): Reach {
  switch (effect.type) {
    case "keep":
      return effect.how === "cancelled" ? Reach.uses : Reach.releases;
    case "close":
    case "using":
    case "handler":
      return Reach.releases;
    case "return":
      return effect.what === "value" ? Reach.releases : Reach.uses;
    case "lend":
      return Reach.lends;
    case "use":
      return Reach.uses;
    default:
      return Reach.nothing;
  }
}

/** The closure in `container` that `node` is part of, if it is part of one. */
export function closureAround(node: TS.Node, container: TS.Node): TS.Node | undefined {
  if (!contains(container, node)) return undefined;
  let closure: TS.Node | undefined;
  for (let inner = containerOf(node); inner !== container && !ts.isSourceFile(inner); inner = containerOf(inner))
    closure = inner;
  return closure;
}

/** The expressions that give a closure: itself, the object or class that it is a member of, or the uses of its name. */
export function valuesOf(checker: TS.TypeChecker, closure: TS.Node): TS.Node[] {
  if (ts.isFunctionDeclaration(closure)) return closure.name ? referencesTo(checker, closure.name) : [];
  if (!ts.isArrowFunction(closure) && !ts.isFunctionExpression(closure)) return [closure.parent];
  const { parent } = wrapped(closure);
  return ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name)
    ? referencesTo(checker, parent.name)
    : [closure];
}

/** Finds what becomes of a closure that reaches the resource. */
export function followClosure(tracer: Tracer, closure: TS.Node, capture: Capture): void {
  const value = wrapped(closure);
  const { parent } = value;
  if (isCall(parent) && parent.expression === value) return followInvocation(tracer, parent, capture);
  if (capture.reach === Reach.releases) {
    const isHandler = ts.isCallExpression(parent) && isPromiseLink(parent);
    const effect: Effect = isHandler
      ? { type: "handler", link: parent, callback: value }
      : { type: "keep", how: "registered" };
    return tracer.emit(isHandler ? parent : closure, effect);
  }
  if (!ts.isExpression(value)) return lendAway(tracer, value, capture);
  if (isCall(parent)) return followCallback(tracer, parent, value, capture);
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent))
    return followClosure(tracer, parent.parent, capture);
  if (ts.isReturnStatement(parent) && !tracer.subject.isEffect) {
    return tracer.emit(returnPoint(value), { type: "return", what: "closure", path: [], expression: value }, "after");
  }
  const owner = isAssignment(parent) ? memberOf(unwrap(parent.left))?.object : undefined;
  if (!isOwnListener(tracer, owner, capture)) lendAway(tracer, closure, capture);
}

function followInvocation(tracer: Tracer, call: Call, { reach }: Capture): void {
  if (reach === Reach.releases) return tracer.emit(call, { type: "keep" });
  tracer.emit(call, reach === Reach.lends ? { type: "lend" } : { type: "use", call });
  followWork(tracer, call, false);
}

function followCallback(tracer: Tracer, call: Call, callback: TS.Expression, capture: Capture): void {
  const name = calleeName(call) ?? "";
  if (RUNS_LATER.test(name)) tracer.emit(call, { type: "detach", what: "closure", expression: callback }, "after");
  else followWork(tracer, call, false);
  const endsInTime =
    RUNS_AT_ONCE.test(name) ||
    (RUNS_LATER.test(name) && name !== "setInterval") ||
    isPromiseLink(call) ||
    awaitOf(call) !== undefined;
  const staysHere = endsInTime || call === tracer.subject.start || isOwnListener(tracer, receiverOf(call), capture);
  if (!staysHere) lendAway(tracer, call, capture);
  else if (capture.reach === Reach.lends) tracer.emit(call, { type: "lend" });
}

/** Whoever holds a closure may need the resource for good. An effect, or the owner of a Disposable, must close it even so. */
function lendAway(tracer: Tracer, at: TS.Node, { reach }: Capture): void {
  const { isEffect, kind } = tracer.subject;
  if (reach === Reach.lends || (!(isEffect ?? false) && !(kind.inferred && kind.closing?.isDisposer)))
    tracer.emit(at, { type: "lend" });
}

/** A listener on the resource itself keeps nothing alive but the resource. */
function isOwnListener({ project }: Tracer, owner: TS.Expression | undefined, { holders }: Capture): boolean {
  const variable = owner && variableOf(project.checker, owner);
  return holders.some((holder) => holder.variable === variable);
}
