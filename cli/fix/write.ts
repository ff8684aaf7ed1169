import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { messageOf } from "../../lib/errors/setup-error.ts";

// write-file-atomic and its kin break hard links, and take a short write on a full disk for a whole one.

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const NOT_ALLOWED = new Set<unknown>(["EACCES", "EPERM", "EBUSY"]);
const WRITE_BITS = 0o222;
const PERMISSION_BITS = 0o7777;

/** Writes a copy and renames it over the file, so that the file holds the old text or the new at every moment. */
function replace(file: string, content: Buffer, old?: fs.Stats): void {
  const copy = path.join(path.dirname(file), `.watertight-${randomUUID()}.tmp`);
  try {
    fs.writeFileSync(copy, content, { flag: "wx", mode: old?.mode, flush: true });
    if (old) {
      const { uid, gid } = fs.statSync(copy);
      if (uid !== old.uid || gid !== old.gid) fs.chownSync(copy, old.uid, old.gid);
      fs.chmodSync(copy, old.mode & PERMISSION_BITS);
    }
    fs.renameSync(copy, file);
  } finally {
    fs.rmSync(copy, { force: true });
  }
}

/** Writes over the old bytes without first emptying the file, and puts them back if that fails. */
function overwrite(file: string, content: Buffer): void {
  const put = (bytes: Buffer): void => {
    fs.writeFileSync(file, bytes, { flag: "r+" });
    fs.truncateSync(file, bytes.length);
  };
  const old = fs.readFileSync(file);
  try {
    put(content);
  } catch (error) {
    put(old);
    throw error;
  }
}

function write(name: string, content: Buffer): void {
  const old = fs.statSync(name, { throwIfNoEntry: false });
  if (!old) return replace(name, content);
  const file = fs.realpathSync(name);
  // Neither a rename nor the superuser heeds the file's mode.
  if (!(old.mode & WRITE_BITS)) throw new Error("it is read-only");
  fs.accessSync(file, fs.constants.W_OK);
  // A rename would cut the file off from its hard links.
  if (old.nlink > 1) return overwrite(file, content);
  try {
    replace(file, content, old);
  } catch (error) {
    // The folder takes no new file, the file is someone else's, or it is mounted by itself.
    if (!NOT_ALLOWED.has((error as NodeJS.ErrnoException).code)) throw error;
    overwrite(file, content);
  }
}

/**
 * Writes each file whole or leaves it as it was, and keeps its mode, its owner and the links to it.
 * Ctrl-C takes effect between two files. Returns the cause for each file that could not be written.
 */
export async function writeSafely(contents: ReadonlyMap<string, Buffer>): Promise<Map<string, string>> {
  const causes = new Map<string, string>();
  const received: NodeJS.Signals[] = [];
  const hold = (signal: NodeJS.Signals): number => received.push(signal);
  for (const signal of STOP_SIGNALS) process.on(signal, hold);
  for (const [file, content] of contents) {
    try {
      write(file, content);
    } catch (error) {
      causes.set(file, messageOf(error));
    }
    await setImmediate();
    if (received.length > 0) break;
  }
  for (const signal of STOP_SIGNALS) process.off(signal, hold);
  if (received[0]) process.kill(process.pid, received[0]);
  return causes;
}
