// A row of the native compiler's table, as a node of our own compiler. Its children are made when they are first read.
// All kinds share one class, so that V8 meets one shape wherever the rules read a node.
import type * as TS from "typescript";
import { ts } from "../compiler.ts";
import { PLACES } from "./node-shapes.ts";
import { Column, type NodeTable } from "./node-table.ts";

const { SyntaxKind } = ts;

export type Child = TableNode | readonly TableNode[] | undefined;

/** The file that a node lies in. */
export interface Rows {
  readonly table: NodeTable;
  readonly file: TS.SourceFile;
  /** By its place in the row's mask. */
  childOf(node: TableNode, place: number): Child;
}

const { PlusToken, MinusToken, TildeToken, ExclamationToken, PlusPlusToken, MinusMinusToken } = SyntaxKind;

/** What the variants of a kind stand for. */
const OPERATORS: Partial<Record<number, readonly TS.SyntaxKind[]>> = {
  [SyntaxKind.PrefixUnaryExpression]: [
    PlusToken,
    MinusToken,
    TildeToken,
    ExclamationToken,
    PlusPlusToken,
    MinusMinusToken,
  ],
  [SyntaxKind.PostfixUnaryExpression]: [PlusPlusToken, MinusMinusToken],
  [SyntaxKind.TypeOperator]: [SyntaxKind.KeyOfKeyword, SyntaxKind.ReadonlyKeyword, SyntaxKind.UniqueKeyword],
};

/** The kinds that have each of these members, which is true for their second variant. */
const SWITCHES = {
  isTypeOnly: [
    SyntaxKind.ImportClause,
    SyntaxKind.ImportSpecifier,
    SyntaxKind.ImportEqualsDeclaration,
    SyntaxKind.ExportDeclaration,
    SyntaxKind.ExportSpecifier,
  ],
  isExportEquals: [SyntaxKind.ExportAssignment],
  isTypeOf: [SyntaxKind.ImportType],
  containsOnlyTriviaWhiteSpaces: [SyntaxKind.JsxText],
};

/** The `?` and the `!` after a property's name share a place. */
const OTHER_MARKS: Partial<Record<string, TS.SyntaxKind>> = {
  questionToken: SyntaxKind.ExclamationToken,
  exclamationToken: SyntaxKind.QuestionToken,
};

/** Has the methods of the compiler's nodes, such as `getStart`. */
const compilerNode = Object.getPrototypeOf(ts.factory.createEmptyStatement()) as TS.Node;

export class TableNode {
  // Declared only: a field would be written twice.
  declare readonly kind: TS.SyntaxKind;
  declare readonly pos: number;
  declare readonly end: number;
  declare readonly flags: number;
  declare readonly parent: TableNode | TS.SourceFile;
  declare readonly row: number;
  declare readonly rows: Rows;
  declare private knownText: string | undefined;
  /** The compiler writes to this. */
  declare modifierFlagsCache: number;

  constructor(rows: Rows, row: number, kind: TS.SyntaxKind, flags: number, parent: TableNode | TS.SourceFile) {
    this.kind = kind;
    this.pos = rows.table.cell(row, Column.pos);
    this.end = rows.table.cell(row, Column.end);
    this.flags = flags;
    this.parent = parent;
    this.row = row;
    this.rows = rows;
    this.knownText = undefined;
    this.modifierFlagsCache = 0;
  }

  get text(): string | undefined {
    return this.kind > SyntaxKind.LastToken ? undefined : (this.knownText ??= this.rows.table.textOf(this.row));
  }

  get escapedText(): TS.__String | undefined {
    const isName = this.kind === SyntaxKind.Identifier || this.kind === SyntaxKind.PrivateIdentifier;
    return isName ? ts.escapeLeadingUnderscores(this.text ?? "") : undefined;
  }

  get rawText(): string | undefined {
    const { kind, end } = this;
    if (kind < SyntaxKind.FirstTemplateToken || kind > SyntaxKind.LastTemplateToken) return undefined;
    const opensHole = kind === SyntaxKind.TemplateHead || kind === SyntaxKind.TemplateMiddle;
    return this.rows.file.text.slice(compilerNode.getStart.call(this) + 1, end - (opensHole ? 2 : 1));
  }

  get variant(): number {
    return this.rows.table.variantOf(this.row);
  }

  get operator(): TS.SyntaxKind | undefined {
    return OPERATORS[this.kind]?.[this.variant];
  }

  get token(): TS.SyntaxKind | undefined {
    if (this.kind === SyntaxKind.HeritageClause)
      return this.variant ? SyntaxKind.ImplementsKeyword : SyntaxKind.ExtendsKeyword;
    if (this.kind !== SyntaxKind.ImportAttributes) return undefined;
    return this.variant & 2 ? SyntaxKind.AssertKeyword : SyntaxKind.WithKeyword;
  }

  get keywordToken(): TS.SyntaxKind | undefined {
    if (this.kind !== SyntaxKind.MetaProperty) return undefined;
    return this.variant ? SyntaxKind.NewKeyword : SyntaxKind.ImportKeyword;
  }

  get phaseModifier(): TS.SyntaxKind | undefined {
    return this.kind === SyntaxKind.ImportClause && this.variant ? SyntaxKind.TypeKeyword : undefined;
  }

  getSourceFile(): TS.SourceFile {
    return this.rows.file;
  }

  getChildren(file?: TS.SourceFile): readonly TS.Node[] {
    return this.kind > SyntaxKind.LastToken ? compilerNode.getChildren.call(this, file) : [];
  }
}

function define(name: string, get: (this: TableNode) => unknown): void {
  Object.defineProperty(TableNode.prototype, name, { get, configurable: true });
}

Object.setPrototypeOf(TableNode.prototype, compilerNode);

for (const [name, places] of PLACES) {
  const other = OTHER_MARKS[name];
  define(name, function () {
    const place = places[this.kind] ?? -1;
    const child = place < 0 ? undefined : this.rows.childOf(this, place);
    return other && (child as TableNode | undefined)?.kind === other ? undefined : child;
  });
}

for (const [name, kinds] of Object.entries(SWITCHES)) {
  define(name, function () {
    return kinds.includes(this.kind) ? this.variant === 1 : undefined;
  });
}
