import type * as TS from "typescript";
import { ts } from "../types/compiler.ts";
import { docTags } from "../types/doc-tags.ts";
import { declarationsBehind, isKey, propertiesNamed } from "../types/member-access.ts";
import { projectFilesOf } from "../types/project-files.ts";
import type { Semantics } from "../types/semantics.ts";
import { nameOf } from "../types/syntax.ts";
import { nodesAround } from "../types/text-search.ts";

/** A field that was meant to be called `meant` at run time. */
export interface EscapedName {
  readonly messageId: "escapedKey" | "nativeTag";
  readonly meant: string;
  /** The keys to rewrite. Empty where a change to this file alone would not compile. */
  readonly renames: readonly TS.Node[];
}

/** `enum_` and `_enum` stand for `enum`. */
export function withoutEscape(name: string): string {
  if (name.endsWith("_")) return name.slice(0, -1);
  return name.startsWith("_") ? name.slice(1) : name;
}

/** `{ enum_: … }` where the expected type declares `enum` and not `enum_`. */
export function escapedKey(semantics: Semantics, key: TS.Node, name: string): EscapedName | undefined {
  const { checker } = semantics;
  const { parent: member } = key;
  const meant = withoutEscape(name);
  if (!ts.isObjectLiteralExpression(member.parent) || hasSibling(member, meant)) return undefined;
  const expected = checker.getContextualType(member.parent);
  if (!expected || propertiesNamed(checker, expected, name).length > 0) return undefined;
  const wanted = propertiesNamed(checker, expected, meant);
  if (wanted.length === 0) return undefined;

  // Other values take their type from the key, so they cannot be judged under the wrong one.
  const value = checker.getTypeAtLocation(ts.isPropertyAssignment(member) ? member.initializer : key);
  const fits =
    (value.flags & ts.TypeFlags.Object) !== 0 ||
    wanted.some((property) => checker.isTypeAssignableTo(value, checker.getTypeOfSymbol(property)));
  return { messageId: "escapedKey", meant, renames: fits ? keysToRename(semantics, key, name) : [] };
}

/** A member tagged `@native name`, after Haxe's `@:native`, which no JavaScript tool acts on. */
export function nativeTag(semantics: Semantics, key: TS.Node, name: string): EscapedName | undefined {
  const [tag = ""] = docTags(key.parent, "native");
  // One name, perhaps in quotes or parentheses. A sentence is somebody's remark.
  const meant = /^\(?["']?([\p{ID_Continue}$-]+)["']?\)?(?:$|\s+[-–—]\s)/u.exec(tag)?.[1];
  if (meant === undefined || meant === name) return undefined;
  const renames = hasSibling(key.parent, meant) ? [] : keysToRename(semantics, key, name);
  return { messageId: "nativeTag", meant, renames };
}

function hasSibling({ parent }: TS.Node, name: string): boolean {
  const isNamed = (node: TS.Node): boolean =>
    (ts.isClassElement(node) || ts.isTypeElement(node) || ts.isObjectLiteralElement(node) || ts.isEnumMember(node)) &&
    nameOf(node.name) === name;
  return ts.forEachChild(parent, isNamed) ?? false;
}

/** A declared key and its uses, if they are all in its file and can all be quoted. */
function keysToRename({ checker, program }: Semantics, key: TS.Node, name: string): TS.Node[] {
  const { parent: member } = key;
  const mention = new RegExp(name.replaceAll("$", "\\$"), "g");
  const mentions = projectFilesOf(program)
    .flatMap((file) => nodesAround(file, mention))
    .filter((node) => (ts.isIdentifier(node) || ts.isStringLiteralLike(node)) && node.text === name && node !== key);

  const keys = [key];
  for (const node of mentions) {
    const { parent } = node;
    const isLocal = node.getSourceFile() === key.getSourceFile();
    // An overload, an implementation, or `Type["name"]` may have to keep step, which only the compiler could tell.
    const mayDepend =
      ts.isClassElement(parent) ||
      ts.isLiteralTypeNode(parent) ||
      ts.isQualifiedName(parent) ||
      ts.isJsxAttribute(parent);
    if (mayDepend && isLocal) return [];
    if (!isKey(node) || !declarationsBehind(checker, node, name).some((each) => each === member)) continue;
    if (!isLocal) return [];
    keys.push(node);
  }
  return keys;
}
