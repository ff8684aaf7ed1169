import type * as TS from "typescript";
import { constantTruth, shortCircuitOf } from "../../flow/logic.ts";
import { cachedBy } from "../../types/cache.ts";
import {
  awaitOf,
  type Call,
  calleeName,
  type FunctionWithBody,
  isCall,
  isPromiseLink,
  isPromiseType,
  receiverOf,
  signaturesOf,
} from "../../types/calls.ts";
import { ts } from "../../types/compiler.ts";
import { containerOf, isAssignment, referencesTo, variableOf, writerOf } from "../../types/references.ts";
import { memberOf, nameOf, unwrap, walk } from "../../types/syntax.ts";
import { disposerOf } from "../closers.ts";
import { eventsOf } from "../events/collect.ts";
import { returnsReceiver } from "../events/members.ts";
import type { Owned } from "../kind.ts";
import type { Project } from "../project.ts";
import { RecursiveCache } from "../recursive-cache.ts";
import { closableOf, valueTypes } from "./closable.ts";
import { GETTER_LIKE, isOwned, resultOf, type Verdict } from "./result.ts";

/** "opaque" where the body does not show where its result comes from, which leaves it to the type. */
type Returned = Verdict | "opaque";

/** A place where a returned value may be made. `isWhole` is false for a part of a returned literal. */
interface Source {
  readonly node: TS.Expression;
  readonly isWhole: boolean;
}

const summariesOf = cachedBy<Project, RecursiveCache<TS.Node, Returned>>(
  () => new RecursiveCache<TS.Node, Returned>([], "opaque"),
);

/** What a function's body says of its result: that it is fresh, or something that the function keeps. */
export function returnedBy(project: Project, callee: FunctionWithBody): Returned {
  if (callee.asteriskToken || returnsPlainValue(callee.type)) return [];
  return summariesOf(project).get(callee, () => summarise(project, callee));
}

/** Numbers are missing here: a file descriptor is one. */
function returnsPlainValue(type: TS.TypeNode | undefined): boolean {
  return type !== undefined && /^(Promise<)?(void|boolean|string|never)>?$|^(asserts|\w+ is) /.test(type.getText());
}

function summarise(project: Project, callee: FunctionWithBody): Returned {
  const pending: Source[] = returnedExpressions(callee).map((node) => ({ node, isWhole: true }));
  const fresh = new Map<string, Owned>();
  const seen = new Set<TS.Node>();
  let isBorrowed = false;
  let isOpaque = pending.length === 0 && callee.type !== undefined;

  for (const source of pending) {
    const node = unwrap(source.node);
    if (seen.has(node)) continue;
    seen.add(node);
    const earlier = sourcesOf(project, callee, node, source.isWhole);
    pending.push(...(earlier ?? []));
    const verdict = verdictOf(project, node, earlier !== undefined);
    if (typeof verdict === "string") {
      isBorrowed ||= source.isWhole && verdict === "borrowed";
      isOpaque ||= source.isWhole && verdict === "opaque";
      continue;
    }
    for (const owned of verdict) {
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

function returnedExpressions({ body }: FunctionWithBody): TS.Expression[] {
  if (!ts.isBlock(body)) return [body];
  const expressions: TS.Expression[] = [];
  walk(body, (node) => {
    if (ts.isReturnStatement(node) && node.expression) expressions.push(node.expression);
    return !ts.isExpression(node) && !ts.isFunctionLike(node) && !ts.isClassLike(node);
  });
  return expressions;
}

/** The expressions that `node` takes its value from, one step back. Undefined where the trail ends. */
function sourcesOf(project: Project, callee: TS.Node, node: TS.Expression, isWhole: boolean): Source[] | undefined {
  const same = (...nodes: (TS.Expression | undefined)[]): Source[] =>
    nodes.flatMap((each) => (each ? [{ node: each, isWhole }] : []));
  const parts = (nodes: readonly TS.Expression[]): Source[] => nodes.map((each) => ({ node: each, isWhole: false }));
  if (ts.isAwaitExpression(node)) return same(node.expression);
  if (ts.isConditionalExpression(node)) return same(node.whenTrue, node.whenFalse);
  if (isAssignment(node)) return same(node.left);
  const logic = shortCircuitOf(node);
  if (logic) return same(logic.goesOnIfTruthy ? undefined : logic.left, logic.right);
  if (ts.isArrayLiteralExpression(node)) return parts(node.elements);
  if (ts.isObjectLiteralExpression(node)) {
    return parts(
      node.properties.flatMap((each) =>
        ts.isPropertyAssignment(each) ? each.initializer : ts.isShorthandPropertyAssignment(each) ? each.name : [],
      ),
    );
  }
  if (isCall(node)) return passesReceiverOn(project, node) ? same(receiverOf(node)) : undefined;

  const variable = variableOf(project.checker, node);
  if (!variable || containerOf(variable) !== callee) return undefined;
  const declaration = ts.isBindingElement(variable.parent)
    ? ts.walkUpBindingElementsAndPatterns(variable.parent)
    : variable.parent;
  if (!ts.isVariableDeclaration(declaration) || ts.isForOfStatement(declaration.parent.parent)) return undefined;
  const writers = referencesTo(project.checker, variable).flatMap((reference) => writerOf(reference) ?? []);
  return same(declaration.initializer, ...writers.filter(isAssignment).map(({ right }) => right));
}

function passesReceiverOn(project: Project, call: Call): boolean {
  const name = calleeName(call);
  return isPromiseLink(call) ? name !== "then" : name !== "move" && returnsReceiver(project, call);
}

function verdictOf(project: Project, node: TS.Expression, hasSources: boolean): Returned {
  if (ts.isObjectLiteralExpression(node)) {
    const hasCloser = node.properties.some(
      ({ name }) => name && (disposerOf(name) ?? /^(close|dispose)$/.test(nameOf(name) ?? "")),
    );
    const closable = hasCloser ? closableOf(project, project.checker.getTypeAtLocation(node)) : undefined;
    return closable ? [{ kind: closable.kind, path: [], evidence: closable.demandsIt ? "type" : "name" }] : [];
  }
  if (hasSources || constantTruth(node) !== undefined) return [];
  if (isCall(node)) {
    const verdict = isPromiseLink(node) || calleeName(node) === "Promise" ? [] : resultOf(project, node);
    if (isOwned(verdict)) return verdict;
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
