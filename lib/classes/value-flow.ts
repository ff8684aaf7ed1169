import type * as TS from "typescript";
import { referencesTo } from "../types/checker/references.ts";
import { valueBehind } from "../types/checker/symbols.ts";
import { ts } from "../types/compiler.ts";
import { hasBody, isCall, wrapped, type Call } from "../types/syntax/calls.ts";
import { isStatic } from "../types/syntax/classes.ts";
import { isWrapper, memberOf, nameOf, unwrap } from "../types/syntax/nodes.ts";
import { contains, isAssignment, writerOf } from "../types/syntax/scopes.ts";
import { constructorOf, isParameterProperty, isPrivate } from "./members.ts";

/** Where some values end up. */
interface Destinations {
  /** The keys that they are assigned to, and the parameter properties that they are passed to. */
  readonly stores: readonly TS.Node[];
  /** One of them goes from one instance to another. */
  readonly changesInstance: boolean;
}

/**
 * Follows values through operators, locals and the class's own constructor and helpers, up to the fields that store them.
 * Undefined if one of them is used for anything else.
 */
export function destinationsOf(
  checker: TS.TypeChecker,
  owner: TS.ClassLikeDeclaration,
  values: readonly TS.Node[],
): Destinations | undefined {
  const stores: TS.Node[] = [];
  const receivers = new Set(values.map((value) => memberOf(value)?.object.getText()));
  let constructs = false;

  const pending = new Set(values);
  for (const node of pending) {
    const { parent } = node;
    let next: readonly TS.Node[] | undefined;
    if (ts.isParameter(node) || ts.isVariableDeclaration(node) || ts.isBindingElement(node)) {
      if (isParameterProperty(node)) stores.push(node);
      next = ts.isIdentifier(node.name) ? readsOf(checker, node.name) : undefined;
    } else if (isAssignment(node)) {
      const target = unwrap(node.left);
      if (ts.isPropertyAccessExpression(target) || (ts.isElementAccessExpression(target) && memberOf(target))) {
        stores.push(ts.isPropertyAccessExpression(target) ? target.name : target.argumentExpression);
        receivers.add(target.expression.getText());
        next = [];
      } else {
        const variable = ts.isIdentifier(target) ? valueBehind(checker, target) : undefined;
        next = variable && contains(owner, variable) ? [variable] : undefined;
      }
      if (next && !ts.isExpressionStatement(parent)) next = onward(checker, owner, node)?.concat(next);
    } else {
      next = onward(checker, owner, node);
      constructs ||= ts.isNewExpression(ts.isObjectLiteralElement(parent) ? wrapped(parent.parent).parent : parent);
    }
    if (!next) return undefined;
    for (const each of next) pending.add(each);
  }
  return { stores, changesInstance: constructs || receivers.size > 1 };
}

function readsOf(checker: TS.TypeChecker, name: TS.Identifier): TS.Node[] {
  return referencesTo(checker, name).filter((reference) => !isDiscardedWrite(reference));
}

/** `target = …;` or `target++;`, which show the old value to nobody. */
export function isDiscardedWrite(target: TS.Node): boolean {
  const writer = writerOf(target);
  if (!writer) return false;
  const isPlain = isAssignment(writer) && writer.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return isPlain || ts.isExpressionStatement(writer.parent);
}

/** The expressions, assignments and declarations that take up a value. */
function onward(checker: TS.TypeChecker, owner: TS.ClassLikeDeclaration, value: TS.Node): TS.Node[] | undefined {
  const { parent } = value;
  if (isAssignment(parent)) return parent.right === value ? [parent] : undefined;
  if (ts.isVariableDeclaration(parent) || ts.isParameter(parent)) return [parent];
  if (ts.isIfStatement(parent)) return assignmentsIn(parent);
  if (isCall(parent)) {
    const parameter = parameterFor(checker, owner, value);
    return parameter && [parameter];
  }
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) {
    const parameter = parameterFor(checker, owner, wrapped(parent.parent));
    return parameter && readsOfOption(checker, parameter, nameOf(parent.name));
  }
  const isOperand =
    isWrapper(parent) ||
    ts.isBinaryExpression(parent) ||
    ts.isConditionalExpression(parent) ||
    ts.isTypeOfExpression(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    (ts.isSpreadElement(parent) && ts.isArrayLiteralExpression(parent.parent)) ||
    (ts.isPrefixUnaryExpression(parent) && !writerOf(value));
  return isOperand ? [parent] : undefined;
}

/** The assignments that a condition chooses between, if it decides nothing else. */
function assignmentsIn(choice: TS.IfStatement): TS.Node[] | undefined {
  const statements = [choice.thenStatement, choice.elseStatement ?? []]
    .flat()
    .flatMap((branch) => (ts.isBlock(branch) ? branch.statements : branch));
  const assignments = statements
    .filter(ts.isExpressionStatement)
    .map(({ expression }) => expression)
    .filter(isAssignment);
  return assignments.length === statements.length ? assignments : undefined;
}

/** The parameter that receives an argument, if the callee is the class's own and nothing can override it. */
function parameterFor(
  checker: TS.TypeChecker,
  owner: TS.ClassLikeDeclaration,
  argument: TS.Node,
): TS.ParameterDeclaration | undefined {
  const { parent: call } = argument;
  if (!isCall(call)) return undefined;
  const index = call.arguments?.findIndex((each) => each === argument) ?? -1;
  if (index < 0 || call.arguments?.slice(0, index).some(ts.isSpreadElement)) return undefined;
  const parameter = calleeIn(checker, owner, call)?.parameters[index];
  return parameter?.dotDotDotToken ? undefined : parameter;
}

function calleeIn(
  checker: TS.TypeChecker,
  owner: TS.ClassLikeDeclaration,
  call: Call,
): TS.SignatureDeclaration | undefined {
  const callee = unwrap(call.expression);
  const declarations = checker.getSymbolAtLocation(callee)?.declarations ?? [];
  if (ts.isNewExpression(call)) {
    const isOwn = declarations.some((each) => each === owner || each === owner.parent);
    return isOwn ? constructorOf(owner) : undefined;
  }
  const method = declarations.filter(ts.isMethodDeclaration).find(hasBody);
  return method?.parent === owner && (isPrivate(method) || isStatic(method)) ? method : undefined;
}

/** Where a callee takes one key out of its options. */
function readsOfOption(
  checker: TS.TypeChecker,
  parameter: TS.ParameterDeclaration,
  key: string | undefined,
): TS.Node[] | undefined {
  const { name } = parameter;
  if (isParameterProperty(parameter) || key === undefined || ts.isArrayBindingPattern(name)) return undefined;
  if (ts.isObjectBindingPattern(name)) {
    const element = name.elements.find(
      (each) => !each.dotDotDotToken && nameOf(each.propertyName ?? each.name) === key,
    );
    return element && [element];
  }
  const reads = referencesTo(checker, name).map(({ parent }) => parent);
  return reads.every(ts.isPropertyAccessExpression) ? reads.filter((read) => read.name.text === key) : undefined;
}
