// In a tree that our own compiler has parsed, the node of a row is found by its range, and among those of one range by
// its depth.
import type * as TS from "typescript";
import { cachedBy } from "../cache.ts";
import { ts } from "../compiler.ts";
import { firstIndex } from "../syntax/scopes.ts";
import { Column, LIST, type NodeTable, ROOT } from "./node-table.ts";

/** For each offset the first row that ends there, and for each row the next that does. A map would take far longer. */
const chainsOf = cachedBy((table: NodeTable) => {
  const [first, next] = [new Uint32Array(table.cell(ROOT, Column.end) + 1), new Uint32Array(table.length)];
  for (let row = table.length - 1; row > ROOT; row--) {
    if (table.cell(row, Column.kind) === LIST) continue;
    const end = table.cell(row, Column.end);
    next[row] = first[end] ?? 0;
    first[end] = row;
  }
  return { first, next };
});

function spans(table: NodeTable, row: number, { pos, end }: TS.TextRange): boolean {
  return table.cell(row, Column.pos) === pos && table.cell(row, Column.end) === end;
}

/** Undefined for a node that the native compiler does not have. */
export function rowByRange(table: NodeTable, node: TS.Node): number | undefined {
  if (ts.isSourceFile(node)) return ROOT;
  const { first, next } = chainsOf(table);
  let row = first[node.end] ?? 0;
  while (row > 0 && !spans(table, row, node)) row = next[row] ?? 0;
  if (row === 0) return undefined;

  let depth = 0;
  for (let at = node.parent; !ts.isSourceFile(at) && at.pos === node.pos && at.end === node.end; at = at.parent)
    depth++;
  for (let inner = row + 1; depth > 0 && spans(table, inner, node); inner++) {
    if (table.cell(inner, Column.kind) !== LIST) [row, depth] = [inner, depth - 1];
  }
  return row;
}

/** The node of a row, or else the innermost around it. The compilers build different nodes of a JSDoc comment. */
export function nodeByRange(tree: TS.SourceFile, table: NodeTable, row: number): TS.Node {
  const [pos, end] = [table.cell(row, Column.pos), table.cell(row, Column.end)];
  let depth = 0;
  for (let at = table.parentOf(row); at > ROOT && spans(table, at, { pos, end }); at = table.parentOf(at)) depth++;

  const covering = (node: TS.Node): TS.Node | undefined => (node.pos <= pos && node.end >= end ? node : undefined);
  const among = (nodes: readonly TS.Node[]): TS.Node | undefined => {
    const node = nodes[firstIndex(nodes, (each) => each.end >= end)];
    return node && covering(node);
  };
  for (let node: TS.Node = tree; ;) {
    // The compiler's typings leave out a node's comments.
    const child: TS.Node | undefined =
      among((node as TS.Node & { jsDoc?: TS.Node[] }).jsDoc ?? []) ?? ts.forEachChild(node, covering, among);
    if (!child || (child.pos === pos && child.end === end && depth-- === 0)) return child ?? node;
    node = child;
  }
}
