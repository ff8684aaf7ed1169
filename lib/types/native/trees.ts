// The files of a native program as trees of our own compiler. Each is parsed when a rule first needs it.
import type * as TS from "typescript";
import { once, remember } from "../cache.ts";
import { ts } from "../compiler.ts";
import { formatOf } from "../components/frameworks.ts";
import { parseSourceFile } from "../components/source-file.ts";
import type { ListedFile } from "../programs/contents.ts";
import { nodeAt, NodeTable, spotOf } from "./node-table.ts";

/** Of the compiler's own typings, which are large, only the statements that are asked for are parsed. */
const DEFAULT_LIBRARY = /\/lib\/lib\.[\w.]+\.d\.ts$/;

const PARSING: TS.CreateSourceFileOptions = {
  languageVersion: ts.ScriptTarget.Latest,
  jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
};

const partsOfFiles = new WeakMap<TS.SourceFile, number>();

/** A file's text and tree. It serves every program in which the file has that text. */
export class LazyFile implements ListedFile {
  readonly fileName: string;
  readonly isDeclarationFile: boolean;
  readonly #read: () => string;
  readonly #parts = new Map<number, TS.SourceFile>();
  #text: string | undefined;
  #tree: TS.SourceFile | undefined;

  constructor(fileName: string, read: () => string) {
    this.fileName = fileName;
    this.isDeclarationFile = /\.d\.([cm]?ts|\w+\.ts)$/.test(fileName);
    this.#read = read;
  }

  /** With a component's markup. */
  get written(): string {
    return (this.#text ??= this.#read());
  }

  get text(): string {
    return formatOf(this.fileName) ? this.tree().text : this.written;
  }

  tree(): TS.SourceFile {
    try {
      return (this.#tree ??= parseSourceFile(this.fileName, this.written, PARSING, true));
    } catch (error) {
      // The parser keeps the state of a file that it gave up on, until it has finished another.
      parseSourceFile(this.fileName, "", PARSING);
      throw error;
    }
  }

  part(pos: number, end: number): TS.SourceFile {
    return remember(this.#parts, pos, () => {
      const tree = ts.createSourceFile(this.fileName, this.written.slice(pos, end), PARSING, true);
      partsOfFiles.set(tree, pos);
      return tree;
    });
  }
}

/** Translates between the nodes of the two compilers, for one program. */
export class Trees {
  readonly #tables = new Map<LazyFile, () => NodeTable>();
  readonly #fileNamed: (name: string) => LazyFile;
  readonly #encoded: (file: LazyFile) => () => Buffer;

  constructor(fileNamed: (name: string) => LazyFile, encoded: (file: LazyFile) => () => Buffer) {
    this.#fileNamed = fileNamed;
    this.#encoded = encoded;
  }

  /** Asks for a file's nodes, and gives the function that waits for them. */
  askAbout(file: LazyFile): () => NodeTable {
    return remember(this.#tables, file, () => {
      const encoded = this.#encoded(file);
      return once(() => new NodeTable(encoded()));
    });
  }

  #tableOf(file: LazyFile): NodeTable {
    return this.askAbout(file)();
  }

  /** Undefined for a node that the native compiler does not have. */
  handleOf(node: TS.Node): string | undefined {
    const tree = node.getSourceFile();
    return this.#tableOf(this.#fileNamed(tree.fileName)).handleOf(spotOf(node, partsOfFiles.get(tree) ?? 0));
  }

  /** An answer names a node as `index.kind.id.path`. */
  fileOf(handle: string): LazyFile {
    return this.#fileNamed(handle.replace(/^\d+\.\d+\.[^.]+\./, ""));
  }

  nodeOf(handle: string): TS.Node {
    const [file, index] = [this.fileOf(handle), Number.parseInt(handle)];
    if (index === 1) return file.tree();
    const table = this.#tableOf(file);
    const spot = table.spotOf(index);
    if (!spot) return file.tree();
    const part = DEFAULT_LIBRARY.test(file.fileName) ? table.spotOf(table.statementAround(index)) : undefined;
    if (!part) return nodeAt(file.tree(), spot);
    return nodeAt(file.part(part.pos, part.end), { ...spot, pos: spot.pos - part.pos, end: spot.end - part.pos });
  }
}
