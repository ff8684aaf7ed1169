// The bytes that the native compiler has sent, and that nobody has read yet.
import fs from "node:fs";
import type { Pipe } from "./process.ts";

const CHUNK_BYTES = 1 << 20;
/** With less room than this in a chunk, one read might not empty the pipe. */
const LEAST_ROOM = 1 << 18;

export class Inbox {
  readonly #pipe: Pipe;
  readonly #pieces: Buffer[] = [];
  #room = Buffer.alloc(0);

  constructor(pipe: Pipe) {
    this.#pipe = pipe;
  }

  /** Waits for so many bytes. */
  take(length: number): Buffer {
    const parts: Buffer[] = [];
    for (let left = length; left > 0;) {
      const piece = this.#pieces.shift() ?? this.#read();
      if (piece.length > left) this.#pieces.unshift(piece.subarray(left));
      parts.push(piece.subarray(0, left));
      left -= piece.length;
    }
    return parts[0]?.length === length ? parts[0] : Buffer.concat(parts);
  }

  /** Takes in what has come, and does not wait. A compiler whose pipe is full does not go on to the next request. */
  collect(): void {
    if (!this.#pipe.setBlocking) return;
    this.#pipe.setBlocking(false);
    try {
      this.#pieces.push(this.#read());
    } catch {
      // Nothing has come. Any other cause is met again by the read that waits.
    } finally {
      this.#pipe.setBlocking(true);
    }
  }

  #read(): Buffer {
    if (this.#room.length < LEAST_ROOM) this.#room = Buffer.allocUnsafe(CHUNK_BYTES);
    const count = fs.readSync(this.#pipe.fd, this.#room);
    if (count === 0) throw new Error("Its process has ended");
    const piece = this.#room.subarray(0, count);
    this.#room = this.#room.subarray(count);
    return piece;
  }
}
