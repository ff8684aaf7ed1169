import type { TSESLint } from "@typescript-eslint/utils";
import type * as TS from "typescript";
import { layoutOf, quoted } from "../edits/layout.ts";
import { isShorthand } from "../types/checker/member-access.ts";
import { ts } from "../types/compiler.ts";

/** Rewrites a bare key as the string `name`: `{ "name": … }`, `object["name"]`. */
export function writeQuoted(
  fixer: TSESLint.RuleFixer,
  sourceCode: Readonly<TSESLint.SourceCode>,
  key: TS.Node,
  name: string,
): TSESLint.RuleFix[] {
  const { parent } = key;
  const start = key.getStart();
  const text = quoted(name, layoutOf(sourceCode).quote);
  if (isShorthand(key)) return [fixer.insertTextBeforeRange([start, key.end], `${text}: `)];
  if (!ts.isPropertyAccessExpression(parent)) return [fixer.replaceTextRange([start, key.end], text)];
  // A key's `pos` is the end of the token before it, whatever comments lie between.
  const dot: [number, number] = [key.pos - 1, key.pos];
  return [
    fixer.replaceTextRange(dot, parent.questionDotToken ? ".[" : "["),
    fixer.replaceTextRange([start, key.end], `${text}]`),
  ];
}
