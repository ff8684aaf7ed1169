import type * as TS from "typescript";
import { shortCircuitOf } from "../../flow/logic.ts";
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
} from "../../types/calls.ts";
import { ts } from "../../types/compiler.ts";
import { containerOf, isAssignment } from "../../types/references.ts";
import { unwrap, walk } from "../../types/syntax.ts";
import { acquiringNames, callbackNames, parameterIndexOf } from "../catalog/catalog.ts";
import type { Subject } from "../events/event.ts";
import { isIgnoredType } from "../kinds/closable.ts";
import { isIgnoredCall, listedEntry } from "../kinds/listed.ts";
import { hasResourceTags, taggedCloserOf, taggedOwnership } from "../kinds/tags.ts";
import { isDisposer, memberName } from "../model/closers.ts";
import type { Owned } from "../model/evidence.ts";
import { CREATING } from "../model/names.ts";
import type { Project } from "../model/project.ts";
import { acquiredBy } from "../ownership/acquired.ts";
import { declaredKind } from "../ownership/result.ts";
import { runsInEffect } from "./effects.ts";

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

export function sitesIn(project: Project, file: TS.SourceFile): Sites {
  const sites: Sites = { acquisitions: [], closes: [] };
  const isTagged = hasResourceTags(file);
  const claimed = new Set<TS.Node>();
  walk(file, (node) => {
    const tagged = isTagged ? taggedAcquisition(project, node) : undefined;
    if (tagged) {
      sites.acquisitions.push(tagged);
      claimed.add(tagged.site);
    }
    if (!isCall(node)) return !ts.isTypeNode(node) || ts.isExpressionWithTypeArguments(node);
    if (ts.isCallExpression(node) && looksLikeClose(node)) sites.closes.push(node);
    if (!claimed.has(node)) sites.acquisitions.push(...acquisitionsAt(project, node));
    return true;
  });
  return sites;
}

export function acquisition(project: Project, site: TS.Node, start: Subject["start"], owned: Owned): Acquisition {
  const container = containerOf(start);
  const { kind, path, evidence } = owned;
  return { kind, path, evidence, site, start, container, isEffect: runsInEffect(project.checker, container) };
}

function acquisitionsAt(project: Project, call: Call): Acquisition[] {
  const name = calleeName(call) ?? "";
  const delivered = callbackNames.has(name) ? givenToCallback(project, call) : undefined;
  if (delivered) return [delivered];
  // Dropping what `move()` gives is the way to keep a stack from disposing it.
  if (name === "move" && ts.isExpressionStatement(call.parent)) return [];
  const isLikely =
    ts.isNewExpression(call) ||
    awaitOf(call) !== undefined ||
    acquiringNames.has(name) ||
    CREATING.test(name) ||
    project.pairs.some(({ acquire }) => acquire === name);
  return mayBeLost(call, isLikely)
    ? acquiredBy(project, call).map((owned) => acquisition(project, call, call, owned))
    : [];
}

function givenToCallback(project: Project, call: Call): Acquisition | undefined {
  const callback = call.arguments?.at(-1);
  const parameter = callback && ts.isFunctionLike(callback) ? callback.parameters[0] : undefined;
  const entry = parameter && listedEntry(project, call);
  if (!parameter || !entry || parameterIndexOf(entry) !== 0 || isIgnoredCall(project, call)) return undefined;
  if (isIgnoredType(project, project.checker.getTypeAtLocation(parameter))) return undefined;
  return acquisition(project, parameter, parameter, { kind: entry, path: [], evidence: "declared" });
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
