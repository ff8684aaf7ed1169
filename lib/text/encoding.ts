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

// A byte that is no UTF-8 stands in a source's text as a lone surrogate, so that it can be written back as it was.
const STRAY_BYTE = /[\uDC80-\uDCFF]/gu;
const STRAY_BASE = 0xdc00;

/** The text of a source, with its byte-order mark. A legacy code page's bytes are kept, one character each. */
export function decodeSource(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  if (encoding.startsWith("UTF-16")) return new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  if (isUtf8(bytes)) return bytes.toString();
  return bytes
    .toString("latin1")
    .replaceAll(/[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}|[\x80-\xFF]/g, (run) => {
      const part = Buffer.from(run, "latin1");
      return isUtf8(part) ? part.toString() : String.fromCharCode(...Array.from(part, (byte) => STRAY_BASE + byte));
    });
}

/** `text` in the encoding of `model`. */
export function encodeLike(model: Buffer, text: string): Buffer {
  const encoding = encodingOf(model);
  if (encoding.startsWith("UTF-16"))
    return encoding === "UTF-16BE" ? Buffer.from(text, "utf16le").swap16() : Buffer.from(text, "utf16le");
  const parts = text.split(new RegExp(`(${STRAY_BYTE.source})`, "u"));
  return Buffer.concat(
    parts.map((part, index) => (index % 2 === 0 ? Buffer.from(part) : Buffer.of(part.charCodeAt(0) - STRAY_BASE))),
  );
}

export function countStrayBytes(text: string): number {
  return text.match(STRAY_BYTE)?.length ?? 0;
}

export function withoutBom(text: string): string {
  return text.replace(/^\uFEFF/, "");
}
