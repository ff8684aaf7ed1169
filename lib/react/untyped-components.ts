import type * as TS from "typescript";
import type { Finding } from "../rule/finding.ts";
import { declarationOf } from "../types/checker/symbols.ts";
import { ts } from "../types/compiler.ts";
import type { Semantics } from "../types/semantics.ts";
import { type FunctionWithBody, hasBody, wrapped } from "../types/syntax/calls.ts";
import { isStatic } from "../types/syntax/classes.ts";
import { memberOf, nameOf, walk } from "../types/syntax/nodes.ts";
import {
  type Ancestor,
  componentAnnotationOf,
  isFunctionComponent,
  lineageOf,
  reactCallOf,
  wrapperOf,
} from "./components.ts";
import { rendersWithReact } from "./renderer.ts";

/** A place where a component's props or state escape the compiler. */
type Gap = Finding<"anyProps" | "anyState" | "undeclaredState">;

export function typeGaps(semantics: Semantics): Gap[] {
  const { checker, sourceFile } = semantics;
  const gaps: Gap[] = [];
  walk(sourceFile, (node) => {
    if (ts.isClassLike(node)) {
      gaps.push(...gapsInClass(checker, node));
    } else if (ts.isCallExpression(node)) {
      const state = node.typeArguments?.[0];
      if (state && reactCallOf(checker, node) === "useState" && isAny(checker, state))
        gaps.push({ node: state, messageId: "anyState" });
    } else if (hasBody(node) && isFunctionComponent(checker, node) && rendersWithReact(semantics)) {
      const props = anyPropsOf(checker, node);
      if (props) gaps.push({ node: props, messageId: "anyProps" });
    }
    return true;
  });
  return gaps;
}

/** A name that does not resolve is `any` too, but is a different type object, and the compiler's to report. */
function isAny(checker: TS.TypeChecker, type: TS.TypeNode): boolean {
  return checker.getTypeFromTypeNode(type) === checker.getAnyType();
}

function anyPropsOf(checker: TS.TypeChecker, render: FunctionWithBody): TS.Node | undefined {
  const [props] = render.parameters;
  const wrapper = wrapperOf(checker, render);
  const position = wrapper && reactCallOf(checker, wrapper) === "forwardRef" ? 1 : 0;
  const declared = [
    props?.type,
    wrapper?.typeArguments?.[position],
    componentAnnotationOf(checker, render)?.typeArguments?.[0],
  ];
  const any = declared.find((type) => type && isAny(checker, type));
  if (any || !props || props.type || props.initializer) return any;
  const { parent } = wrapped(render);
  const hasNoContext =
    ts.isFunctionDeclaration(render) ||
    ts.isExportAssignment(parent) ||
    (render.parent === parent && ts.isVariableDeclaration(parent) && !parent.type);
  return hasNoContext ? props.name : undefined;
}

function gapsInClass(checker: TS.TypeChecker, component: TS.ClassLikeDeclaration): Gap[] {
  const lineage = lineageOf(checker, component);
  const base = lineage?.[0]?.base;
  if (!lineage || !base) return [];
  const [props, state] = [0, 1].map((position) => typeArgumentOf(checker, lineage, position));
  const gaps: Gap[] = [];
  for (const [messageId, given] of [
    ["anyProps", props],
    ["anyState", state],
  ] as const) {
    if (given?.isOwn && isAny(checker, given.type))
      gaps.push({ node: given.type.parent === base ? given.type : base, messageId });
  }
  const declaresState =
    (state && !isEmptyType(state.type)) || lineage.some(({ declaration }) => annotatesState(declaration));
  const use = declaresState ? undefined : firstUseOfState(component);
  return use ? [...gaps, { node: use, messageId: "undeclaredState" }] : gaps;
}

/**
 * The type that reaches `Component`'s type parameter at `position`, through the parameters of the bases between.
 * It is the class's own if the class chose it, by an argument or by taking a default.
 */
function typeArgumentOf(
  checker: TS.TypeChecker,
  lineage: readonly Ancestor[],
  position: number,
): { type: TS.TypeNode; isOwn: boolean } | undefined {
  let type = lineage.at(-1)?.base.typeArguments?.[position];
  for (let level = lineage.length - 1; type && level > 0; level--) {
    const named: TS.Node | undefined = ts.isTypeReferenceNode(type) ? declarationOf(checker, type.typeName) : undefined;
    const parameters: readonly TS.TypeParameterDeclaration[] = lineage[level]?.declaration.typeParameters ?? [];
    const index = parameters.findIndex((parameter) => parameter === named);
    if (index < 0) return { type, isOwn: false };
    type = lineage[level - 1]?.base.typeArguments?.[index] ?? parameters[index]?.default;
  }
  return type && { type, isOwn: true };
}

function isEmptyType(type: TS.TypeNode): boolean {
  return ts.isTypeLiteralNode(type) && type.members.length === 0;
}

function isStateField(node: TS.Node): node is TS.PropertyDeclaration {
  return ts.isPropertyDeclaration(node) && nameOf(node.name) === "state" && !isStatic(node);
}

function annotatesState({ members }: TS.ClassLikeDeclaration): boolean {
  return members.some((member) => isStateField(member) && member.type !== undefined);
}

function firstUseOfState(component: TS.ClassLikeDeclaration): TS.Node | undefined {
  let first: TS.Node | undefined;
  walk(component, (node) => {
    const member = memberOf(node);
    if (member?.object.kind === ts.SyntaxKind.ThisKeyword && /^(state|setState)$/.test(member.name)) first ??= node;
    if (isStateField(node)) first ??= node.name;
    return !first && (node === component || !rebindsThis(component, node));
  });
  return first;
}

function rebindsThis(component: TS.ClassLikeDeclaration, node: TS.Node): boolean {
  if (ts.isClassElement(node) && node.parent === component) return isStatic(node);
  return ts.isClassLike(node) || (ts.isFunctionLike(node) && !ts.isArrowFunction(node));
}
