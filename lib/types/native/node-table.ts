// The native compiler names a node by its place in a table. The rules read trees of our own compiler, in which a node is
// found again by its range, and among those of one range by its depth.
import type * as TS from "typescript";
import { ts } from "../compiler.ts";
import { firstIndex } from "../syntax/scopes.ts";

const HEADER = { nodes: 40, fileId: 44 };
const ROW = { length: 7, kind: 0, pos: 1, end: 2, parent: 4 };
const LIST = 0xffffffff;
const ROOT = 1;

export interface Spot {
  readonly pos: number;
  readonly end: number;
  /** How many of its ancestors, below the file, have the same range. */
  readonly depth: number;
}

const keyOf = (pos: number, end: number): number => pos * 2 ** 26 + end;

/** For each offset the first node that ends there, and for each node the next that does. A map would take far longer. */
type Chains = Readonly<Record<"first" | "next", Uint32Array>>;

/** The nodes of one file, parents before their children. */
export class NodeTable {
  readonly #id: string;
  readonly #rows: Uint32Array;
  #byEnd: Chains | undefined;

  constructor(encoded: Buffer) {
    this.#id = encoded.readBigUInt64LE(HEADER.fileId).toString();
    this.#rows = new Uint32Array(new Uint8Array(encoded.subarray(encoded.readUInt32LE(HEADER.nodes))).buffer);
  }

  #field(index: number, field: number): number {
    return this.#rows[index * ROW.length + field] ?? 0;
  }

  #key(index: number): number {
    return keyOf(this.#field(index, ROW.pos), this.#field(index, ROW.end));
  }

  #parent(index: number): number {
    const parent = this.#field(index, ROW.parent);
    return this.#field(parent, ROW.kind) === LIST ? this.#parent(parent) : parent;
  }

  /** Undefined for the file itself. */
  spotOf(index: number): Spot | undefined {
    let depth = 0;
    for (let at = this.#parent(index); at > ROOT && this.#key(at) === this.#key(index); at = this.#parent(at)) depth++;
    return index === ROOT ? undefined : { pos: this.#field(index, ROW.pos), end: this.#field(index, ROW.end), depth };
  }

  /** The statement of the file that holds a node. */
  statementAround(index: number): number {
    const parent = this.#parent(index);
    return parent <= ROOT ? index : this.statementAround(parent);
  }

  /** How a request names the node at a spot, or with no spot the file. */
  handleOf(spot: Spot | undefined): string | undefined {
    let index = spot ? this.#outermostAt(spot) : ROOT;
    if (index === undefined) return undefined;
    for (let depth = spot?.depth ?? 0, next = index + 1; depth > 0 && this.#key(next) === this.#key(index); next++) {
      if (this.#field(next, ROW.kind) !== LIST) [index, depth] = [next, depth - 1];
    }
    return `${index}.#${this.#id}`;
  }

  #outermostAt({ pos, end }: Spot): number | undefined {
    const { first, next } = (this.#byEnd ??= this.#chainByEnd());
    let index = first[end] ?? 0;
    while (index > 0 && this.#field(index, ROW.pos) !== pos) index = next[index] ?? 0;
    return index > 0 ? index : undefined;
  }

  #chainByEnd(): Chains {
    const count = this.#rows.length / ROW.length;
    const [first, next] = [new Uint32Array(this.#field(ROOT, ROW.end) + 1), new Uint32Array(count)];
    for (let index = count - 1; index > ROOT; index--) {
      if (this.#field(index, ROW.kind) === LIST) continue;
      const end = this.#field(index, ROW.end);
      next[index] = first[end] ?? 0;
      first[end] = index;
    }
    return { first, next };
  }
}

/** `offset` is where the node's tree begins in its file. */
export function spotOf(node: TS.Node, offset: number): Spot | undefined {
  if (ts.isSourceFile(node)) return undefined;
  let depth = 0;
  for (let at = node.parent; !ts.isSourceFile(at) && at.pos === node.pos && at.end === node.end; at = at.parent)
    depth++;
  return { pos: node.pos + offset, end: node.end + offset, depth };
}

/** The node at a spot, or else the innermost around it. The compilers build different nodes of a JSDoc comment. */
export function nodeAt(tree: TS.SourceFile, { pos, end, depth }: Spot): TS.Node {
  const covering = (node: TS.Node): TS.Node | undefined => (node.pos <= pos && node.end >= end ? node : undefined);
  const among = (nodes: readonly TS.Node[]): TS.Node | undefined => {
    const node = nodes[firstIndex(nodes, (each) => each.end >= end)];
    return node && covering(node);
  };
  let [node, left]: [TS.Node, number] = [tree, depth];
  for (;;) {
    // The compiler's typings leave out a node's comments.
    const child: TS.Node | undefined =
      among((node as TS.Node & { jsDoc?: TS.Node[] }).jsDoc ?? []) ?? ts.forEachChild(node, covering, among);
    if (!child || (child.pos === pos && child.end === end && left-- === 0)) return child ?? node;
    node = child;
  }
}
