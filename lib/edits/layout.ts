import type { TSESLint } from "@typescript-eslint/utils";
import { cachedBy } from "../types/cache.ts";

/** How a file is written, so that a fix reads like the code around it. */
export interface Layout {
  readonly lineEnd: string;
  /** One level of indentation. */
  readonly indent: string;
  readonly quote: '"' | "'";
}

export const layoutOf = cachedBy((sourceCode: Readonly<TSESLint.SourceCode>): Layout => {
  const { text } = sourceCode;
  return {
    lineEnd: /\r?\n/.exec(text)?.[0] ?? "\n",
    indent: /^([ \t]*)(?![ \t])[^\r\n]*[{([]\r?\n+\1([ \t]+)[^\s*]/m.exec(text)?.[2] ?? "  ",
    // Few fixes write a string, and the others need no tokens.
    get quote() {
      return usualQuoteIn(sourceCode);
    },
  };
});

const usualQuoteIn = cachedBy(({ ast }: Readonly<TSESLint.SourceCode>): Layout["quote"] => {
  const strings = ast.tokens.filter(
    ({ value }) => value.length > 1 && /^["']/.test(value) && value.endsWith(value.charAt(0)),
  );
  const singles = strings.filter(({ value }) => value.startsWith("'")).length;
  return singles * 2 > strings.length ? "'" : '"';
});

/** The white space that starts the line on which `offset` lies. */
export function indentationAt(text: string, offset: number): string {
  const lineStart = offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
  return /^[ \t]*/.exec(text.slice(lineStart, offset))?.[0] ?? "";
}

/** `value` as a string literal. */
export function quoted(value: string, quote: Layout["quote"]): string {
  const escaped = JSON.stringify(value).slice(1, -1);
  return quote === '"' ? `"${escaped}"` : `'${escaped.replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}
