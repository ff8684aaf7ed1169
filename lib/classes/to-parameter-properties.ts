import { indentationAt, type Layout } from "../edits/layout.ts";
import type { Edit } from "../edits/text.ts";
import { ts } from "../types/compiler.ts";
import type { CopiedParameter } from "./copied-parameters.ts";
import {
  commentLines,
  commentsOf,
  insertion,
  removeFrom,
  skipSpace,
  skipSpaceBack,
  startsLine,
} from "./member-text.ts";
import { modifiersOf, type Constructor } from "./members.ts";

/** Moves each field's modifiers and comments to its parameter, and deletes the field and the copy. */
export function toParameterProperties(
  constructor: Constructor,
  copies: readonly CopiedParameter[],
  layout: Layout,
): Edit[] {
  const { text } = constructor.getSourceFile();
  const firstStart = skipSpace(text, constructor.parameters.pos);
  const indentation = indentationAt(text, firstStart) + (startsLine(text, firstStart) ? "" : layout.indent);

  const comments: Edit[] = [];
  const modifiers: Edit[] = [];
  for (const { parameter, field, copy } of copies) {
    const lines = commentLines(text, [...commentsOf(field), ...commentsOf(copy)], layout.lineEnd, indentation);
    if (lines) comments.push(insertion(parameter.getStart(), lines));
    modifiers.push(insertion(parameter.name.getStart(), `${modifiersOf(field).join(" ") || "public"} `));
  }
  return [
    // A doc comment reaches the declaration file only from a line of its own.
    ...(comments.length > 0 ? onePerLine(constructor, layout.lineEnd, indentation) : []),
    ...comments,
    ...modifiers,
    ...removeFrom(constructor.parent.members, new Set(copies.map(({ field }) => field))),
    ...removeFrom(constructor.body.statements, new Set(copies.map(({ copy }) => copy))),
  ];
}

function onePerLine(constructor: Constructor, lineEnd: string, indentation: string): Edit[] {
  const { text } = constructor.getSourceFile();
  const edits = constructor.parameters
    .filter((parameter) => !text.slice(parameter.pos, parameter.getStart()).includes("\n"))
    .map(({ pos }): Edit => ({ range: [pos, skipSpace(text, pos)], text: lineEnd + indentation }));
  const close = constructor
    .getChildren()
    .find(({ kind }) => kind === ts.SyntaxKind.CloseParenToken)
    ?.getStart();
  if (close === undefined || startsLine(text, close)) return edits;
  return [
    ...edits,
    { range: [skipSpaceBack(text, close), close], text: lineEnd + indentationAt(text, constructor.getStart()) },
  ];
}
