// The bytes that the native compiler has sent, and that nobody has read yet.
import fs from "node:fs";
import type { Pipe } from "./process.ts";

/** Several times what the pipe holds. */
const CAPACITY = 1 << 20;

export class Inbox {
  readonly #pipe: Pipe;
  readonly #buffer = Buffer.allocUnsafe(CAPACITY);
  #start = 0;
  #end = 0;

  constructor(pipe: Pipe) {
    this.#pipe = pipe;
  }

  /** Waits for a number of so many bytes. */
  takeNumber(width: number): number {
    while (this.#end - this.#start < width) this.#fill();
    return this.#buffer.readUIntBE((this.#start += width) - width, width);
  }

  /** Waits for so many bytes. */
  take(length: number): Buffer {
    const bytes = Buffer.allocUnsafe(length);
    let at = this.#buffer.copy(bytes, 0, this.#start, this.#end);
    this.#start += at;
    while (at < length) at += this.#readInto(bytes, at);
    return bytes;
  }

  /** Takes in what has come, and does not wait. A compiler whose pipe is full does not go on to the next request. */
  collect(): void {
    if (!this.#pipe.setBlocking || this.#end - this.#start > CAPACITY / 2) return;
    this.#pipe.setBlocking(false);
    try {
      this.#fill();
    } catch {
      // Nothing has come. Any other cause is met again by the read that waits.
    } finally {
      this.#pipe.setBlocking(true);
    }
  }

  #fill(): void {
    this.#buffer.copyWithin(0, this.#start, this.#end);
    [this.#start, this.#end] = [0, this.#end - this.#start];
    this.#end += this.#readInto(this.#buffer, this.#end);
  }

  #readInto(bytes: Buffer, at: number): number {
    const count = fs.readSync(this.#pipe.fd, bytes, at, bytes.length - at, null);
    if (count === 0) throw new Error("Its process has ended");
    return count;
  }
}
