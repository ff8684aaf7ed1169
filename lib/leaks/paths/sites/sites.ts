import type * as TS from "typescript";
import { shortCircuitOf } from "../../../flow/logic.ts";
import { calledDeclaration } from "../../../types/checker/signatures.ts";
import { mapTogether } from "../../../types/checker/together.ts";
import { ts } from "../../../types/compiler.ts";
import {
  awaitOf,
  type Call,
  calleeName,
  hasBody,
  isCall,
  isPromiseLink,
  methodCallOn,
  receiverOf,
  withoutAwait,
  wrapped,
} from "../../../types/syntax/calls.ts";
import { inventoryOf } from "../../../types/syntax/inventory.ts";
import { unwrap, walk } from "../../../types/syntax/nodes.ts";
import { containerOf, isAssignment } from "../../../types/syntax/scopes.ts";
import { callbackNames, parameterIndexOf, startersOf } from "../../catalog/catalog.ts";
import type { Subject, Trail } from "../events/event.ts";
import { isIgnoredType } from "../../kinds/closable.ts";
import { callbackOf, isIgnoredCall, listedEntry } from "../../kinds/listed.ts";
import { hasResourceTags, taggedCloserOf, taggedOwnership } from "../../kinds/tags.ts";
import { isDisposer, memberName } from "../../model/closers.ts";
import { type Context, memoized } from "../../model/context.ts";
import type { Owned } from "../../model/evidence.ts";
import { CREATING, LISTENING } from "../../model/vocabulary.ts";
import type { Project } from "../../model/project.ts";
import { acquiredBy } from "../ownership/acquired.ts";
import { declaredKind } from "../ownership/result.ts";
import { runsInEffect } from "./effects.ts";
import { type Habit, habitsEndedBy } from "./habits.ts";

/** A resource that a function owns. */
export interface Acquisition extends Subject, Owned {
  /** Where it is reported: the acquiring call, even if the value arrives in a callback. */
  readonly site: TS.Node;
}

export interface Sites {
  readonly acquisitions: Acquisition[];
  /** Calls that look like a close, of values that may be borrowed. */
  readonly closes: TS.CallExpression[];
}

export function sitesIn(context: Context): Sites {
  const { project, file } = context;
  const sites: Sites = { acquisitions: [], closes: [] };
  if (hasResourceTags(file))
    walk(file, (node) => {
      const tagged = taggedAcquisition(project, node);
      if (tagged) sites.acquisitions.push(tagged);
      return !ts.isTypeNode(node);
    });
  const claimed = new Set(sites.acquisitions.map(({ site }) => site));
  const habits: Habit[] = [];
  const { calls } = inventoryOf(file);
  const unclaimed = calls.filter((call) => !claimed.has(call));
  sites.acquisitions.push(...mapTogether(project.checker, unclaimed, (call) => acquisitionsAt(context, call)).flat());
  for (const call of calls) {
    if (ts.isCallExpression(call) && looksLikeClose(call)) sites.closes.push(call);
    if (ts.isCallExpression(call)) habits.push(...habitsEndedBy(project, call));
  }
  const known = new Set(sites.acquisitions.map(({ site }) => site));
  for (const { start, kind } of habits) {
    if (known.has(start) || isIgnoredCall(project, start) || isTaggedBorrowed(project, start)) continue;
    known.add(start);
    sites.acquisitions.push(acquisition(project, start, start, { kind, path: [], evidence: "habit" }));
  }
  return sites;
}

export function acquisition(project: Project, site: TS.Node, start: Subject["start"], owned: Owned): Acquisition {
  const container = containerOf(start);
  const { kind, path, evidence } = owned;
  return { kind, path, evidence, site, start, container, isEffect: runsInEffect(project.checker, container) };
}

export const acquisitionsAt = memoized(({ project }, call: Call): readonly Acquisition[] => {
  const name = calleeName(call) ?? "";
  const delivered = callbackNames.has(name) ? givenToCallback(project, call) : undefined;
  if (delivered) return [delivered];
  // Dropping what `move()` gives is the way to keep a stack from disposing it.
  if (name === "move" && ts.isExpressionStatement(call.parent)) return [];
  const isLikely =
    ts.isNewExpression(call) ||
    awaitOf(call) !== undefined ||
    startersOf(project.program).has(name) ||
    CREATING.test(name) ||
    project.pairs.some(({ acquire }) => acquire === name);
  return mayBeLost(call, isLikely)
    ? acquiredBy(project, call).map((owned) => acquisition(project, call, call, owned))
    : [];
}, []);

export function isTaggedBorrowed({ checker }: Project, call: Call): boolean {
  const declaration = calledDeclaration(checker, call);
  return declaration !== undefined && taggedOwnership(declaration) === "borrowed";
}

function givenToCallback(project: Project, call: Call): Acquisition | undefined {
  const parameters = callbackOf(call)?.parameters ?? [];
  const entry = parameters.length > 0 ? listedEntry(project, call) : undefined;
  const parameter = entry && parameters[parameterIndexOf(entry) ?? -1];
  if (!parameter || isIgnoredCall(project, call)) return undefined;
  if (isIgnoredType(project, project.checker.getTypeAtLocation(parameter))) return undefined;
  const first = parameters[0]?.name;
  const error = first && first !== parameter.name && ts.isIdentifier(first) ? first : undefined;
  return { ...acquisition(project, parameter, parameter, { kind: entry, path: [], evidence: "declared" }), error };
}

/**
 * The resource again, in the one callback that its function leaves it to: `link.query(sql, (error, rows) => …)`.
 * That runs once, so each of its paths must close it.
 */
export function inLastCallback(resource: Acquisition, { events }: Trail): Acquisition | undefined {
  const endings = events.filter(({ effect }) => effect.type === "keep" || effect.type === "close");
  const [last, other] = endings.filter(({ effect }) => effect.type === "keep");
  const [inherited] = last?.holders ?? [];
  if (!last || other || !inherited || resource.kind.inferred || resource.kind.lifetime) return undefined;
  const { at: callback } = last;
  const call = callback.parent;
  if (!hasBody(callback) || !ts.isCallExpression(call) || callbackOf(call) !== callback) return undefined;
  const [start] = callback.parameters;
  const isErrorFirst = start !== undefined && /^_?(e|\w*err\w*|fail\w*)$/i.test(start.name.getText());
  if (!isErrorFirst || LISTENING.test(calleeName(call) ?? "") || endings.some(({ at }) => at.pos >= call.end))
    return undefined;
  return { ...resource, start, container: callback, error: undefined, inherited, evidence: "habit" };
}

/**
 * Whether the syntax leaves room for the value to be lost here, since asking for its type is nearly the whole cost.
 * As a receiver, an argument or part of a literal, only a call that `isLikely` to acquire is worth the question.
 */
function mayBeLost(value: TS.Node, isLikely: boolean): boolean {
  const node = wrapped(value);
  const { parent } = node;
  if (ts.isVariableDeclaration(parent) || ts.isExpressionStatement(parent) || ts.isPropertyDeclaration(parent))
    return true;
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent) || ts.isThrowStatement(parent)) return false;
  if (isAssignment(parent)) return parent.right === node;
  if (ts.isConditionalExpression(parent)) return parent.condition !== node && mayBeLost(parent, isLikely);
  if (ts.isAwaitExpression(parent) || ts.isVoidExpression(parent) || shortCircuitOf(parent))
    return mayBeLost(parent, isLikely);
  if (isPromiseLink(methodCallOn(node))) return true;
  const isHeld = isCall(parent) || ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent);
  return isLikely && (isHeld || ts.isArrayLiteralExpression(parent) || ts.isForOfStatement(parent));
}

/** A variable tagged `@cleanup name`, or a parameter tagged `@owning name`. */
function taggedAcquisition(project: Project, node: TS.Node): Acquisition | undefined {
  if ((ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node)) && node.initializer) {
    const closer = taggedCloserOf(node);
    const start = withoutAwait(node.initializer);
    if (closer)
      return acquisition(project, start, start, {
        kind: { endedBy: { methods: [closer] } },
        path: [],
        evidence: "declared",
      });
  }
  if (!ts.isParameter(node) || !hasBody(node.parent) || node.modifiers) return undefined;
  const kind =
    taggedOwnership(node.parent, node) === "owning"
      ? declaredKind(project, project.checker.getTypeAtLocation(node))
      : undefined;
  return kind && acquisition(project, node.name, node, { kind, path: [], evidence: "declared" });
}

function looksLikeClose(call: TS.CallExpression): boolean {
  const name = calleeName(call) ?? memberName(unwrap(call.expression));
  return (
    name === "closeSync" ||
    (receiverOf(call) !== undefined && (isDisposer(name) || /^(close|release|end|dispose)$/.test(name ?? "")))
  );
}
