import type * as TS from "typescript";
import type { Layout } from "../../../edits/layout.ts";
import { type Edit, endWithComments, shifted } from "../../../edits/text.ts";
import { ts } from "../../../types/compiler.ts";
import { statementsOf } from "../../../types/syntax/calls.ts";
import { namesWithin } from "../../../types/syntax/scopes.ts";
import type { DisposingTry } from "../../paths/judge/disposing-try.ts";
import { declaredNames } from "./site.ts";
import { marginsAt } from "./try-block.ts";

/** Rewrites the declaration and its `try`. `comments` are those of the `finally` clause, which go with it. */
export function toUsing(
  { declaration, guard, keyword }: DisposingTry,
  comments: readonly string[],
  layout: Layout,
): Edit | undefined {
  const { tryBlock, catchClause } = guard;
  const block = guard.parent;
  const first = declaration.getFirstToken();
  if (!first || (ts.isSourceFile(block) && !ts.isExternalModule(block))) return undefined;
  const { outer, inner } = marginsAt(declaration, layout);
  // Code after the `try` must not run with the resource still held.
  const needsBlock = !ts.isBlock(block) || statementsOf(block)?.at(-1) !== guard || (!catchClause && hasClash(guard));
  const margin = needsBlock ? inner : outer;
  const deeper = (line: string): string => (needsBlock ? line + layout.indent : line);
  const shallower = (line: string): string => (needsBlock ? line : line.replace(layout.indent, ""));

  const head = keyword + shifted(block, [first.end, endWithComments(declaration)], deeper);
  const between = shifted(block, [endWithComments(declaration), guard.getStart()], deeper).trim();
  const body = catchClause
    ? shifted(block, [guard.getStart(), catchClause.end], deeper)
    : shifted(block, [tryBlock.getStart() + 1, tryBlock.end - 1], shallower).trim();
  const code = [head, between, body, ...comments].filter(Boolean).join(margin);
  if (!catchClause && declaredNames(tryBlock.statements).some(({ text }) => namesWithin(declaration, text).length > 0))
    return undefined;
  const endsInComment = comments.length > 0 || /\/\/[^\n]*$/.test(body);
  const isFollowedOnItsLine = !/^[ \t]*(\r?\n|$)/.test(block.getSourceFile().text.slice(guard.end, guard.end + 200));
  const text = needsBlock ? `{${inner}${code}${outer}}` : code + (endsInComment && isFollowedOnItsLine ? outer : "");
  return { range: [declaration.getStart(), guard.end], text };
}

/** Whether a name that the `try` block declares also stands outside it, in the block or function that it would join. */
function hasClash({ tryBlock, parent }: TS.TryStatement): boolean {
  const scope = ts.isFunctionLike(parent.parent) || ts.isCatchClause(parent.parent) ? parent.parent : parent;
  return declaredNames(tryBlock.statements).some(
    ({ text }) => namesWithin(scope, text).length > namesWithin(tryBlock, text).length,
  );
}
