import type * as TS from "typescript";
import { attributeFilledBy } from "../../markup/surroundings.ts";
import { functionOf } from "../../types/checker/definition.ts";
import { referencesTo } from "../../types/checker/references.ts";
import { ts } from "../../types/compiler.ts";
import { calleeName, wrapped } from "../../types/syntax/calls.ts";
import { isLogical, isNullish } from "../../types/syntax/expressions.ts";
import { type Body, componentOf } from "./definition.ts";
import { readsOf, usageOf } from "./usage.ts";

/** A tag does as well without these. */
const DECORATIONS = /^(?:id|class|className|style)$/;
/** How many variables, functions and components a prop is followed through. */
const MAX_HOPS = 4;

/** Whether a body is written to do without a prop, whatever its JSDoc says. */
export function doesWithout(checker: TS.TypeChecker, body: Body, prop: string, hops = 0): boolean {
  if (usageOf(body).defaults.has(prop)) return true;
  const reads = readsOf(checker, body, prop);
  if (prop === "children" && reads.length > 0 && reads.every(isShown)) return true;
  return reads.length > 0 && toleratesAbsence(checker, reads, hops);
}

/** One test of a value shows that it may be missing. Short of that, no use may need it. */
function toleratesAbsence(checker: TS.TypeChecker, reads: readonly TS.Node[], hops: number): boolean {
  return (
    reads.some(isTested) || (hops < MAX_HOPS && reads.every((read) => isHarmless(checker, wrapped(read), hops + 1)))
  );
}

function isTested(read: TS.Node): boolean {
  let node = wrapped(read);
  for (; isLogical(node.parent); node = wrapped(node.parent)) if (node.parent.left === node) return true;
  const { parent } = node;
  if (ts.isIfStatement(parent) || ts.isTypeOfExpression(parent) || ts.isSpreadAssignment(parent)) return true;
  if (ts.isConditionalExpression(parent)) return parent.condition === node;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken;
  if (ts.isBinaryExpression(parent)) {
    const isDefaulted = /^(?:\|\||\?\?)=$/.test(parent.operatorToken.getText()) && parent.left === node;
    return isDefaulted || isNullish(parent.left) || isNullish(parent.right);
  }
  if (ts.isOptionalChain(parent) && parent.expression === node)
    return parent.getText().startsWith("?.", node.getWidth());
  if (ts.isCallExpression(parent)) return /^(?:Boolean|isArray)$/.test(calleeName(parent) ?? "");
  // Solid's `<Show when>`.
  return attributeFilledBy(node)?.name === "when";
}

function isHarmless(checker: TS.TypeChecker, read: TS.Node, hops: number): boolean {
  const { parent } = read;
  const isTolerated = (name: TS.BindingName): boolean =>
    ts.isIdentifier(name) && toleratesAbsence(checker, referencesTo(checker, name), hops);
  if (ts.isVariableDeclaration(parent)) return isTolerated(parent.name);
  if (ts.isCallExpression(parent)) {
    const parameter = functionOf(checker, parent.expression)?.parameters[
      parent.arguments.findIndex((each) => each === read)
    ];
    return parameter !== undefined && (parameter.initializer !== undefined || isTolerated(parameter.name));
  }
  // The dependencies of a hook.
  if (ts.isArrayLiteralExpression(parent) && ts.isCallExpression(parent.parent))
    return /^use[A-Z]/.test(calleeName(parent.parent) ?? "");
  if (ts.isShorthandPropertyAssignment(parent)) return DECORATIONS.test(parent.name.text);
  const attribute = attributeFilledBy(read);
  if (!attribute) return false;
  const body = attribute.component && componentOf(checker, attribute.component).body;
  return body ? doesWithout(checker, body, attribute.name, hops) : DECORATIONS.test(attribute.name);
}

const isShown = ({ parent }: TS.Node): boolean => ts.isJsxExpression(parent) || ts.isTemplateSpan(parent);
