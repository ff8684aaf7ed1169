import { AST_NODE_TYPES } from "@typescript-eslint/types";
import type { TSESTree } from "@typescript-eslint/utils";
import type * as TS from "typescript";
import { isTypeScript } from "../../rule/components.ts";
import type { RuleContext } from "../../rule/create-rule.ts";
import { cachedBy } from "../../types/cache.ts";
import { ts } from "../../types/compiler.ts";
import type { Semantics } from "../../types/semantics.ts";
import { contentsOf, treesMentioning } from "../../types/programs/contents.ts";

export function isJavaScript(node: TS.Node): boolean {
  return (node.getSourceFile().flags & ts.NodeFlags.JavaScriptFile) !== 0;
}

/** Whether the types of a file's values can be taken at their word. Nobody has kept those of plain JavaScript exact. */
export const hasExactTypes = cachedBy(
  ({ typed, sourceFile, program }: Semantics): boolean =>
    typed && isChecked(!isJavaScript(sourceFile), sourceFile.text, program.getCompilerOptions()),
);

/** Whether `tsc` may pass over the plain attributes of a tag: the file is unchecked, or `propTypes` may be in play. */
export function mayEscapeTsc(context: RuleContext, tag: TSESTree.JSXTagNameExpression): boolean {
  const program = context.sourceCode.parserServices?.program;
  if (!isFileChecked(context)) return true;
  return !isIntrinsic(tag) && !!program && hasPropTypesInJavaScript(program);
}

export function isIntrinsic(tag: TSESTree.JSXTagNameExpression): boolean {
  return tag.type === AST_NODE_TYPES.JSXIdentifier && /^[a-z]/.test(tag.name);
}

const isFileChecked = cachedBy((context: RuleContext) =>
  isChecked(
    isTypeScript(context),
    context.sourceCode.text,
    context.sourceCode.parserServices?.program?.getCompilerOptions(),
  ),
);

const hasPropTypesInJavaScript = cachedBy((program: TS.Program) =>
  treesMentioning(
    contentsOf(program).filter((file) => !/\.[cm]?tsx?$/.test(file.fileName)),
    "propTypes",
  ).some(isJavaScript),
);

function isChecked(inTypeScript: boolean, text: string, options: TS.CompilerOptions | undefined): boolean {
  const pragma = /^[ \t]*\/\/+\s*@ts-(nocheck|check)\b/m.exec(text.slice(0, 2000))?.[1];
  if (pragma === "nocheck") return false;
  return inTypeScript || (options !== undefined && (pragma === "check" || options.checkJs === true));
}
