import type * as TS from "typescript";
import { cachedBy } from "../types/cache.ts";
import { ts } from "../types/compiler.ts";
import { searchNearby } from "../types/programs/nearby-text.ts";
import { docTags, withoutLinks } from "../types/syntax/doc-tags.ts";
import { isCall } from "../types/syntax/calls.ts";
import { memberOf, nameOf, someNode } from "../types/syntax/nodes.ts";
import { nodesAround } from "../types/syntax/text-search.ts";
import { GLOBAL, packageOfFile } from "../types/checker/libraries.ts";
import { contentsOf, treesMentioning } from "../types/programs/contents.ts";

/** The name under which constructors are listed among restricted members. */
export const CONSTRUCTOR = "constructor";

const NAME = String.raw`[\p{ID_Start}_$][\p{ID_Continue}$]*(?:[.#][\p{ID_Continue}$]+)*`;
const NAME_LIST = new RegExp(String.raw`^[({]?\s*(${NAME}(?:\s*,\s*${NAME})*)(.*)`, "u");

/** The names in a node's `@allow` or `@access` tags: `@allow A, B.method - a remark`. */
export function namesInTags(node: TS.Node, tag: "allow" | "access"): string[] {
  const names: string[] = [];
  for (const text of docTags(node, tag)) {
    const [, list = "", rest = ""] = NAME_LIST.exec(text.endsWith(",") ? continued(node, text) : text) ?? [];
    // "@allow empty values" is a sentence.
    if (/^\p{Ll}/u.test(list) && /^\s+\p{L}/u.test(rest)) continue;
    if (list) names.push(...list.split(/\s*,\s*/));
  }
  return names;
}

/** A tag's text with the lines that follow it. */
function continued(node: TS.Node, text: string): string {
  const comments = withoutLinks(node.getSourceFile().text.slice(node.pos, node.getStart()));
  return comments.slice(comments.indexOf(text)).replaceAll(/^[ \t]*\*/gm, "");
}

export function memberNameOf(member: TS.Node): string | undefined {
  if (ts.isConstructorDeclaration(member)) return CONSTRUCTOR;
  // JavaScript declares a field by `this.name = …`.
  if (ts.isBinaryExpression(member)) return memberOf(member.left)?.name;
  const isMember = ts.isClassElement(member) || ts.isTypeElement(member) || ts.isParameter(member);
  return isMember ? nameOf(member.name) : undefined;
}

/** Whether a file without type information can see any `@allow` tag. */
export const mayReachTag = searchNearby("@allow");

/** A file of types and exports alone does not, and need not wait for its program. */
export function mayUseAMember(file: TS.SourceFile): boolean {
  return someNode(
    file,
    (node) =>
      isCall(node) ||
      ts.isPropertyAccessExpression(node) ||
      ts.isElementAccessExpression(node) ||
      ts.isObjectBindingPattern(node) ||
      ts.isObjectLiteralExpression(node),
  );
}

/** The names of all members that carry `@allow`. No use of another name needs its type. */
export const restrictedNamesIn = cachedBy(
  (program: TS.Program): ReadonlySet<string> =>
    new Set(
      treesMentioning(
        contentsOf(program).filter((file) => ![GLOBAL, "node"].includes(packageOfFile(file) ?? "")),
        "@allow",
      ).flatMap(restrictedNamesInFile),
    ),
);

// An edit makes a new program, which shares the files that did not change.
const restrictedNamesInFile = cachedBy((file: TS.SourceFile): string[] =>
  nodesAround(file, /@allow\b/g).flatMap((node) => {
    const name = memberNameOf(node);
    return name !== undefined && namesInTags(node, "allow").length > 0 ? name : [];
  }),
);
