import type * as TS from "typescript";
import { indentationAt, type Layout } from "../edits/layout.ts";
import type { Edit } from "../edits/text.ts";
import { cachedBy } from "../types/cache.ts";
import { ts } from "../types/compiler.ts";
import { walk } from "../types/syntax/nodes.ts";
import { preambleLength } from "./initialization.ts";
import {
  commentLines,
  commentsBefore,
  continuesLine,
  endOf,
  insertion,
  isDocComment,
  skipSpace,
  startsLine,
} from "./member-text.ts";
import { modifiersOf, type Constructor } from "./members.ts";
import type { ParameterProperty } from "./parameter-properties.ts";

/** Declares each property as a field, with its modifiers and doc comments, and copies its parameter to it. */
export function toFields(constructor: Constructor, properties: readonly ParameterProperty[], layout: Layout): Edit[] {
  const semicolon = usesSemicolons(constructor.getSourceFile()) ? ";" : "";
  return [
    declareFields(constructor, properties, layout, semicolon),
    ...properties.flatMap(({ parameter }) =>
      [...docCommentsOf(parameter), ...modifierRangesOf(parameter)].map(({ pos, end }): Edit => ({
        range: [pos, skipSpace(parameter.getSourceFile().text, end)],
        text: "",
      })),
    ),
    copyParameters(constructor, properties, layout, semicolon),
  ];
}

function docCommentsOf(parameter: TS.ParameterDeclaration): TS.CommentRange[] {
  return commentsBefore(parameter).filter((comment) => isDocComment(parameter.getSourceFile().text, comment));
}

function modifierRangesOf(parameter: TS.ParameterDeclaration): TS.TextRange[] {
  return ts.getModifiers(parameter)?.map((modifier) => ({ pos: modifier.getStart(), end: modifier.end })) ?? [];
}

/** The fields go first in the class, which keeps the order of an instance's keys. */
function declareFields(
  constructor: Constructor,
  properties: readonly ParameterProperty[],
  { lineEnd }: Layout,
  semicolon: string,
): Edit {
  const first = constructor.parent.members[0] ?? constructor;
  const { text } = first.getSourceFile();
  const start = commentsBefore(first)[0]?.pos ?? first.getStart();
  const indentation = indentationAt(text, start);
  const isOwnLine = startsLine(text, start);
  const fields = properties.map(({ parameter, annotation }) => {
    const comments = commentLines(text, docCommentsOf(parameter), lineEnd, indentation);
    const type = annotation.replaceAll(`\n${indentationAt(text, parameter.name.getStart())}`, `\n${indentation}`);
    return comments + [...modifiersOf(parameter), parameter.name.getText()].join(" ") + type;
  });
  if (!isOwnLine) return insertion(start, `${fields.join("; ")}; `);
  const last = continuesLine(text, first.getStart()) ? ";" : semicolon;
  const gap = ts.isPropertyDeclaration(first) ? lineEnd : lineEnd + lineEnd;
  return insertion(start, fields.join(semicolon + lineEnd + indentation) + last + gap + indentation);
}

function copyParameters(
  constructor: Constructor,
  properties: readonly ParameterProperty[],
  { lineEnd, indent }: Layout,
  semicolon: string,
): Edit {
  const { text } = constructor.getSourceFile();
  const { statements, end } = constructor.body;
  const copies = properties.map(({ parameter: { name } }) => `this.${name.getText()} = ${name.getText()}`);
  const outer = indentationAt(text, constructor.getStart());
  const lines = (indentation: string): string => copies.map((copy) => lineEnd + indentation + copy).join(semicolon);

  const contentStart = skipSpace(text, statements.pos);
  if (contentStart === end - 1) {
    return { range: [statements.pos, contentStart], text: lines(outer + indent) + semicolon + lineEnd + outer };
  }

  const count = preambleLength(constructor) ?? 0;
  const [previous, next] = [statements[count - 1], statements[count]];
  const after = previous ? endOf(previous) : statements.pos;
  const lineRest = ts.getTrailingCommentRanges(text, after)?.at(-1)?.end ?? after;
  const endsLine = text.slice(lineRest, skipSpace(text, lineRest)).includes("\n");
  if (!endsLine) return insertion(after, `${/[;{]/.test(text.charAt(after - 1)) ? "" : ";"} ${copies.join("; ")};`);

  const neighbour = (previous ?? next)?.getStart();
  const indentation =
    neighbour !== undefined && startsLine(text, neighbour) ? indentationAt(text, neighbour) : outer + indent;
  const needsGuard = next && after === next.pos && continuesLine(text, next.getStart());
  return insertion(lineRest, lines(indentation) + (needsGuard ? ";" : semicolon));
}

const usesSemicolons = cachedBy((file: TS.SourceFile): boolean => {
  let votes = 0;
  walk(file, (node) => {
    const takesOne =
      ts.isExpressionStatement(node) ||
      ts.isVariableStatement(node) ||
      ts.isReturnStatement(node) ||
      ts.isImportDeclaration(node) ||
      ts.isPropertyDeclaration(node);
    if (takesOne) votes += file.text[endOf(node) - 1] === ";" ? 1 : -1;
    return true;
  });
  return votes >= 0;
});
