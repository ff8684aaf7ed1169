import type * as TS from "typescript";
import { packageExportOf } from "../markup/packages.ts";
import { definitionOf, functionOf } from "../types/checker/definition.ts";
import { sourceOf } from "../types/checker/trace.ts";
import { ts } from "../types/compiler.ts";
import { type FunctionWithBody, calleeName, wrapped } from "../types/syntax/calls.ts";
import { extendedBy, isStatic } from "../types/syntax/classes.ts";
import { isOutsideClosures, memberOf, nameOf, someNode } from "../types/syntax/nodes.ts";

/** Base classes and wrappers can form a cycle in half-typed code. */
const MAX_DEPTH = 16;

/** The name of the export of `react` that an expression stands for. */
function reactExportOf(checker: TS.TypeChecker, expression: TS.Expression): string | undefined {
  const origin = packageExportOf(checker, expression);
  return origin?.module === "react" ? origin.name : undefined;
}

/** The name of the function of `react` that a node calls. */
export function reactCallOf(checker: TS.TypeChecker, node: TS.Node): string | undefined {
  return ts.isCallExpression(node) ? reactExportOf(checker, node.expression) : undefined;
}

/** The class that an expression is or names. */
export function classOf(checker: TS.TypeChecker, expression: TS.Expression): TS.ClassLikeDeclaration | undefined {
  const definition = definitionOf(checker, expression);
  return ts.isClassLike(definition) ? definition : undefined;
}

/** A class with its `extends` clause. */
export interface Ancestor {
  readonly declaration: TS.ClassLikeDeclaration;
  readonly base: TS.ExpressionWithTypeArguments;
}

/** A class and its bases, up to the one that extends React's `Component`. Undefined if none does. */
export function lineageOf(checker: TS.TypeChecker, component: TS.ClassLikeDeclaration): Ancestor[] | undefined {
  const lineage: Ancestor[] = [];
  let declaration: TS.ClassLikeDeclaration | undefined = component;
  while (declaration && lineage.length < MAX_DEPTH) {
    const base = extendedBy(declaration);
    if (!base) return undefined;
    lineage.push({ declaration, base });
    if (/^(Pure)?Component$/.test(reactExportOf(checker, base.expression) ?? "")) return lineage;
    declaration = classOf(checker, base.expression);
  }
  return undefined;
}

/** The call of `memo` or `forwardRef` that a function is written in. */
export function wrapperOf(checker: TS.TypeChecker, render: FunctionWithBody): TS.CallExpression | undefined {
  const argument = wrapped(render);
  const call = argument.parent;
  return ts.isCallExpression(call) && call.arguments[0] === argument && isWrapperCall(checker, call) ? call : undefined;
}

export function isWrapperCall(checker: TS.TypeChecker, node: TS.Node): boolean {
  return /^(memo|forwardRef)$/.test(reactCallOf(checker, node) ?? "");
}

/** The type in `const Name: FC<Props> = …`. */
export function componentAnnotationOf(
  checker: TS.TypeChecker,
  render: FunctionWithBody,
): TS.TypeReferenceNode | undefined {
  const { parent } = wrapped(render);
  const type = ts.isVariableDeclaration(parent) ? parent.type : undefined;
  if (!type || !ts.isTypeReferenceNode(type)) return undefined;
  const { typeName } = type;
  const name = ts.isIdentifier(typeName) ? (reactExportOf(checker, typeName) ?? "") : typeName.right.text;
  if (!/^(FC|VFC|(Void)?FunctionComponent|ComponentType)$/.test(name)) return undefined;
  if (ts.isIdentifier(typeName)) return type;
  // React's typings also declare the namespace as a global.
  const { left } = typeName;
  return ts.isIdentifier(left) && (left.text === "React" || reactExportOf(checker, left) === "") ? type : undefined;
}

/** The identifier that a function is known by. */
export function functionNameOf(render: TS.FunctionLikeDeclaration): TS.Identifier | undefined {
  const { parent } = wrapped(render);
  const name = ts.isVariableDeclaration(parent)
    ? parent.name
    : ts.isMethodDeclaration(render)
      ? undefined
      : render.name;
  return name && ts.isIdentifier(name) ? name : undefined;
}

const ELEMENT_TYPE = /^(React\.)?(ReactNode|ReactElement|JSX\.Element)\b/;

/** Whether React is told that a function is a component, or it is named like one and renders. */
export function isFunctionComponent(checker: TS.TypeChecker, node: FunctionWithBody): boolean {
  if (!ts.isFunctionDeclaration(node) && !ts.isFunctionExpression(node) && !ts.isArrowFunction(node)) return false;
  if (wrapperOf(checker, node) ?? componentAnnotationOf(checker, node)) return true;
  const name = functionNameOf(node)?.text;
  // A name in capitals throughout is a route handler or a constant. Only a default export declares no name.
  const isNamed = name
    ? /^[A-Z](?![A-Z_]{2,}$)/.test(name)
    : ts.isFunctionDeclaration(node) || ts.isExportAssignment(node.parent);
  if (!isNamed || node.parameters.length > 2) return false;
  return ELEMENT_TYPE.test(node.type?.getText() ?? "") || renders(checker, node.body, name !== undefined);
}

/** Whether a body makes an element or calls a hook. A factory's inner functions do not count. */
function renders(checker: TS.TypeChecker, body: TS.Node, hooksCount: boolean): boolean {
  const isSign = (node: TS.Node): boolean => {
    if (!ts.isCallExpression(node)) return ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node);
    const callee = calleeName(node) ?? "";
    if (/^use[A-Z]/.test(callee)) return hooksCount;
    return /^(create|clone)Element$/.test(callee) && reactCallOf(checker, node) !== undefined;
  };
  return someNode(body, isSign, (node) => isOutsideClosures(node) || isMapCallback(node));
}

function isMapCallback({ parent }: TS.Node): boolean {
  return ts.isCallExpression(parent) && memberOf(parent.expression)?.name === "map";
}

/** The function component that an expression names, also through `memo`. */
export function functionComponentOf(checker: TS.TypeChecker, expression: TS.Expression): FunctionWithBody | undefined {
  const source = sourceOf(checker, expression);
  const inner = ts.isCallExpression(source) && reactCallOf(checker, source) === "memo" ? source.arguments[0] : source;
  const render = inner && functionOf(checker, inner);
  return render && isFunctionComponent(checker, render) ? render : undefined;
}

/** Whether a node is the `render` method of a class component. */
export function isRenderMethod(checker: TS.TypeChecker, node: TS.Node): boolean {
  if (!ts.isMethodDeclaration(node) || nameOf(node.name) !== "render" || isStatic(node)) return false;
  return ts.isClassLike(node.parent) && lineageOf(checker, node.parent) !== undefined;
}
