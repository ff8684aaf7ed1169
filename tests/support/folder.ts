import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";

/** Writes `files` into `root`. A file's content is text, bytes, or a value to write as JSON. */
export function writeFiles(root, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(root, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content));
  }
}

/** A folder on disk that holds `files`, and is removed when the test ends. */
export function folderWith(files = {}, parent = os.tmpdir()) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(parent, "watertight-")));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  writeFiles(root, files);
  return {
    root,
    path: (name) => path.join(root, name),
    read: (name) => fs.readFileSync(path.join(root, name), "utf8"),
    write: (more) => writeFiles(root, more),
    remove: (name) => fs.rmSync(path.join(root, name)),
  };
}

export const utf16le = (text) => Buffer.from(text, "utf16le");
export const utf16be = (text) => utf16le(text).swap16();
export const BOM = "\uFEFF";
