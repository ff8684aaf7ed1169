import type * as TS from "typescript";
import { calleeName, wrapped } from "../../types/calls.ts";
import { ts } from "../../types/compiler.ts";
import { isLogical, isNullish } from "../../types/expressions.ts";
import type { Body } from "./definition.ts";
import { readsOf } from "./usage.ts";

/** A tag does as well without these, so a prop that only fills one is optional. */
const DECORATIONS = /^(?:id|class|className|style)$/;
const BEFORE_DECORATION = /\s(?:id|class|className|style)=["']?$/;

/** Whether a body is written to do without a prop, whatever its JSDoc says. */
export function doesWithout(body: Body, prop: string): boolean {
  const reads = readsOf(body, prop);
  return reads.some(isGuarded) || (DECORATIONS.test(prop) && reads.length > 0 && reads.every(isDecoration));
}

function isGuarded(read: TS.Node): boolean {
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
    return "questionDotToken" in parent && !!parent.questionDotToken;
  return ts.isCallExpression(parent) && /^(?:Boolean|isArray)$/.test(calleeName(parent) ?? "");
}

function isDecoration({ parent }: TS.Node): boolean {
  if (ts.isJsxExpression(parent))
    return ts.isJsxAttribute(parent.parent) && DECORATIONS.test(parent.parent.name.getText());
  if (!ts.isTemplateSpan(parent)) return false;
  const { text } = parent.getSourceFile();
  return BEFORE_DECORATION.test(text.slice(Math.max(0, parent.pos - 20), parent.pos - "${".length));
}
