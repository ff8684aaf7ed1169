import { AST_NODE_TYPES } from "@typescript-eslint/types";
import type { TSESTree } from "@typescript-eslint/utils";
import type { Edit } from "../../edits/text.ts";
import type { RuleContext } from "../../rule/create-rule.ts";
import { remember } from "../../types/cache.ts";
import type { Braces } from "../nested.ts";
import { type Anchor, anchorOf, keepsItsType } from "./anchor.ts";
import { liftBeforeStatement, liftIntoBlock } from "./edits.ts";
import { nameGiver } from "./names.ts";
import { pageOf } from "./page.ts";
import { inSafeOrder } from "./order.ts";
import { hasEagerJsx } from "../runtime.ts";
import type { SourceCode } from "../estree.ts";

export interface Lift {
  readonly edit: Edit;
  /** It turns an arrow function's expression into a block, or has no good name to give. */
  readonly isSuggestion: boolean;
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

  if (candidates.size === 0) return lifts;
  const page = pageOf(context);
  const nameFor = nameGiver(sourceCode);
  for (const [anchor, all] of candidates) {
    const named = new Map(inSafeOrder(context, anchor, all).map((braces) => [braces, { braces, ...nameFor(braces) }]));
    const addsBlock = anchor.parent?.type === AST_NODE_TYPES.ArrowFunctionExpression;
    const plan = (group: readonly TSESTree.JSXExpressionContainer[], isSuggestion: boolean): void => {
      if (group.every((braces) => lifts.has(braces))) return;
      const lifted = group.flatMap((braces) => named.get(braces) ?? []);
      const edit = (addsBlock ? liftIntoBlock : liftBeforeStatement)(page, anchor, lifted);
      if (edit) for (const braces of group) remember(lifts, braces, () => ({ edit, isSuggestion }));
    };
    const wellNamed = [...named.keys()].filter((braces) => named.get(braces)?.isTelling);
    if (!addsBlock) plan(inSafeOrder(context, anchor, wellNamed), false);
    plan([...named.keys()], true);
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
