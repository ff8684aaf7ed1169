// Where a new line goes in a cleanup that is there.
import type * as TS from "typescript";
import { type Edit, shifted, startWithComments } from "../../../edits/text.ts";
import { ts } from "../../../types/compiler.ts";
import { calleeName, type FunctionWithBody, isCall, receiverOf } from "../../../types/syntax/calls.ts";
import { isOutsideClosures, memberOf, someNode } from "../../../types/syntax/nodes.ts";
import { writerOf } from "../../../types/syntax/scopes.ts";
import { isThis } from "../../../types/syntax/this-scope.ts";
import { REMOVER } from "../../catalog/lifetimes/registrations.ts";
import { CANCELLERS } from "../../catalog/lifetimes/timers.ts";
import type { Duty } from "../../lifetimes/duties/duty.ts";
import { placeOf } from "../../lifetimes/values/places.ts";
import { TELLS_OF_THE_END } from "../../model/vocabulary.ts";
import { appendAfter, marginsAt } from "../paths/try-block.ts";
import { type Ending, statementFor } from "./ending.ts";
import { insertion, type Pen, replacement } from "./writing.ts";

/** Adds an ending to a function. `keepsResult`: somebody may wait for what it returns. */
export function addedTo(
  pen: Pen,
  cleanup: FunctionWithBody,
  duty: Duty,
  ending: Ending,
  keepsResult: boolean,
): Edit[] | undefined {
  const { body } = cleanup;
  const code = statementFor(ending, pen, cleanup);
  const parts: readonly TS.Node[] = ts.isBlock(body) ? body.statements : [body];
  const index = duty.family === "handle" ? afterLastUse(pen, parts, duty, keepsResult) : afterOtherEndings(parts);
  if (index === undefined) return undefined;

  const { outer, inner } = marginsAt(cleanup, pen.layout);
  const text = body.getText();
  if (!ts.isBlock(body) || (!text.includes("\n") && !text.includes("/*"))) {
    const lines = parts.map((part) => {
      const old = shifted(part, [part.getStart(), part.end], (margin) => margin + pen.layout.indent);
      return ts.isBlock(body) ? old : `${keepsResult ? "return " : ""}${old}${pen.semicolon}`;
    });
    lines.splice(ts.isBlock(body) || !keepsResult ? index : 0, 0, code);
    return [...ending.edits, replacement(body, `{${lines.map((line) => inner + line).join("")}${outer}}`)];
  }
  const [before, after] = [parts[index - 1], parts[index]];
  if (before) return [...ending.edits, appendAfter(before, code, pen.layout)];
  if (after) return [...ending.edits, insertion(startWithComments(after), code + marginsAt(after, pen.layout).outer)];
  const end = body.getStart() + text.slice(0, -1).trimEnd().length;
  return [...ending.edits, insertion(end, inner + code + (text.includes("\n") ? "" : outer))];
}

const isOnSuper = (node: TS.Node): boolean => /^(return |await )*super\./.test(node.getText());

/** Below the lines that end other such things, and a test that makes a second call do nothing. Any other line may take away what it needs. */
function afterOtherEndings(parts: readonly TS.Node[]): number {
  const isPassed = (part: TS.Node): boolean => {
    if (ts.isIfStatement(part))
      return (
        TELLS_OF_THE_END.test(part.expression.getText()) &&
        !part.expression.getText().startsWith("!") &&
        !part.elseStatement &&
        /^\{?\s*return\b/.test(part.thenStatement.getText())
      );
    const value = ts.isExpressionStatement(part) ? part.expression : part;
    const name = ts.isCallExpression(value) ? (calleeName(value) ?? "") : "";
    return REMOVER.test(name) || CANCELLERS.has(name) || name.startsWith("unsubscribe");
  };
  const index = parts.findIndex((part) => !isPassed(part));
  return index < 0 ? parts.length : index;
}

/** A close goes below all that may still use the resource, and above what forgets it or leaves. */
function afterLastUse(
  { context }: Pen,
  parts: readonly TS.Node[],
  { fate }: Duty,
  keepsResult: boolean,
): number | undefined {
  const keys = new Set(fate.kept.map(({ place }) => place.key));
  const isIt = (node: TS.Node): boolean =>
    ts.isExpression(node) &&
    !(ts.isIdentifier(node) && memberOf(node.parent) && memberOf(node.parent)?.object !== node) &&
    keys.has(placeOf(context, node)?.key ?? "");
  const forgets = (part: TS.Node): boolean =>
    someNode(part, (node) => isIt(node) && (!!writerOf(node) || ts.isDeleteExpression(node.parent)));
  const mayUse = (part: TS.Node): boolean =>
    someNode(part, (node) => (isIt(node) && !writerOf(node)) || (isCall(node) && isThis(receiverOf(node) ?? node)));
  const leaves = (part: TS.Node): boolean =>
    (keepsResult && ts.isExpression(part)) || someNode(part, ts.isReturnStatement, isOutsideClosures);
  const afterUses = parts.findLastIndex(mayUse) + 1;
  const barrier = parts.findIndex(
    (part, index) =>
      forgets(part) ||
      (leaves(part) && (index >= afterUses || index === parts.length - 1)) ||
      (isOnSuper(part) && index >= Math.max(afterUses, 1)),
  );
  if (barrier < 0) return parts.length;
  return barrier >= afterUses ? barrier : undefined;
}
