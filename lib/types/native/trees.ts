// The files of a native program as trees of our own compiler. Each is made when a rule first needs it.
import type * as TS from "typescript";
import { remember } from "../cache.ts";
import { ts } from "../compiler.ts";
import { formatOf } from "../components/frameworks.ts";
import { parseSourceFile } from "../components/source-file.ts";
import { isDeclarationName, type ListedFile } from "../programs/contents.ts";
import { NodeTable, ROOT } from "./node-table.ts";
import { nodeByRange, rowByRange } from "./ranges.ts";
import { readWith, type Reply } from "./reply.ts";
import { TableNode } from "./table-node.ts";
import { TableTree } from "./table-tree.ts";

const PARSING: TS.CreateSourceFileOptions = {
  languageVersion: ts.ScriptTarget.Latest,
  jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
};

/** A file's text and tree. It serves every program in which the file has that text. */
export class LazyFile implements ListedFile {
  readonly fileName: string;
  readonly isDeclarationFile: boolean;
  /** The file's table in the last program that named it, if that is built. */
  tableOf: () => NodeTable | undefined = () => undefined;
  readonly #read: () => string;
  #text: string | undefined;
  #tree: TS.SourceFile | undefined;
  #rows: TableTree | undefined;

  constructor(fileName: string, read: () => string) {
    this.fileName = fileName;
    this.isDeclarationFile = isDeclarationName(fileName);
    this.#read = read;
  }

  /** With a component's markup. */
  get written(): string {
    return (this.#text ??= this.#read());
  }

  get text(): string {
    return formatOf(this.fileName) ? this.tree().text : this.written;
  }

  get hasTree(): boolean {
    return this.#tree !== undefined;
  }

  tree(): TS.SourceFile {
    return (this.#tree ??=
      (this.#rows = TableTree.of(this.fileName, this.written, this.tableOf))?.file ?? this.#parse());
  }

  /** Undefined if its tree was parsed. */
  nodeAt(row: number): TS.Node | undefined {
    const tree = this.tree();
    return row === ROOT ? tree : this.#rows?.nodeAt(row);
  }

  #parse(): TS.SourceFile {
    try {
      return parseSourceFile(this.fileName, this.written, PARSING, true);
    } catch (error) {
      // The parser keeps the state of a file that it gave up on, until it has finished another.
      parseSourceFile(this.fileName, "", PARSING);
      throw error;
    }
  }
}

/** Translates between the nodes of the two compilers, for one program. */
export class Trees {
  readonly #tables = new Map<LazyFile, Reply<NodeTable | undefined>>();
  readonly #fileNamed: (name: string) => LazyFile;
  readonly #encoded: (file: LazyFile) => Reply<Buffer>;

  constructor(fileNamed: (name: string) => LazyFile, encoded: (file: LazyFile) => Reply<Buffer>) {
    this.#fileNamed = fileNamed;
    this.#encoded = encoded;
  }

  /** Asks for a file's table. A file that is not in the program has none. */
  askAbout(file: LazyFile): Reply<NodeTable | undefined> {
    return remember(this.#tables, file, () =>
      readWith(this.#encoded(file), (bytes) => (bytes.length === 0 ? undefined : new NodeTable(bytes))),
    );
  }

  #tableOf(file: LazyFile): NodeTable {
    const table = this.askAbout(file).wait();
    if (!table) throw new Error(`It does not have ${file.fileName}`);
    return table;
  }

  /** Undefined for a node that the native compiler does not have. */
  handleOf(node: TS.Node): string | undefined {
    const table = this.#tableOf(this.#fileNamed(node.getSourceFile().fileName));
    const row = node instanceof TableNode ? node.row : rowByRange(table, node);
    return row === undefined ? undefined : table.handleOf(row);
  }

  /** An answer names a node as `row.kind.id.path`. */
  fileOf(handle: string): LazyFile {
    return this.#fileNamed(handle.replace(/^\d+\.\d+\.[^.]+\./, ""));
  }

  nodeOf(handle: string): TS.Node {
    const [file, row] = [this.fileOf(handle), Number.parseInt(handle)];
    return file.nodeAt(row) ?? nodeByRange(file.tree(), this.#tableOf(file), row);
  }
}
