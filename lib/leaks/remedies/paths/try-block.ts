import type * as TS from "typescript";
import { indentationAt, type Layout } from "../../../edits/layout.ts";
import { type Edit, endWithComments, shifted, startWithComments } from "../../../edits/text.ts";
import { referencesTo } from "../../../types/checker/references.ts";
import { namesWithin } from "../../../types/syntax/scopes.ts";
import { declaredNames } from "./site.ts";

/** The white space before a statement, and before what is nested in it. */
export function marginsAt(statement: TS.Node, { lineEnd, indent }: Layout): { outer: string; inner: string } {
  const outer = lineEnd + indentationAt(statement.getSourceFile().text, statement.getStart());
  return { outer, inner: outer + indent };
}

export function appendAfter(statement: TS.Node, code: string, layout: Layout): Edit {
  const end = endWithComments(statement);
  return { range: [end, end], text: marginsAt(statement, layout).outer + code };
}

/** The text from the end of `previous` to `end`, one level deeper. */
function nested(previous: TS.Node, end: number, removals: readonly Edit[], layout: Layout): string {
  return shifted(
    previous.parent,
    [endWithComments(previous), end],
    (margin) => margin + layout.indent,
    removals,
  ).trim();
}

/** Puts `body`, which follows `acquisition`, into a `try` whose `catch` or `finally` holds `lines`. */
export function wrapInTry(
  acquisition: TS.Node,
  body: readonly TS.Statement[],
  removals: readonly Edit[],
  clause: string,
  lines: readonly string[],
  layout: Layout,
): Edit {
  const { outer, inner } = marginsAt(acquisition, layout);
  const end = endWithComments(body.at(-1) ?? acquisition);
  const handler = lines.map((line) => inner + line).join("");
  return {
    range: [endWithComments(acquisition), end],
    text: `${outer}try {${inner}${nested(acquisition, end, removals, layout)}${outer}} ${clause} {${handler}${outer}}`,
  };
}

/** Moves the statements between an acquisition and its `try`/`finally` into the `try`. */
export function extendTry(
  checker: TS.TypeChecker,
  acquisition: TS.Node,
  before: readonly TS.Statement[],
  guard: TS.TryStatement,
  layout: Layout,
): Edit | undefined {
  const { tryBlock, catchClause, finallyBlock } = guard;
  const isUsedOutside = declaredNames(before).some((name) =>
    referencesTo(checker, name).some(({ pos, end }) => pos < acquisition.end || end > tryBlock.end),
  );
  const clashes = declaredNames(tryBlock.statements).some(({ text }) =>
    before.some((each) => namesWithin(each, text).length > 0),
  );
  const hasComment =
    startWithComments(guard) !== guard.getStart() || startWithComments(tryBlock) !== tryBlock.getStart();
  // A `catch` would start to handle errors that it never saw.
  if (catchClause || !finallyBlock || isUsedOutside || clashes || hasComment) return undefined;
  const { outer, inner } = marginsAt(acquisition, layout);
  const moved = nested(acquisition, guard.getStart(), [], layout);
  const opening = tryBlock.getStart() + 1;
  const gap = /^[ \t]*\r?\n/.test(tryBlock.getSourceFile().text.slice(opening, opening + 200))
    ? ""
    : inner.slice(0, -1);
  return { range: [endWithComments(acquisition), opening], text: `${outer}try {${inner}${moved}${gap}` };
}
