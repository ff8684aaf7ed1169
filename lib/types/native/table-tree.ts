// A file's tree, read off the native compiler's table. To parse it again would cost more than all the rules do.
import type * as TS from "typescript";
import { ts } from "../compiler.ts";
import { indexWith } from "../syntax/by-kind.ts";
import { KINDS } from "./node-shapes.ts";
import { Column, LIST, type NodeTable, ROOT } from "./node-table.ts";
import { type Child, type Rows, TableNode } from "./table-node.ts";

const { SyntaxKind, NodeFlags } = ts;

const NativeFlags = { blockScoped: 7, madeUp: 1 << 3, optionalChain: 1 << 5, error: 1 << 15, inComment: 1 << 22 };
const NOT_WRITTEN = NativeFlags.madeUp | NativeFlags.inComment;
const MODULE_INDICATOR = 11;
const HAS_ATTRIBUTES = 1 << 2;

/** In JavaScript, the native compiler turns comments into nodes. */
const TYPESCRIPT_FILE = /\.([cm]?ts|tsx)$/;
/** UTF-8, in which the table has its strings, cannot hold half of a pair. */
const SURROGATE_ESCAPE = /\\u\{?0*d[89a-f]/i;

export class TableTree implements Rows {
  readonly table: NodeTable;
  readonly file: TS.SourceFile;
  readonly #made: Child[];

  /** Undefined where our own parser might make another tree of the text, or find fault with it. */
  static of(fileName: string, text: string, tableOf: () => NodeTable | undefined): TableTree | undefined {
    const table = TYPESCRIPT_FILE.test(fileName) && !SURROGATE_ESCAPE.test(text) ? tableOf() : undefined;
    // The compiler reads most files for itself, and one may have been saved since we read it.
    return table?.isOf(text) && isCommonSyntax(table) ? new TableTree(fileName, text, table) : undefined;
  }

  private constructor(fileName: string, text: string, table: NodeTable) {
    this.table = table;
    this.file = ts.createSourceFile(fileName, "", ts.ScriptTarget.Latest);
    this.#made = new Array<Child>(table.length);
    const statements = this.#listAt(ROOT + 1, this.file);
    const endOfFileToken = this.#childAt(table.cell(ROOT + 1, Column.next), this.file);
    const externalModuleIndicator = table.extraOf(ROOT, MODULE_INDICATOR) === 0 ? undefined : true;
    Object.assign(this.file, { text, end: text.length, statements, endOfFileToken, externalModuleIndicator });
    indexWith(this.file, (kinds) => this.#nodesOf(kinds));
  }

  nodeAt(row: number): TS.Node {
    // It has the members of the compiler's node of its kind.
    return row === ROOT ? this.file : (this.#nodeAt(row) as unknown as TS.Node);
  }

  childOf(parent: TableNode, place: number): Child {
    const { table } = this;
    // What was a qualified name has no place for a `?.`, and the inner half of `namespace A.B` is given an `export`.
    const wasName = parent.kind === SyntaxKind.PropertyAccessExpression && table.childMaskOf(parent.row) === 0b11;
    const mask = wasName ? 0b101 : table.childMaskOf(parent.row);
    if (!(mask & (1 << place)) || (place === 0 && parent.flags & NodeFlags.NestedNamespace)) return undefined;
    let row = parent.row + 1;
    for (let before = mask & ((1 << place) - 1); before > 0; before &= before - 1) row = table.cell(row, Column.next);
    return (
      this.#made[row] ??
      (table.cell(row, Column.kind) === LIST ? this.#listAt(row, parent) : this.#childAt(row, parent))
    );
  }

  #listAt(row: number, parent: TableNode["parent"]): readonly TableNode[] {
    const { table } = this;
    const list: TableNode[] & Partial<Record<"pos" | "end", number>> & { hasTrailingComma?: boolean } =
      new Array<TableNode>(table.cell(row, Column.data));
    for (let index = 0, at = row + 1; index < list.length; index++, at = table.cell(at, Column.next))
      list[index] = this.#childAt(at, parent);
    list.pos = table.cell(row, Column.pos);
    list.end = table.cell(row, Column.end);
    list.hasTrailingComma = (table.cell(row, Column.flags) & 1) === 1;
    return (this.#made[row] = list);
  }

  #knownNode(row: number): TableNode | undefined {
    // The row is not that of a list.
    return this.#made[row] as TableNode | undefined;
  }

  /** Makes the missing ancestors without recursion, since a long chain of `+` is as deep as it is long. */
  #nodeAt(row: number): TableNode {
    const known = this.#knownNode(row);
    if (known) return known;
    const missing: number[] = [];
    let at = this.table.parentOf(row);
    for (; at > ROOT && !this.#made[at]; at = this.table.parentOf(at)) missing.push(at);
    let parent = this.#knownNode(at) ?? this.file;
    for (let next = missing.pop(); next !== undefined; next = missing.pop()) parent = this.#childAt(next, parent);
    return this.#childAt(row, parent);
  }

  #childAt(row: number, parent: TableNode["parent"]): TableNode {
    const known = this.#knownNode(row);
    if (known) return known;
    const { table } = this;
    const kind = kindOf(table, row, parent.kind);
    const flags = kind === SyntaxKind.ModuleDeclaration ? flagsOfModule(table, row, parent.kind) : flagsOf(table, row);
    return (this.#made[row] = new TableNode(this, row, kind, flags, parent));
  }

  #nodesOf(kinds: Uint8Array): TS.Node[] {
    const { table } = this;
    const found: TS.Node[] = [];
    for (let row = ROOT + 1; row < table.length; row++) {
      const kind = table.cell(row, Column.kind);
      if (kind === LIST || !kinds[KINDS[kind] ?? 0] || table.cell(row, Column.flags) & NOT_WRITTEN) continue;
      const node = this.nodeAt(row);
      if (kinds[node.kind]) found.push(node);
    }
    return found;
  }
}

/** Whether the table has no error, and no syntax that only TypeScript 7 knows. */
function isCommonSyntax(table: NodeTable): boolean {
  for (let row = ROOT + 1; row < table.length; row++) {
    const [native, flags] = [table.cell(row, Column.kind), table.cell(row, Column.flags)];
    if (native === LIST || flags & NativeFlags.inComment) continue;
    const kind: TS.SyntaxKind = KINDS[native] ?? SyntaxKind.Unknown;
    if (kind === SyntaxKind.Unknown || flags & NativeFlags.error) return false;
    if (kind === SyntaxKind.ImportClause && table.variantOf(row) > 1) return false;
    if (kind === SyntaxKind.ModuleDeclaration && table.childMaskOf(row) & HAS_ATTRIBUTES) return false;
  }
  return true;
}

/** For the native compiler, what follows `implements` is a type, and a hole in `[, b]` is an element with no name. */
function kindOf(table: NodeTable, row: number, around: TS.SyntaxKind): TS.SyntaxKind {
  const kind: TS.SyntaxKind = KINDS[table.cell(row, Column.kind)] ?? SyntaxKind.Unknown;
  switch (kind) {
    case SyntaxKind.TypeReference:
      return around === SyntaxKind.HeritageClause ? SyntaxKind.ExpressionWithTypeArguments : kind;
    case SyntaxKind.QualifiedName:
      return around === SyntaxKind.ExpressionWithTypeArguments || around === SyntaxKind.PropertyAccessExpression
        ? SyntaxKind.PropertyAccessExpression
        : kind;
    case SyntaxKind.BindingElement:
      return table.childMaskOf(row) === 0 ? SyntaxKind.OmittedExpression : kind;
    default:
      return kind;
  }
}

/** Those that the rules and typescript-eslint read. */
function flagsOf(table: NodeTable, row: number): number {
  const flags = table.cell(row, Column.flags);
  return (flags & NativeFlags.blockScoped) | (flags & NativeFlags.optionalChain ? NodeFlags.OptionalChain : 0);
}

function flagsOfModule(table: NodeTable, row: number, around: TS.SyntaxKind): number {
  const keyword = table.variantOf(row) === 1 ? NodeFlags.Namespace : 0;
  if (around === SyntaxKind.ModuleDeclaration) return keyword | NodeFlags.NestedNamespace;
  const modifiers = table.childMaskOf(row) & 1 ? row + 1 : undefined;
  const [start, name] = modifiers
    ? [table.cell(modifiers, Column.end), table.cell(modifiers, Column.next)]
    : [table.cell(row, Column.pos), row + 1];
  // `global` is the one name with no keyword before it.
  return table.cell(name, Column.pos) === start ? NodeFlags.GlobalAugmentation : keyword;
}
