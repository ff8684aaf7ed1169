import type * as Jsonc from "jsonc-parser";
import { load } from "../types/load.ts";

const jsonc = (): typeof Jsonc => load("jsonc-parser") as typeof Jsonc;

function parseTree(text: string): { root: Jsonc.Node | undefined; errors: Jsonc.ParseError[] } {
  const errors: Jsonc.ParseError[] = [];
  return { root: jsonc().parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true }), errors };
}

/** Whether the top-level object has `key`, or mentions it and is too broken to tell. */
export function mayHaveKey(text: string, key: string): boolean {
  if (!text.includes(`"${key}"`)) return false;
  const { root, errors } = parseTree(text);
  return errors.length > 0 || (root !== undefined && jsonc().findNodeAtLocation(root, [key]) !== undefined);
}

function repeatedKey({ type, children = [] }: Jsonc.Node): Jsonc.Node | undefined {
  const seen = new Set<unknown>();
  for (const child of children) {
    const key = type === "object" ? child.children?.[0] : undefined;
    if (key && seen.has(key.value)) return key;
    seen.add(key?.value);
    const inner = repeatedKey(child);
    if (inner) return inner;
  }
  return undefined;
}

/** Reads JSON with comments and trailing commas. With `onlyKey`, the other top-level keys may repeat what they like. */
export function parseJson(text: string, onlyKey?: string): unknown {
  const fault = (offset: number, problem: string): SyntaxError => {
    const lines = text.slice(0, offset).split(/\r\n?|\n/);
    return new SyntaxError(`Line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}: ${problem}`);
  };
  const { root, errors } = parseTree(text);
  const [first] = errors;
  if (first) {
    const words = jsonc()
      .printParseErrorCode(first.error)
      .replaceAll(/\B[A-Z]/g, " $&");
    const found = text.slice(first.offset, first.offset + Math.min(first.length, 40));
    throw fault(first.offset, `${words.toLowerCase()} at ${found ? `\`${found}\`` : "the end"}. Correct the JSON.`);
  }
  if (!root) return undefined;
  const ours = onlyKey ? jsonc().findNodeAtLocation(root, [onlyKey]) : root;
  const repeated = ours && repeatedKey(ours);
  if (repeated) throw fault(repeated.offset, `\`${String(repeated.value)}\` is given twice. Merge the two.`);
  // The parser makes objects with no prototype, and the copy has ordinary ones.
  return structuredClone(jsonc().getNodeValue(root));
}
