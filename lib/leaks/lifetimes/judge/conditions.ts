import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { hasBody } from "../../../types/syntax/calls.ts";
import { isLogical } from "../../../types/syntax/expressions.ts";
import { returnStatementsOf } from "../../../types/syntax/functions.ts";
import { isOutsideClosures, someNode } from "../../../types/syntax/nodes.ts";
import { containerOf, contains, isAssignment } from "../../../types/syntax/scopes.ts";
import type { Context } from "../../model/context.ts";
import { TELLS_OF_THE_END } from "../../model/vocabulary.ts";
import type { Duty } from "../duties/duty.ts";
import { isTriggeredBy } from "../owners/triggers.ts";
import { mentionsOf, type Place, placeOf } from "../values/places.ts";

/** The tests that decide whether `node` runs in its function: those around it, and those of the exits before it. */
export function conditionsOf(node: TS.Node): TS.Expression[] {
  const container = containerOf(node);
  const exits = hasBody(container) ? returnStatementsOf(container).filter(({ end }) => end <= node.pos) : [];
  return [node, ...exits].flatMap((each) => conditionsAround(each, container));
}

function conditionsAround(node: TS.Node, container: TS.Node): TS.Expression[] {
  const conditions: TS.Expression[] = [];
  for (let inner = node; inner.parent !== container; inner = inner.parent) {
    const { parent } = inner;
    const isLazy =
      isLogical(parent) || (isAssignment(parent) && parent.operatorToken.kind !== ts.SyntaxKind.EqualsToken);
    if (ts.isIfStatement(parent) || ts.isSwitchStatement(parent)) conditions.push(parent.expression);
    else if (ts.isConditionalExpression(parent)) conditions.push(parent.condition);
    else if (isLazy && ts.isBinaryExpression(parent) && parent.right === inner) conditions.push(parent.left);
  }
  return conditions.filter((each) => !contains(each, node));
}

/** The variables and fields that some expressions read. */
export function placesReadBy(context: Context, expressions: readonly TS.Node[]): Place[] {
  const places: Place[] = [];
  const collect = (node: TS.Node): boolean => {
    const isName = ts.isPropertyAccessExpression(node.parent) && node.parent.name === node;
    const place = !isName && (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) && placeOf(context, node);
    if (place) places.push(place);
    return false;
  };
  for (const each of expressions) someNode(each, collect, isOutsideClosures);
  return places;
}

export function assignmentsTo(context: Context, place: Place): TS.BinaryExpression[] {
  return mentionsOf(context, place).flatMap((each) =>
    isAssignment(each.parent) && each.parent.left === each ? each.parent : [],
  );
}

/** The flags that let `node` run only once: its function tests them, and sets them. */
export function latchesOf(context: Context, node: TS.Node): Place[] {
  const container = containerOf(node);
  const isSetHere = (place: Place): boolean =>
    mentionsOf(context, place).some(({ parent }) => {
      const isWritten =
        isAssignment(parent) || ts.isPostfixUnaryExpression(parent) || /^\.(add|set)$/.test(parent.getText().slice(-4));
      return isWritten && contains(container, parent);
    });
  return placesReadBy(context, conditionsOf(node)).filter(isSetHere);
}

/** Whether two nodes of one function, the first before the second, cannot both run. */
export function areExclusive(first: TS.Node, second: TS.Node): boolean {
  for (let node = first; !contains(node, second); node = node.parent) {
    const { parent } = node;
    const last = ts.isBlock(node) || ts.isCaseClause(node) ? node.statements.at(-1) : undefined;
    if (last && (ts.isReturnStatement(last) || ts.isBreakStatement(last))) return true;
    if (!contains(parent, second)) continue;
    if (ts.isIfStatement(parent)) return node === parent.thenStatement;
    if (ts.isConditionalExpression(parent)) return node === parent.whenTrue;
  }
  return false;
}

/** Whether one of some tests reads a flag that the owner's end sets. What holds the duty itself is no such flag. */
export function checksForTheEnd(context: Context, { fate }: Duty, tests: readonly TS.Expression[]): boolean {
  if (tests.some((test) => TELLS_OF_THE_END.test(test.getText()))) return true;
  const kept = new Set(fate.kept.map(({ place }) => place.key));
  return placesReadBy(context, tests).some(
    (place) =>
      !kept.has(place.key) && assignmentsTo(context, place).some((each) => isTriggeredBy(context, each, "end")),
  );
}
