import { isUtf8 } from "node:buffer";

type Encoding = "UTF-8" | "UTF-16LE" | "UTF-16BE" | "UTF-32";

/** The encoding that a file's first bytes show: by a byte-order mark, or by the zeros around an ASCII character. */
export function encodingOf(bytes: Buffer): Encoding {
  const start = bytes.toString("hex", 0, 4);
  if (/^(fffe0000|0000feff|..000000|000000..)/.test(start)) return "UTF-32";
  if (/^(fffe|..00)/.test(start)) return "UTF-16LE";
  if (/^(feff|00..)/.test(start)) return "UTF-16BE";
  return "UTF-8";
}

/** Why a file cannot be read as UTF-8, and where that shows. Undefined if it can. */
export function whyNotUtf8(bytes: Buffer): { line: number; message: string } | undefined {
  const encoding = encodingOf(bytes);
  if (encoding !== "UTF-8") return { line: 1, message: `The file is ${encoding}, not UTF-8. Save it as UTF-8.` };
  if (isUtf8(bytes)) return undefined;
  const lines = bytes.toString("latin1").split(/\r\n?|\n/);
  const line = lines.findIndex((each) => !isUtf8(Buffer.from(each, "latin1"))) + 1;
  return { line, message: `The file is not UTF-8: line ${line} has bytes of another encoding. Save it as UTF-8.` };
}

/** The text of a UTF-8 or UTF-16 file, without its byte-order mark. */
export function decode(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  return new TextDecoder(encoding === "UTF-32" ? "UTF-8" : encoding).decode(bytes);
}
