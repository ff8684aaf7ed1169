import type * as TS from "typescript";
import { indentationAt, type Layout } from "../edits/layout.ts";
import type { Edit } from "../edits/text.ts";
import { isKey, isShorthand } from "../types/checker/member-access.ts";
import { referencesTo } from "../types/checker/references.ts";
import { ts } from "../types/compiler.ts";
import { contains, namesWithin } from "../types/syntax/scopes.ts";
import { commentLines, commentsOf, commentsWithin, insertion, removeFrom } from "./member-text.ts";
import { modifiersOf } from "./members.ts";
import { inferredTypeText } from "./parameter-properties.ts";
import type { RedundantAccessor } from "./redundant-accessors.ts";

/** Gives the field the accessors' name, modifiers and comments, and deletes them. Undefined if that name is taken. */
export function toPlainField(
  checker: TS.TypeChecker,
  accessor: RedundantAccessor,
  { lineEnd }: Layout,
): Edit[] | undefined {
  const { name, getter, setter, field, uses } = accessor;
  const { text } = field.getSourceFile();
  const accessors = setter ? [getter, setter] : [getter];
  const variableUses = ts.isParameter(field) ? renameParameter(checker, field, name) : [];
  if (!variableUses || !ts.isClassLike(getter.parent)) return undefined;

  const comments = accessors.flatMap((each) => [...commentsOf(each), ...commentsWithin(each)]);
  const lines = commentLines(text, comments, lineEnd, indentationAt(text, field.getStart()));
  const modifiers = [...modifiersOf(getter), ...(setter ? [] : ["readonly"])];
  if (ts.isParameter(field) && modifiers.length === 0) modifiers.push("public");
  const head = (ts.getModifiers(field)?.[0] ?? field.name).getStart();

  const isInAccessor = (use: TS.Node): boolean => accessors.some((each) => contains(each, use));
  return [
    insertion(field.getStart(), lines),
    { range: [head, field.name.end], text: [...modifiers, name].join(" ") },
    ...retype(checker, accessor),
    ...variableUses,
    ...uses.filter((use) => !isInAccessor(use)).map((use) => renameKey(use, name)),
    ...removeFrom(getter.parent.members, new Set(accessors)),
  ];
}

/** The field takes over the type that callers saw: it is not optional, and `readonly` does not narrow it to a literal. */
function retype(checker: TS.TypeChecker, { getter, setter, field }: RedundantAccessor): Edit[] {
  const shown = getter.type?.getText();
  if (ts.isParameter(field)) return [];
  if (field.type)
    return field.questionToken && shown ? [{ range: [field.name.end, field.type.end], text: `: ${shown}` }] : [];
  if (setter || !field.initializer || field.questionToken) return [];
  const isPrimitive = !(checker.getTypeAtLocation(field.name).flags & ts.TypeFlags.Object);
  const type = isPrimitive ? (shown ?? inferredTypeText(checker, field.name, field.initializer)) : undefined;
  return type ? [insertion(field.name.end, `: ${type}`)] : [];
}

function renameKey(key: TS.Node, name: string): Edit {
  const start = key.getStart();
  if (isShorthand(key)) return insertion(start, `${name}: `);
  return { range: ts.isStringLiteralLike(key) ? [start + 1, key.end - 1] : [start, key.end], text: name };
}

function renameParameter(
  checker: TS.TypeChecker,
  parameter: TS.ParameterDeclaration,
  name: string,
): Edit[] | undefined {
  const isVariable = (node: TS.Node): boolean => !ts.isPropertyAccessExpression(node.parent) || !isKey(node);
  const isTaken = namesWithin(parameter.parent, name).some(isVariable) || isReserved(name);
  if (isTaken || !ts.isIdentifier(parameter.name)) return undefined;
  return referencesTo(checker, parameter.name).map((use) => ({
    range: [use.getStart(), use.end],
    text: ts.isShorthandPropertyAssignment(use.parent) ? `${use.text}: ${name}` : name,
  }));
}

/** Whether a field may have this name, but a parameter may not. */
function isReserved(name: string): boolean {
  const kind = ts.identifierToKeywordKind(ts.factory.createIdentifier(name));
  const isKeyword = kind !== undefined && kind <= ts.SyntaxKind.LastFutureReservedWord;
  return isKeyword || ["arguments", "await", "eval"].includes(name);
}
