import { AST_NODE_TYPES } from "@typescript-eslint/types";
import type { TSESTree } from "@typescript-eslint/utils";
import { isJsx, lastNameOf, type SourceCode } from "../estree.ts";

/** What an element is, in words. */
export interface Content {
  readonly noun: string;
  /** It is a component with a name of its own, such as `ShareModal`, which needs no condition beside it. */
  readonly isSpecific: boolean;
  /** What its handler does: "undo" for `onClick={handleUndo}`. */
  readonly action?: string | undefined;
}

/** These arrange or decorate what is in them, and are named after that. */
const LAYOUT =
  /^(?:div|span|section|main|aside|article|center|Fragment|Suspense|Box|Stack|[HV]Stack|Group|Flex|Grid|SimpleGrid|Row|Col|Column|Container|Wrapper|Center|Paper|View|Space|ScrollArea|Tooltip|Portal|Transition|Collapse|ErrorBoundary|\w*Provider)$/;
const TEXT = /^(?:p|b|i|u|em|strong|small|Text|Typography|Trans)$/;
const NOUNS = new Map(
  Object.entries({
    a: "link",
    Anchor: "link",
    Loader: "indicator",
    img: "image",
    svg: "icon",
    ul: "list",
    ol: "list",
    li: "item",
    tr: "row",
    td: "cell",
    th: "cell",
    hr: "divider",
    br: "break",
    pre: "code",
    ActionIcon: "button",
    IconButton: "button",
    UnstyledButton: "button",
    TextInput: "input",
    TextField: "field",
    ThemeIcon: "icon",
  }),
);

/** Undefined where an element is only layout around several things, or around none. */
export function contentOf(sourceCode: SourceCode, root: TSESTree.Node): Content | undefined {
  for (let node: TSESTree.Node | undefined = root; node && isJsx(node);) {
    const opening = node.type === AST_NODE_TYPES.JSXElement ? node.openingElement : undefined;
    const tag = opening ? sourceCode.getText(opening.name).replace(/^(?:React|motion)\./, "") : "Fragment";
    const children: TSESTree.JSXChild[] = node.children.filter(
      (child) => child.type !== AST_NODE_TYPES.JSXText || child.value.trim() !== "",
    );
    const isText = TEXT.test(tag) && !children.some(isJsx);
    if (isText) return /^[A-Z]/.test(tag) ? { noun: "text", isSpecific: false } : undefined;
    if (opening && !LAYOUT.test(tag.replace(/\..*/, "")) && !TEXT.test(tag))
      return { ...describe(tag), action: actionOf(opening) };
    node = children.length === 1 ? children[0] : undefined;
  }
  return undefined;
}

function describe(tag: string): Content {
  const common = NOUNS.get(tag) ?? (/^h\d$/.test(tag) ? "heading" : undefined);
  if (common) return { noun: common, isSpecific: false };
  if (/^Icon[A-Z]|[a-z]Icon$/.test(tag)) return { noun: "icon", isSpecific: false };
  // `Menu.Item` and `Table.Td` are a library's parts.
  return tag.includes(".")
    ? { noun: tag, isSpecific: false }
    : { noun: tag, isSpecific: /[a-z\d][A-Z]|[A-Z]{2}[a-z]/.test(tag) };
}

function actionOf({ attributes }: TSESTree.JSXOpeningElement): string | undefined {
  const handler = attributes.find(
    (each) =>
      each.type === AST_NODE_TYPES.JSXAttribute && (each.name.name === "onClick" || each.name.name === "onSubmit"),
  );
  const value = handler?.type === AST_NODE_TYPES.JSXAttribute ? handler.value : undefined;
  if (
    value?.type !== AST_NODE_TYPES.JSXExpressionContainer ||
    value.expression.type === AST_NODE_TYPES.JSXEmptyExpression
  )
    return undefined;
  return (
    lastNameOf(value.expression)
      .replace(/^(?:handle|on)(?=[A-Z])/, "")
      .replace(/(?:Click|Submit)$/, "") || undefined
  );
}
