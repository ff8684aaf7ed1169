import type * as TS from "typescript";
import { returnsOf } from "../../types/checker/trace.ts";
import { ts, tsutils } from "../../types/compiler.ts";
import { isAsync, withoutAwait } from "../../types/syntax/calls.ts";
import { isLogical, valueOfProperty } from "../../types/syntax/expressions.ts";
import { nameOf } from "../../types/syntax/nodes.ts";
import { shapesOfType } from "../taken/shape.ts";
import { isJavaScript } from "../types/exactness.ts";
import { isIterable, isNullishType, kindsOf } from "../types/kinds.ts";
import { joinedFits, literalFits } from "./literal-fits.ts";

interface Judge {
  readonly checker: TS.TypeChecker;
  /** Types are taken at their word. Otherwise only the kind of a value counts. */
  readonly isExact: boolean;
  readonly inJavaScript: boolean;
}

type Fits = (expression: TS.Expression, target: TS.Type) => boolean;

const MAX_DEPTH = 32;

/**
 * Whether an expression could be written where `target` is expected. A hole has no contextual type, so the compiler
 * has widened its literals: those are taken apart here, and everything else is left to the checker.
 */
export function expressionFits(judge: Judge, node: TS.Expression, target: TS.Type, depth = 0): boolean {
  const { checker, isExact } = judge;
  if (depth > MAX_DEPTH || target.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return true;
  const fits: Fits = (inner, type) => expressionFits(judge, inner, type, depth + 1);
  if (ts.isParenthesizedExpression(node) || ts.isSatisfiesExpression(node)) return fits(node.expression, target);
  if (ts.isStringLiteralLike(node)) return literalFits(checker, node.text, target);
  if (ts.isConditionalExpression(node)) return fits(node.whenTrue, target) && fits(node.whenFalse, target);
  if (ts.isTemplateExpression(node)) {
    return joinedFits(
      checker,
      [node.head.text, ...node.templateSpans.flatMap((span) => [span.expression, span.literal.text])],
      target,
    );
  }
  const type = checker.getTypeAtLocation(node);
  if (checker.isTypeAssignableTo(type, target) && !ts.isObjectLiteralExpression(node)) return true;

  const members = tsutils.unionConstituents(target).filter((member) => !isNullishType(member));
  if (ts.isArrayLiteralExpression(node)) return members.some((member) => arrayFits(judge, fits, node, member));
  if (ts.isObjectLiteralExpression(node)) return objectFits(judge, fits, node, members);
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) {
    return members.some((member) => functionFits(checker, fits, node, member));
  }
  if (isLogical(node)) {
    const right = tsutils.unionConstituents(checker.getTypeAtLocation(node.right));
    const fromLeft = tsutils.unionConstituents(type).filter((member) => !right.includes(member));
    return fits(node.right, target) && (!isExact || fromLeft.every((member) => typeFits(judge, member, target)));
  }
  return drawsOnExpectedType(checker, withoutAwait(node))
    ? kindsOverlap(checker, type, target)
    : typeFits(judge, type, target);
}

export function typeFits(judge: Judge, source: TS.Type, target: TS.Type): boolean {
  const { checker, isExact, inJavaScript } = judge;
  // Even in JavaScript, only a constant has the type of one text.
  if (!isExact && !source.isStringLiteral()) return kindsOverlap(checker, source, target);
  if (checker.isTypeAssignableTo(source, target)) return true;
  const fits = (member: TS.Type): boolean =>
    isVague(checker, member) ? kindsOverlap(checker, member, target) : checker.isTypeAssignableTo(member, target);
  return inJavaScript && tsutils.unionConstituents(source).every(fits);
}

/**
 * In JSDoc, `Object`, `Function` and `Object[]` mean "some object", "some function" and "some list". Nor does the type
 * of a `{}` that is filled later tell what it holds.
 */
function isVague(checker: TS.TypeChecker, type: TS.Type): boolean {
  const named = (checker.isArrayType(type) ? type.getNumberIndexType() : undefined) ?? type;
  if (named.flags & (ts.TypeFlags.NonPrimitive | ts.TypeFlags.Unknown)) return true;
  if (/^(?:Object|Function)$/.test(named.getSymbol()?.name ?? "")) return true;
  return tsutils.isObjectType(named) && named.getProperties().length === 0 && named.getCallSignatures().length === 0;
}

function kindsOverlap(checker: TS.TypeChecker, source: TS.Type, target: TS.Type): boolean {
  const [given, wanted] = [kindsOf(checker, source), kindsOf(checker, target)];
  if (!given || !wanted || given.size === 0 || checker.isTypeAssignableTo(source, target)) return true;
  return [...given].some((kind) => wanted.has(kind));
}

function arrayFits({ checker }: Judge, fits: Fits, { elements }: TS.ArrayLiteralExpression, target: TS.Type): boolean {
  if (!isIterable(target) || !(tsutils.isObjectType(target) || target.isIntersection())) return false;
  const written = elements.filter((each) => !ts.isSpreadElement(each) && !ts.isOmittedExpression(each));
  if (!tsutils.isTypeReference(target)) return true;
  const types = checker.getTypeArguments(target);
  if (!tsutils.isTupleTypeReference(target)) {
    const [item] = types;
    const isList = checker.isArrayLikeType(target) || /^(?:Iterable|ArrayLike)$/.test(target.symbol.name);
    return isList && (!item || written.every((each) => fits(each, item)));
  }
  const { minLength, fixedLength, combinedFlags } = target.target;
  if (written.length < elements.length) return true;
  if (elements.length < minLength || (elements.length > fixedLength && !(combinedFlags & ts.ElementFlags.Variable)))
    return false;
  return types.slice(0, fixedLength).every((type, index) => !elements[index] || fits(elements[index], type));
}

function objectFits(
  judge: Judge,
  fits: Fits,
  object: TS.ObjectLiteralExpression,
  targets: readonly TS.Type[],
): boolean {
  const { checker } = judge;
  // `Object` and `{}` take any value.
  if (targets.some((target) => !kindsOf(checker, target))) return true;
  const candidates = targets.filter((target) => kindsOf(checker, target)?.has("object"));
  const shapes = candidates.flatMap((target) => shapesOfType(checker, target).map((shape) => ({ ...shape, target })));
  // React's typings know no custom CSS properties, but React does.
  const isKnown = (name: string): boolean =>
    name.startsWith("--") ||
    shapes.some(({ props, takesOther }) => props.size === 0 || props.has(name) || takesOther(name));
  const names = object.properties.map(({ name }) => nameOf(name));
  if (!names.every((name) => name === undefined || isKnown(name))) return false;
  return shapes.some(({ props, target }) => {
    const isComplete =
      names.includes(undefined) || [...props.values()].every(({ name, required }) => !required || names.includes(name));
    return (
      isComplete &&
      object.properties.every((member, index) => {
        const type = props.get(names[index] ?? "")?.type?.() ?? target.getStringIndexType();
        const value = valueOfProperty(member);
        return !type || !value || fits(value, type);
      })
    );
  });
}

function functionFits(
  checker: TS.TypeChecker,
  fits: Fits,
  node: TS.ArrowFunction | TS.FunctionExpression,
  target: TS.Type,
): boolean {
  const [signature, ...overloads] = target.getCallSignatures();
  if (!signature) return false;
  if (overloads.length > 0 || signature.typeParameters || node.typeParameters || node.asteriskToken) return true;
  const offered = signature.parameters.map((parameter) => checker.getTypeOfSymbol(parameter));
  const hasRest = signature.declaration !== undefined && ts.hasRestParameter(signature.declaration);
  const isBivariant = signature.declaration !== undefined && ts.isMethodSignature(signature.declaration);
  const takesWhatIsOffered = node.parameters.every((parameter, index) => {
    const given = offered[index];
    if (hasRest || parameter.dotDotDotToken) return true;
    if (!given)
      return parameter.questionToken !== undefined || parameter.initializer !== undefined || isJavaScript(node);
    const own = parameter.type ? checker.getTypeAtLocation(parameter) : given;
    return checker.isTypeAssignableTo(given, own) || (isBivariant && checker.isTypeAssignableTo(own, given));
  });
  if (!takesWhatIsOffered) return false;

  const awaits = isAsync(node);
  const expected = signature.getReturnType();
  if (expected.flags & ts.TypeFlags.Void) return true;
  const own = checker.getSignatureFromDeclaration(node)?.getReturnType();
  if (!own || checker.isTypeAssignableTo(own, expected)) return true;
  if (node.type || (awaits && !tsutils.unionConstituents(expected).some((each) => each.getProperty("then"))))
    return false;
  const result = awaits ? (checker.getAwaitedType(expected) ?? expected) : expected;
  const returned = returnsOf(node).filter(ts.isExpression);
  if (returned.length === 0)
    return checker.isTypeAssignableTo(checker.getUndefinedType(), result) || isJavaScript(node);
  return returned.every((each) => fits(each, result) || (awaits && fits(each, expected)));
}

/** `new Set()` and `rows.map(() => ({ side: "left" }))` infer their type from where they stand. */
function drawsOnExpectedType(checker: TS.TypeChecker, node: TS.Expression): boolean {
  // A hand-bound htm is typed as giving an element or an array of them.
  if (ts.isTaggedTemplateExpression(node)) return true;
  if ((!ts.isCallExpression(node) && !ts.isNewExpression(node)) || node.typeArguments) return false;
  const callee = checker.getTypeAtLocation(node.expression).getNonNullableType();
  const signatures = ts.isNewExpression(node) ? callee.getConstructSignatures() : callee.getCallSignatures();
  if (!signatures.some(({ typeParameters }) => typeParameters)) return false;
  const given = node.arguments ?? [];
  return given.length === 0 || given.some((argument) => /["'`[{]|\b(?:\d|true|false|null)/.test(argument.getText()));
}
