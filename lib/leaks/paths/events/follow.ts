import type * as TS from "typescript";
import { shortCircuitOf } from "../../../flow/logic.ts";
import { variableOf } from "../../../types/checker/references.ts";
import { ts } from "../../../types/compiler.ts";
import { isCall } from "../../../types/syntax/calls.ts";
import { elementsOf, isWrapper, memberOf, nameOf, unwrap } from "../../../types/syntax/nodes.ts";
import { containerOf, isAssignment, scopeOf } from "../../../types/syntax/scopes.ts";
import { isCloser } from "../../model/closers.ts";
import type { Path } from "../../model/kind.ts";
import { followArgument } from "./arguments.ts";
import { close, returnPoint } from "./emit.ts";
import type { Tracer } from "./event.ts";
import { followMember, isLeftEarly } from "./members.ts";

/** How deep in objects and tuples a resource is followed. Deeper, it counts as wrapped. */
const MAX_PATH = 3;

/** Finds what becomes of the value of `node`, which holds the resource at `path`. */
export function follow(tracer: Tracer, node: TS.Expression, path: Path): void {
  const { parent } = node;
  if (path.length > MAX_PATH) return tracer.emit(node, { type: "keep" });
  if (ts.isAwaitExpression(parent)) {
    if (tracer.subject.kind.endedBy.awaiting && !isCall(unwrap(node))) tracer.emit(parent, { type: "keep" });
    // If this promise is rejected, there is no resource.
    if (!isCall(unwrap(node)) || unwrap(node) === tracer.source) tracer.markSafe(parent);
    return follow(tracer, parent, path);
  }
  if (isWrapper(parent)) return follow(tracer, parent, path);
  if (ts.isConditionalExpression(parent)) return parent.condition === node ? undefined : follow(tracer, parent, path);
  if (ts.isBinaryExpression(parent)) return followOperand(tracer, parent, node, path);
  if (ts.isVariableDeclaration(parent)) return followDeclaration(tracer, parent, path);
  if (ts.isPropertyDeclaration(parent)) return store(tracer, node, nameOf(parent.name), path);
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) {
    return tracer.emit(returnPoint(node), { type: "return", what: "value", path, expression: node }, "after");
  }
  if (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)) {
    return parent.expression === node ? followMember(tracer, parent, path) : undefined;
  }
  if (isCall(parent)) {
    if (parent.expression !== node) return followArgument(tracer, parent, node, path);
    if (tracer.subject.kind.endedBy.calling && path.length === 0) return close(tracer, parent, "");
    // A client or transaction that is a function, as `knex("users")` is.
    const { servesRequests, closing } = tracer.subject.kind;
    if ((servesRequests || closing?.onFailure) && path.length === 0)
      return tracer.emit(parent, { type: "use", call: parent });
    return tracer.emit(parent, { type: "keep", how: "cancelled" });
  }
  if (ts.isArrayLiteralExpression(parent) && !parent.elements.some(ts.isSpreadElement)) {
    return follow(tracer, parent, [String(parent.elements.indexOf(node)), ...path]);
  }
  const key = ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent) ? parent : undefined;
  const name = nameOf(key?.name);
  if (key && name !== undefined) return follow(tracer, key.parent, [name, ...path]);
  if (ts.isTemplateSpan(parent) && tracer.subject.kind.isName) return follow(tracer, parent.parent, path);
  if (ts.isYieldExpression(parent)) return tracer.emit(parent, { type: "lend" });
  if (ts.isForOfStatement(parent) && path.length === 0) {
    const { endedBy, inferred } = tracer.subject.kind;
    if (endedBy.iterating === "always" || (endedBy.iterating && !isLeftEarly(node)))
      tracer.emit(node, { type: "close" }, "after");
    else if (inferred) tracer.emit(node, { type: "keep" }, "after");
    return;
  }
  if (!onlyLooksAt(parent)) tracer.emit(node, { type: "keep" }, "after");
}

function onlyLooksAt(parent: TS.Node): boolean {
  return (
    ts.isExpressionStatement(parent) ||
    ts.isVoidExpression(parent) ||
    ts.isTypeOfExpression(parent) ||
    ts.isPrefixUnaryExpression(parent) ||
    ts.isIfStatement(parent) ||
    ts.isWhileStatement(parent) ||
    ts.isDoStatement(parent) ||
    ts.isForStatement(parent) ||
    ts.isTypeNode(parent) ||
    ts.isQualifiedName(parent) ||
    (ts.isTemplateSpan(parent) && !ts.isTaggedTemplateExpression(parent.parent.parent))
  );
}

function followOperand(tracer: Tracer, operation: TS.BinaryExpression, operand: TS.Expression, path: Path): void {
  const logic = shortCircuitOf(operation);
  const isRight = operation.right === operand;
  if (isRight && isAssignment(operation)) assign(tracer, operation, path);
  const operator = operation.operatorToken.kind;
  const yieldsRight = operator === ts.SyntaxKind.EqualsToken || operator === ts.SyntaxKind.CommaToken;
  if (operator === ts.SyntaxKind.PlusToken && tracer.subject.kind.isName) return follow(tracer, operation, path);
  const isResult = logic ? isRight || !logic.goesOnIfTruthy : isRight && yieldsRight;
  if (isResult) follow(tracer, operation, path);
}

function assign(tracer: Tracer, assignment: TS.BinaryExpression, path: Path): void {
  const target = unwrap(assignment.left);
  const variable = variableOf(tracer.project.checker, target);
  if (variable && containerOf(variable) === containerOf(assignment)) {
    return tracer.emit(assignment, { type: "bind", variable, path }, "after");
  }
  const member = memberOf(target);
  store(tracer, assignment, member?.object.kind === ts.SyntaxKind.ThisKeyword ? member.name : undefined, path);
}

function store(tracer: Tracer, at: TS.Node, field: string | undefined, path: Path): void {
  tracer.emit(
    at,
    { type: "keep", how: "stored", field: field === undefined ? undefined : { name: field, path } },
    "after",
  );
}

function followDeclaration(tracer: Tracer, declaration: TS.VariableDeclaration, path: Path): void {
  if (declaration.parent.flags & ts.NodeFlags.Using) {
    tracer.emit(
      declaration,
      path.length === 0 ? { type: "using", scope: scopeOf(declaration) } : { type: "keep" },
      "after",
    );
  }
  bind(tracer, declaration, declaration.name, path);
}

/** Binds the part of `name` that the resource lands in. */
export function bind(tracer: Tracer, at: TS.Node, name: TS.BindingName, path: Path): void {
  if (ts.isIdentifier(name)) return tracer.emit(at, { type: "bind", variable: name, path }, "after");
  const { kind } = tracer.subject;
  for (const element of elementsOf(name)) {
    const key = ts.isArrayBindingPattern(name)
      ? String(name.elements.indexOf(element))
      : nameOf(element.propertyName ?? element.name);
    if (key !== undefined && key === path[0] && !element.dotDotDotToken)
      return bind(tracer, at, element.name, path.slice(1));
    const mayTakeCloser =
      key === undefined ||
      element.dotDotDotToken !== undefined ||
      (path.length === 0 && (isCloser(kind, key) || kind.methods?.takeOver?.includes(key) === true));
    if (mayTakeCloser) return tracer.emit(at, { type: "keep" }, "after");
  }
}
