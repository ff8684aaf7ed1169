import type * as TS from "typescript";
import { cachedBy, remember } from "../types/cache.ts";
import { declarationsBehind, isKey, propertiesNamed } from "../types/checker/member-access.ts";
import { ts } from "../types/compiler.ts";
import { isMemberInMarkup, isNamedInMarkup } from "../types/components/markup.ts";
import { projectFilesOf, treesMentioning } from "../types/programs/contents.ts";
import type { Semantics } from "../types/semantics.ts";
import { docTags } from "../types/syntax/doc-tags.ts";
import { nameOf } from "../types/syntax/nodes.ts";
import { nodesAround } from "../types/syntax/text-search.ts";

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
function keysToRename(semantics: Semantics, key: TS.Node, name: string): TS.Node[] {
  const file = key.getSourceFile();
  // A rename cannot reach a component's markup.
  if (isMemberInMarkup(file, name) || isNamedInMarkup(file, name)) return [];
  const { keysByMember, entangled } = remember(mentionsIn(semantics.program), name, () => mentionsOf(semantics, name));
  const keys = new Set([key, ...(keysByMember.get(key.parent) ?? [])]);
  const isEntangled = entangled.get(file)?.some((node) => node !== key);
  return isEntangled || [...keys].some((each) => each.getSourceFile() !== file) ? [] : [...keys];
}

interface Mentions {
  /** The keys that name each declaration. */
  readonly keysByMember: Map<TS.Node, TS.Node[]>;
  /** An overload, an implementation or `Type["name"]` may have to keep step, which only compiling could tell. */
  readonly entangled: Map<TS.SourceFile, TS.Node[]>;
}

const mentionsIn = cachedBy<TS.Program, Map<string, Mentions>>(() => new Map());

function mentionsOf({ checker, program }: Semantics, name: string): Mentions {
  const mentions: Mentions = { keysByMember: new Map(), entangled: new Map() };
  const pattern = new RegExp(name.replaceAll(/[$()*+.?[\\\]^{|}]/g, "\\$&"), "g");
  for (const file of treesMentioning(projectFilesOf(program), name)) {
    for (const node of nodesAround(file, pattern).filter((each) => nameOf(each) === name)) {
      const { parent } = node;
      const mayDepend =
        ts.isClassElement(parent) ||
        ts.isLiteralTypeNode(parent) ||
        ts.isQualifiedName(parent) ||
        ts.isJsxAttribute(parent);
      if (mayDepend) remember(mentions.entangled, file, () => []).push(node);
      const members = isKey(node) ? declarationsBehind(checker, node, name) : [];
      for (const member of members) remember(mentions.keysByMember, member, () => []).push(node);
    }
  }
  return mentions;
}
