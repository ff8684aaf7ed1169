// The native compiler sends a file as a table with a row for each node and list, and names a node by its row.
const HEADER = { stringOffsets: 24, strings: 28, extras: 32, rows: 40, fileId: 44 };
const ROW_LENGTH = 7;
export const Column = { kind: 0, pos: 1, end: 2, next: 3, parent: 4, data: 5, flags: 6 } as const;

/** The kind of a row that holds a list. */
export const LIST = -1;
export const ROOT = 1;

/** The low bits of a row's data are a mask of its children, or the place of its string or of its extra numbers. */
const PAYLOAD = 0xffffff;
const HAS_STRING = 1;

/** The rows of one file, in source order and parents before their children. */
export class NodeTable {
  readonly length: number;
  readonly #id: string;
  readonly #bytes: Buffer;
  readonly #rows: Int32Array;
  readonly #strings: number;
  readonly #stringOffsets: number;

  constructor(bytes: Buffer) {
    this.#id = bytes.readBigUInt64LE(HEADER.fileId).toString();
    this.#bytes = bytes;
    this.#rows = new Int32Array(new Uint8Array(bytes.subarray(bytes.readUInt32LE(HEADER.rows))).buffer);
    this.#strings = bytes.readUInt32LE(HEADER.strings);
    this.#stringOffsets = bytes.readUInt32LE(HEADER.stringOffsets);
    this.length = this.#rows.length / ROW_LENGTH;
  }

  cell(row: number, column: number): number {
    return this.#rows[row * ROW_LENGTH + column] ?? 0;
  }

  /** The node around a row, past any list. */
  parentOf(row: number): number {
    const parent = this.cell(row, Column.parent);
    return this.cell(parent, Column.kind) === LIST ? this.cell(parent, Column.parent) : parent;
  }

  /** One bit for each child that a node of its kind can have. */
  childMaskOf(row: number): number {
    const data = this.cell(row, Column.data);
    return data >>> 30 === 0 ? data & 0xff : 0;
  }

  /** The few bits that tell the variants of a kind apart, such as which operator it has. */
  variantOf(row: number): number {
    return (this.cell(row, Column.data) >>> 24) & 0x3f;
  }

  /** Of a literal or a file. */
  extraOf(row: number, place: number): number {
    const start = this.#bytes.readUInt32LE(HEADER.extras) + (this.cell(row, Column.data) & PAYLOAD);
    return this.#bytes.readUInt32LE(start + 4 * place);
  }

  /** Undefined for a node that is neither a name nor a literal. */
  textOf(row: number): string | undefined {
    const data = this.cell(row, Column.data);
    if (data >>> 30 === 0) return undefined;
    const place = data >>> 30 === HAS_STRING ? data & PAYLOAD : this.extraOf(row, 0);
    return this.#bytes.toString("utf8", this.#startOf(place), this.#startOf(place + 1));
  }

  /** Whether the compiler read just this text. */
  isOf(text: string): boolean {
    const place = this.extraOf(ROOT, 0);
    return this.#bytes.subarray(this.#startOf(place), this.#startOf(place + 1)).equals(Buffer.from(text));
  }

  #startOf(string: number): number {
    return this.#strings + this.#bytes.readUInt32LE(this.#stringOffsets + 4 * string);
  }

  /** How a request names a node. */
  handleOf(row: number): string {
    return `${row}.#${this.#id}`;
  }
}
