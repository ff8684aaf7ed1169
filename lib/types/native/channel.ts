// The native compiler as a child process, and the requests of its API. The package `typescript@7` has a client for that,
// but installing it would give a project another `tsc`. So we depend on one exact version of the binaries alone.
import { type ChildProcess, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { messageOf } from "../../errors/setup-error.ts";
import { ts } from "../compiler.ts";
import { load } from "../load.ts";

// A message is a MessagePack list of three: its type, the method's name and the payload.
const [LIST_OF_THREE, BYTE, SHORTEST_BINARY, LONGEST_BINARY] = [0x93, 0xcc, 0xc4, 0xc6];
const [REQUEST, RESPONSE] = [1, 4];

const IS_WINDOWS = process.platform === "win32";

function binaryPath(): string {
  const name = `@typescript/typescript-${process.platform}-${process.arch}`;
  try {
    return path.join(path.dirname(load.resolve(`${name}/package.json`)), "lib", IS_WINDOWS ? "tsc.exe" : "tsc");
  } catch {
    throw new Error(`The package ${name} is not installed`);
  }
}

function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Rules are synchronous, so a pipe is read by its descriptor. Node's typings leave out the handle that has it. */
function descriptorOf(pipe: unknown): number {
  const { _handle: handle } = pipe as { _handle?: { fd: number; setBlocking(blocks: boolean): void; unref(): void } };
  if (!handle || handle.fd < 0) throw new Error("Its pipes cannot be read synchronously here");
  handle.setBlocking(true);
  handle.unref();
  return handle.fd;
}

/** Windows gives no descriptor for a child's pipes, so the child makes one with a name. */
function openWhenMade(pipe: string): number {
  for (let tries = 500; ; pause(10)) {
    try {
      return fs.openSync(pipe, "r+");
    } catch (error) {
      if (--tries === 0) throw error;
    }
  }
}

export class Channel {
  /** Why it is of no more use. Every later request throws this too. */
  failure: Error | undefined;
  readonly #child: ChildProcess;
  readonly #descriptors: { readonly input: number; readonly output: number };
  readonly #buffer = Buffer.allocUnsafe(1 << 16);
  #unread = this.#buffer.subarray(0, 0);
  #takeAnswer: (() => unknown) | undefined;
  #isClosed = false;
  readonly #onExit = (): void => this.close();

  constructor(folder: string) {
    const pipe = IS_WINDOWS ? `\\\\.\\pipe\\watertight-${randomUUID()}` : undefined;
    const flags = ["--api", "--cwd", folder, `--useCaseSensitiveFileNames=${String(ts.sys.useCaseSensitiveFileNames)}`];
    // It ends by itself when its input does, so it does not outlive a run that is killed.
    this.#child = spawn(binaryPath(), pipe ? [...flags, "--pipe", pipe] : flags, {
      stdio: pipe ? "ignore" : ["pipe", "pipe", "ignore"],
      windowsHide: true,
    });
    this.#child.on("error", () => undefined).unref();
    try {
      if (this.#child.pid === undefined) throw new Error(`${binaryPath()} could not be started`);
      const both = pipe && openWhenMade(pipe);
      this.#descriptors = both
        ? { input: both, output: both }
        : { input: descriptorOf(this.#child.stdout), output: descriptorOf(this.#child.stdin) };
    } catch (error) {
      this.#child.kill("SIGKILL");
      throw error;
    }
    process.on("exit", this.#onExit);
  }

  /** Sends a request, and returns the function that waits for its answer. The compiler works in the meantime. */
  post(method: string, parameters: object | null): () => Buffer {
    // With two under way, each side could wait for the other to read.
    this.#takeAnswer?.();
    this.guarded(() => this.#write(method, JSON.stringify(parameters)));
    let answer: Buffer | undefined;
    const take = (): Buffer => {
      if (!answer) this.#takeAnswer = undefined;
      return (answer ??= this.guarded(() => this.#readAnswer()));
    };
    return (this.#takeAnswer = take);
  }

  /** Whatever goes wrong in `work` ends the use of the compiler, since a rule that meets the error may swallow it. */
  guarded<Result>(work: () => Result): Result {
    if (this.failure) throw this.failure;
    try {
      return work();
    } catch (error) {
      throw (this.failure ??= new Error(messageOf(error).split("\n", 1).join(), { cause: error }));
    }
  }

  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.failure ??= new Error("It was closed");
    process.off("exit", this.#onExit);
    this.#child.kill("SIGKILL");
    if (IS_WINDOWS) fs.closeSync(this.#descriptors.input);
    for (const pipe of this.#child.stdio) pipe?.destroy();
  }

  #write(method: string, payload: string): void {
    const start = 4 + method.length + 5;
    const message = Buffer.allocUnsafe(start + Buffer.byteLength(payload));
    message.set([LIST_OF_THREE, REQUEST, SHORTEST_BINARY, method.length]);
    message.write(method, 4, "latin1");
    message[start - 5] = LONGEST_BINARY;
    message.writeUInt32BE(message.write(payload, start), start - 4);
    for (let at = 0; at < message.length;) at += fs.writeSync(this.#descriptors.output, message, at);
  }

  #readAnswer(): Buffer {
    const [, first] = this.#read(2);
    const type = first === BYTE ? this.#read(1)[0] : first;
    const readBinary = (): Buffer => {
      const width = 1 << (this.#read(1).readUInt8() - SHORTEST_BINARY);
      return this.#read(this.#read(width).readUIntBE(0, width));
    };
    const [method, payload] = [readBinary(), readBinary()];
    if (type !== RESPONSE) throw new Error(`${method.toString()} failed: ${payload.toString()}`);
    return payload;
  }

  #read(length: number): Buffer {
    const bytes = Buffer.allocUnsafe(length);
    for (let at = 0; at < length;) {
      if (this.#unread.length === 0) {
        this.#unread = this.#buffer.subarray(0, fs.readSync(this.#descriptors.input, this.#buffer));
        if (this.#unread.length === 0) throw new Error("Its process has ended");
      }
      const count = this.#unread.copy(bytes, at);
      this.#unread = this.#unread.subarray(count);
      at += count;
    }
    return bytes;
  }
}

/** An answer as JSON. The caller states its type, which the exact version of the binary fixes. */
export function parsed(answer: Buffer): unknown {
  return answer.length === 0 ? undefined : (JSON.parse(answer.toString()) ?? undefined);
}
