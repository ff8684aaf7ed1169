import { AST_NODE_TYPES } from "@typescript-eslint/types";
import type { TSESTree } from "@typescript-eslint/utils";
import type { RuleContext } from "../../rule/create-rule.ts";
import { filesAbove } from "../../settings/prettier/find.ts";
import { prettierOptionsOf } from "../../settings/prettier/options.ts";
import { ts } from "../../types/compiler.ts";
import type { SourceCode } from "../estree.ts";

/** A file, and how its lines are laid out. */
export interface Page {
  readonly sourceCode: SourceCode;
  readonly width: number;
  /** Prettier puts the attributes of a tag on one line where they fit. */
  readonly joinsAttributes: boolean;
}

const DEFAULT_WIDTH = 80;

export function pageOf(context: RuleContext): Page {
  const prettier = prettierOptionsOf(context);
  return {
    sourceCode: context.sourceCode,
    width: prettier?.printWidth ?? editorWidthFor(context.filename) ?? DEFAULT_WIDTH,
    joinsAttributes: prettier?.singleAttributePerLine === false,
  };
}

function editorWidthFor(filename: string): number | undefined {
  for (const file of filesAbove(filename, [".editorconfig"])) {
    const width = /^\s*max_line_length\s*=\s*(\d+)/m.exec(ts.sys.readFile(file) ?? "");
    if (width) return Number(width[1]);
  }
  return undefined;
}

export const columnsOf = (text: string): number => text.replaceAll("\t", "  ").length;

/** Whether a tag has one attribute to a line, and not just because Prettier found it too wide for one. */
export function keepsAttributeLines({ sourceCode, width, joinsAttributes }: Page, node: TSESTree.Node): boolean {
  if (node.type !== AST_NODE_TYPES.JSXOpeningElement || node.attributes.length < 2) return false;
  const { attributes, loc, name, selfClosing } = node;
  const startsLine = (each: TSESTree.Node, index: number): boolean =>
    index === 0 || each.loc.start.line > (attributes[index - 1]?.loc.end.line ?? 0);
  if (!attributes.every(startsLine)) return false;
  if (!joinsAttributes) return true;
  const before = sourceCode.lines[loc.start.line - 1]?.slice(0, loc.start.column) ?? "";
  const tag = `<${[name, ...attributes].map((part) => sourceCode.getText(part)).join(" ")}${selfClosing ? " />" : ">"}`;
  return !tag.includes("\n") && columnsOf(before + tag) <= width;
}
