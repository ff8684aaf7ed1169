import { AST_NODE_TYPES, type TSESTree } from "@typescript-eslint/utils";
import type { Edit } from "../../edits/text.ts";
import type { RuleContext } from "../../rule/create-rule.ts";
import { remember } from "../../types/cache.ts";
import type { Braces } from "../nested.ts";
import { type Anchor, anchorOf, keepsItsType } from "./anchor.ts";
import { liftBeforeStatement, liftIntoBlock } from "./edits.ts";
import { nameGiver } from "./names.ts";
import { inSafeOrder } from "./order.ts";
import { hasEagerJsx } from "../runtime.ts";
import type { SourceCode } from "../estree.ts";

export interface Lift {
  readonly edit: Edit;
  /** It turns an arrow function's expression into a block, so it is only suggested. */
  readonly addsBlock: boolean;
}

/**
 * How each of `containers` can be lifted into a constant. Those of one statement are lifted by one edit: that keeps
 * their order, and takes one of ESLint's ten passes however many they are.
 */
export function planLifts(context: RuleContext, containers: readonly Braces[]): Map<Braces, Lift> {
  const { sourceCode } = context;
  const lifts = new Map<Braces, Lift>();
  if (containers.length === 0 || !hasEagerJsx(context)) return lifts;

  const hasDirective = directiveTest(sourceCode);
  const candidates = new Map<Anchor, TSESTree.JSXExpressionContainer[]>();
  for (const braces of containers) {
    if (braces.type !== AST_NODE_TYPES.JSXExpressionContainer) continue;
    const anchor = anchorOf(sourceCode, braces);
    if (!anchor || hasDirective(anchor, braces) || !keepsItsType(sourceCode, braces)) continue;
    remember(candidates, anchor, () => []).push(braces);
  }

  const nameFor = nameGiver(sourceCode);
  for (const [anchor, all] of candidates) {
    const lifted = inSafeOrder(context, anchor, all).map((braces) => ({ braces, name: nameFor(braces) }));
    if (lifted.length === 0) continue;
    const addsBlock = anchor.parent?.type === AST_NODE_TYPES.ArrowFunctionExpression;
    const edit = (addsBlock ? liftIntoBlock : liftBeforeStatement)(sourceCode, anchor, lifted);
    if (edit) for (const { braces } of lifted) lifts.set(braces, { edit, addsBlock });
  }
  return lifts;
}

/** Whether a comment such as `@ts-expect-error` would be parted from the code that it speaks of. */
function directiveTest(sourceCode: SourceCode): (anchor: Anchor, braces: Braces) => boolean {
  const directives = sourceCode
    .getAllComments()
    .filter(({ value }) =>
      /@ts-(?:ignore|expect-error)|(?:eslint|oxlint|biome|prettier)-(?:disable|ignore)/.test(value),
    );
  return (anchor, { loc: { start, end }, range }) =>
    directives.some(({ value, loc, range: [at] }) => {
      const isInside = at > range[0] && at < range[1];
      if (/-disable(?:\s|$)/.test(value)) return at > anchor.range[0] && at < range[1];
      const line = value.includes("-disable-line") ? loc.start.line : loc.end.line + 1;
      return isInside ? line <= start.line || line >= end.line : line >= start.line && line <= end.line;
    });
}
