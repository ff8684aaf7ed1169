import type * as TS from "typescript";
import { cachedBy } from "../types/cache.ts";
import { ts } from "../types/compiler.ts";
import { hasTreesAtHand, projectFilesOf } from "../types/programs/contents.ts";
import { nodesAround } from "../types/syntax/text-search.ts";

/** The keywords that name methods of built-in objects. Nearly every `.keyword(…)` in real code calls one of those. */
const BUILT_IN_METHODS = new Set(["catch", "continue", "delete", "finally", "for", "return", "throw", "with"]);
const NAMES = [...BUILT_IN_METHODS].join("|");
const POSSIBLE_DECLARATION = new RegExp(`\\b(?:${NAMES})(?:["']|\\s*[?!:=<(])`, "g");

/** True for `catch` and its like where the project has no member of that name, so that no type need be asked for. */
export function isOnlyBuiltIn(program: TS.Program, method: string): boolean {
  return BUILT_IN_METHODS.has(method) && hasTreesAtHand(program) && !declaredInProject(program).has(method);
}

const declaredInProject = cachedBy(
  (program: TS.Program) => new Set(projectFilesOf(program).flatMap((file) => declaredInFile(file.tree()))),
);

// An edit makes a new program, which shares the files that did not change.
const declaredInFile = cachedBy((file: TS.SourceFile): string[] =>
  nodesAround(file, POSSIBLE_DECLARATION).flatMap((node) => {
    // A string may become a member, as in `Record<"delete", Handler>`.
    if (ts.isStringLiteral(node)) return node.text;
    if (!ts.isIdentifier(node)) return [];
    const { parent } = node;
    const isRead = ts.isPropertyAccessExpression(parent) && !ts.isBinaryExpression(parent.parent);
    return isRead ? [] : node.text;
  }),
);
