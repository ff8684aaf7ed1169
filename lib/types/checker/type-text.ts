// Types as text. TypeScript 6 lists a union's members in the order in which it met them, and TypeScript 7 in one of its
// own. So they are sorted, and a report reads the same with both, whatever else was linted.
import type * as TS from "typescript";
import { ts } from "../compiler.ts";

const { TypeFormatFlags: Format } = ts;

const LONGEST_IN_A_MESSAGE = 160;

const OTHERS = "";
const ORDER = ["string", "number", "bigint", "boolean", "symbol", "false", "true", OTHERS, "null", "undefined"];

export function codeOfType(checker: TS.TypeChecker, type: TS.Type): string {
  return withSortedUnions(
    checker.typeToString(
      type,
      undefined,
      Format.AllowUniqueESSymbolType | Format.UseAliasDefinedOutsideCurrentScope | Format.NoTruncation,
    ),
  );
}

/** For a message, where a long type is cut short. */
export function describeType(checker: TS.TypeChecker, type: TS.Type): string {
  const characters = Array.from(codeOfType(checker, type));
  return characters.length > LONGEST_IN_A_MESSAGE
    ? `${characters.slice(0, LONGEST_IN_A_MESSAGE).join("").trimEnd()}…`
    : characters.join("");
}

export function withSortedUnions(type: string): string {
  if (!type.includes(" | ")) return type;
  const opening = "type T = ";
  const file = ts.createSourceFile("type.ts", opening + type, ts.ScriptTarget.Latest);
  function sorted(node: TS.Node): string {
    if (ts.isUnionTypeNode(node)) return node.types.map(sorted).sort(compareMembers).join(" | ");
    let [text, at] = ["", node.getStart(file)];
    ts.forEachChild(node, (child) => {
      text += file.text.slice(at, child.getStart(file)) + sorted(child);
      at = child.end;
    });
    return text + file.text.slice(at, node.end);
  }
  return sorted(file).slice(opening.length);
}

function compareMembers(first: string, second: string): number {
  const rankOf = (member: string): number => ORDER.indexOf(ORDER.includes(member) ? member : OTHERS);
  return rankOf(first) - rankOf(second) || first.localeCompare(second, "en", { numeric: true });
}
