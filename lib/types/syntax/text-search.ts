import type * as TS from "typescript";
import { walk } from "./nodes.ts";

/**
 * The nodes whose text or leading comments hold a match of the global `pattern`, outermost first.
 * The rest of the tree is never visited, so searching a whole program takes little more than the text search.
 */
export function nodesAround(file: TS.SourceFile, pattern: RegExp): TS.Node[] {
  const offsets = Array.from(file.text.matchAll(pattern), ({ index }) => index);
  const found: TS.Node[] = [];
  let next = 0;
  walk(file, (node) => {
    while ((offsets[next] ?? Infinity) < node.pos) next++;
    if ((offsets[next] ?? Infinity) >= node.end) return false;
    found.push(node);
    return true;
  });
  return found;
}
