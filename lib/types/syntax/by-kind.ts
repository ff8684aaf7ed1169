// The nodes of certain kinds in a file. A tree that is read off the native compiler's table gives them without a walk.
import type * as TS from "typescript";
import { cachedBy } from "../cache.ts";
import { ts } from "../compiler.ts";
import { walk } from "./nodes.ts";

/** Holds a 1 at each kind that is wanted. */
type Index = (kinds: Uint8Array) => TS.Node[];

const indices = new WeakMap<TS.SourceFile, Index>();

export function indexWith(file: TS.SourceFile, index: Index): void {
  indices.set(file, index);
}

/** One walk serves all searches. The kinds are kept apart, since to read them off nodes of many shapes is slow. */
const walked = cachedBy((file: TS.SourceFile): Index => {
  const nodes: TS.Node[] = [];
  const kindsOfNodes: TS.SyntaxKind[] = [];
  walk(file, (node) => {
    nodes.push(node);
    kindsOfNodes.push(node.kind);
    return true;
  });
  return (kinds) => nodes.filter((_, at) => at > 0 && kinds[kindsOfNodes[at] ?? 0] === 1);
});

/** Makes a search for the nodes of these kinds in a file, in source order. */
export function searchFor(wanted: Iterable<TS.SyntaxKind>): (file: TS.SourceFile) => TS.Node[] {
  const kinds = new Uint8Array(ts.SyntaxKind.Count);
  for (const kind of wanted) kinds[kind] = 1;
  return (file) => (indices.get(file) ?? walked(file))(kinds);
}
