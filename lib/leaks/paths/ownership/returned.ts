import type * as TS from "typescript";
import { constantTruth } from "../../../flow/logic.ts";
import { cachedBy } from "../../../types/cache.ts";
import { variableOf } from "../../../types/checker/references.ts";
import { isPromiseType, signaturesOf } from "../../../types/checker/signatures.ts";
import { ts } from "../../../types/compiler.ts";
import {
  awaitOf,
  type Call,
  calleeName,
  type FunctionWithBody,
  hasBody,
  isCall,
  isPromiseLink,
} from "../../../types/syntax/calls.ts";
import { memberOf } from "../../../types/syntax/nodes.ts";
import { containerOf } from "../../../types/syntax/scopes.ts";
import { eventsOf } from "../events/collect.ts";
import { returnsReceiver } from "../events/members.ts";
import { closableOf } from "../../kinds/closable.ts";
import { callbackOf } from "../../kinds/listed.ts";
import { valueTypes } from "../../kinds/type-shape.ts";
import { isOwned, type Owned, type Verdict } from "../../model/evidence.ts";
import { GETTER_LIKE } from "../../model/vocabulary.ts";
import type { Project } from "../../model/project.ts";
import { RecursiveCache } from "./recursive-cache.ts";
import { isLiteralWithCloser, returnsPlainValue, type Source, sourcesOf } from "./sources.ts";

/** "opaque" where the body does not show where its result comes from, which leaves it to the type. */
type Returned = Verdict | "opaque";

const summariesOf = cachedBy<Project, RecursiveCache<TS.Node, Returned>>(
  () => new RecursiveCache<TS.Node, Returned>([], "opaque"),
);

/** What a function's body says of its result: that it is fresh, or something that the function keeps. */
export function returnedBy(project: Project, callee: FunctionWithBody): Returned {
  if (callee.asteriskToken || returnsPlainValue(callee.type)) return [];
  return summariesOf(project).get(callee, () => summarise(project, callee));
}

function summarise(project: Project, callee: FunctionWithBody): Returned {
  const sources = sourcesOf(project.checker, callee, (call) => passesReceiverOn(project, call));
  const fresh = new Map<string, Owned>();
  let isBorrowed = false;
  let isOpaque = sources.length === 0 && callee.type !== undefined;

  for (const source of sources) {
    const { node } = source;
    const verdict = verdictOf(project, source);
    if (typeof verdict === "string") {
      isBorrowed ||= source.isWhole && verdict === "borrowed";
      isOpaque ||= source.isWhole && verdict === "opaque";
      continue;
    }
    for (const owned of verdict.filter(({ kind }) => kind.lifetime !== "perRound")) {
      const { events } = eventsOf(project, { start: node, container: callee, ...owned });
      const isKept = events.some(
        ({ effect, timing }) => effect.type === "using" || (effect.type === "keep" && timing !== "thrown"),
      );
      isBorrowed ||= isKept && source.isWhole;
      for (const { effect } of isKept ? [] : events) {
        if (effect.type === "return" && effect.what === "value")
          fresh.set(effect.path.join("."), { ...owned, path: effect.path });
      }
    }
  }
  if (isBorrowed) return "borrowed";
  // A wrapper that can be closed answers for its parts.
  const whole = fresh.get("");
  return fresh.size === 0 && isOpaque ? "opaque" : whole ? [whole] : [...fresh.values()];
}

function passesReceiverOn(project: Project, call: Call): boolean {
  const name = calleeName(call);
  return isPromiseLink(call) ? name !== "then" : name !== "move" && returnsReceiver(project, call);
}

function verdictOf(project: Project, { node, isRelay }: Source): Returned {
  if (isLiteralWithCloser(node)) {
    const closable = closableOf(project, project.checker.getTypeAtLocation(node));
    return closable ? [{ kind: closable.kind, path: [], evidence: closable.demandsIt ? "disposer" : "name" }] : [];
  }
  if (isRelay || constantTruth(node) !== undefined) return [];
  if (isCall(node)) {
    const verdict = isPromiseLink(node) || calleeName(node) === "Promise" ? [] : project.resultOf(node);
    if (isOwned(verdict)) return verdict;
    // `queue.run(() => cache.get(key))` gives what its callback gives.
    const callback = callbackOf(node);
    if (
      callback &&
      hasBody(callback) &&
      deliversAnything(project, node) &&
      returnedBy(project, callback) === "borrowed"
    )
      return "borrowed";
    return deliversAnything(project, node) || (verdict === "borrowed" && returnsAny(project, node))
      ? "opaque"
      : verdict;
  }
  if (isResultOfNewObject(project, node)) return "opaque";
  const isRead =
    ts.isIdentifier(node) ||
    ts.isElementAccessExpression(node) ||
    memberOf(node) ||
    node.kind === ts.SyntaxKind.ThisKeyword;
  return isRead ? "borrowed" : [];
}

/** `new Promise<T>(…)`, `then(…)`, `retry<T>(…)`: a promise of whatever type the caller names says nothing of its owner. */
function deliversAnything({ checker }: Project, call: Call): boolean {
  if (GETTER_LIKE.test(calleeName(call) ?? "")) return false;
  return signaturesOf(checker, call).some(({ declaration }) => {
    const type =
      declaration?.type && ts.isFunctionLike(declaration)
        ? checker.getSignatureFromDeclaration(declaration)?.getReturnType()
        : undefined;
    return (
      type !== undefined &&
      isPromiseType(type) &&
      valueTypes(checker, type).some(({ flags }) => flags & ts.TypeFlags.TypeVariable)
    );
  });
}

function returnsAny({ checker }: Project, call: Call): boolean {
  return signaturesOf(checker, call).some(
    (signature) => signature.getReturnType().flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown),
  );
}

/** `await task.result`, where the function has just made `task`. */
function isResultOfNewObject({ checker }: Project, node: TS.Expression): boolean {
  const object = awaitOf(node) && memberOf(node)?.object;
  const declaration = object && variableOf(checker, object)?.parent;
  const isLocal =
    declaration && ts.isVariableDeclaration(declaration) && containerOf(declaration) === containerOf(node);
  return !!isLocal && declaration.initializer !== undefined && ts.isNewExpression(declaration.initializer);
}
