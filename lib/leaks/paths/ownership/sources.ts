import type * as TS from "typescript";
import { shortCircuitOf } from "../../../flow/logic.ts";
import { cachedBy } from "../../../types/cache.ts";
import { referencesTo, variableOf } from "../../../types/checker/references.ts";
import { returnsOf } from "../../../types/checker/trace.ts";
import { ts } from "../../../types/compiler.ts";
import { type Call, type FunctionWithBody, isCall, receiverOf } from "../../../types/syntax/calls.ts";
import { valueOfProperty } from "../../../types/syntax/expressions.ts";
import { isConst, nameOf, unwrap } from "../../../types/syntax/nodes.ts";
import { containerOf, isAssignment, writerOf } from "../../../types/syntax/scopes.ts";
import { disposerOf } from "../../model/closers.ts";
import { CLOSERS } from "../../model/vocabulary.ts";

/** An expression whose value a function may return. */
export interface Source {
  readonly node: TS.Expression;
  /** False for a part of a returned literal. */
  readonly isWhole: boolean;
  /** It only passes on the values of other sources. */
  readonly isRelay: boolean;
}

/** Walks back from a function's `return` statements, through variables, branches, literals and fluent calls. */
export function sourcesOf(
  checker: TS.TypeChecker,
  callee: FunctionWithBody,
  isFluent: (call: Call) => boolean,
): Source[] {
  const pending = returnsOf(callee).flatMap((node) =>
    ts.isReturnStatement(node) ? [] : { value: node, isWhole: true },
  );
  const sources = new Map<TS.Node, Source>();
  for (const { value, isWhole } of pending) {
    const node = unwrap(value);
    if (sources.has(node)) continue;
    const earlier = isCall(node) ? (isFluent(node) ? [receiverOf(node)] : undefined) : stepBack(checker, callee, node);
    const isLiteral = ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node);
    sources.set(node, { node, isWhole, isRelay: earlier !== undefined });
    for (const each of earlier ?? []) if (each) pending.push({ value: each, isWhole: isWhole && !isLiteral });
  }
  return [...sources.values()];
}

export function isLiteralWithCloser(node: TS.Node): boolean {
  const isCloser = ({ name }: TS.ObjectLiteralElementLike): boolean =>
    !!name && (!!disposerOf(name) || CLOSERS.includes(nameOf(name) ?? ""));
  return ts.isObjectLiteralExpression(node) && node.properties.some(isCloser);
}

function stepBack(
  checker: TS.TypeChecker,
  callee: TS.Node,
  node: TS.Expression,
): readonly (TS.Expression | undefined)[] | undefined {
  if (ts.isAwaitExpression(node)) return [node.expression];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (isAssignment(node)) return [node.left];
  const logic = shortCircuitOf(node);
  if (logic) return [logic.goesOnIfTruthy ? undefined : logic.left, logic.right];
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  if (ts.isObjectLiteralExpression(node)) {
    return node.properties.map(valueOfProperty);
  }

  const variable = variableOf(checker, node);
  if (!variable || containerOf(variable) !== callee) return undefined;
  const { parent } = variable;
  const declaration = ts.isBindingElement(parent) ? ts.walkUpBindingElementsAndPatterns(parent) : parent;
  if (!ts.isVariableDeclaration(declaration) || ts.isForOfStatement(declaration.parent.parent)) return undefined;
  const writers = isConst(declaration)
    ? []
    : referencesTo(checker, variable).flatMap((reference) => writerOf(reference) ?? []);
  return [declaration.initializer, ...writers.filter(isAssignment).map(({ right }) => right)];
}

const makesFolders = cachedBy(({ text }: TS.SourceFile) => text.includes("mkdtemp"));

/** Numbers are missing here: a file descriptor is one. And a string may be the name of a temporary folder. */
export function returnsPlainValue(type: TS.TypeNode | undefined): boolean {
  const [isPlain, name] =
    (type && /^(?:Promise<)?(void|boolean|string|never)>?$|^(?:asserts|\w+ is) /.exec(type.getText())) ?? [];
  return !!type && isPlain !== undefined && (name !== "string" || !makesFolders(type.getSourceFile()));
}
