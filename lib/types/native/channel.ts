// The native compiler as a child process, and the requests of its API. The package `typescript@7` has a client for that,
// but installing it would give a project another `tsc`. So we depend on one exact version of the binaries alone.
import { type ChildProcess, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { messageOf } from "../../errors/setup-error.ts";
import { ts } from "../compiler.ts";
import { load } from "../load.ts";
import { readWith, type Reply } from "./reply.ts";

// A message is a MessagePack list of three: its type, the method's name and the payload.
const [LIST_OF_THREE, BYTE, SHORTEST_BINARY, LONGEST_BINARY] = [0x93, 0xcc, 0xc4, 0xc6];
const [REQUEST, RESPONSE] = [1, 4];

const IS_WINDOWS = process.platform === "win32";

/** Under Yarn's Plug'n'Play, packages lie in archives that only Node is taught to read. */
export const CAN_READ_PACKAGES = process.versions.pnp === undefined;

function binaryPath(): string {
  if (!CAN_READ_PACKAGES) throw new Error("It cannot read the packages of Yarn's Plug'n'Play");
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
  for (let tries = 500; ; tries--) {
    try {
      return fs.openSync(pipe, "r+");
    } catch (error) {
      if (tries === 0) throw error;
      pause(10);
    }
  }
}

interface Process {
  readonly child: ChildProcess;
  readonly input: number;
  readonly output: number;
}

function start(folder: string): Process {
  const pipe = IS_WINDOWS ? `\\\\.\\pipe\\watertight-${randomUUID()}` : undefined;
  const flags = ["--api", "--cwd", folder, `--useCaseSensitiveFileNames=${String(ts.sys.useCaseSensitiveFileNames)}`];
  // It ends by itself when its input does, so it does not outlive a run that is killed.
  const child = spawn(binaryPath(), pipe ? [...flags, "--pipe", pipe] : flags, {
    stdio: pipe ? "ignore" : ["pipe", "pipe", "ignore"],
    windowsHide: true,
    // Nearly all that it allocates stays in use, so collecting as often as Go would frees little.
    env: { GOGC: "300", ...process.env },
  });
  child.on("error", () => undefined).unref();
  if (child.pid === undefined) throw new Error(`${binaryPath()} could not be started`);
  try {
    const both = pipe === undefined ? undefined : openWhenMade(pipe);
    return { child, input: both ?? descriptorOf(child.stdout), output: both ?? descriptorOf(child.stdin) };
  } catch (error) {
    child.kill("SIGKILL");
    throw error;
  }
}

/** Requests that wait must fit in the smallest pipe, or else each process could come to wait for the other to read. */
const MOST_BYTES_WAITING = IS_WINDOWS ? 4000 : 16_000;
/** What a write takes of the pipe's room besides its bytes. */
const BYTES_OF_A_WRITE = 800;

interface Request {
  readonly size: number;
  answer?: Buffer;
}

/** The process is started by the first request. */
export class Channel {
  readonly #folder: string;
  readonly #buffer = Buffer.allocUnsafe(1 << 16);
  /** The part of the buffer that is not read yet. */
  #start = 0;
  #end = 0;
  #process: Process | undefined;
  readonly #underWay: Request[] = [];
  /** Why it is of no more use. Every later request throws this too. */
  #failure: Error | undefined;

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** Sends a request, and does not wait. Answers come in the order of the requests. */
  post(method: string, parameters: object): Reply<Buffer> {
    return this.guarded(() => {
      const { output } = (this.#process ??= start(this.#folder));
      const payload = JSON.stringify(parameters);
      const request: Request = { size: Buffer.byteLength(payload) + BYTES_OF_A_WRITE };
      const waiting = (): number => this.#underWay.reduce((sum, { size }) => sum + size, request.size);
      while (this.#underWay.length > 0 && waiting() > MOST_BYTES_WAITING) this.#receive();
      write(output, method, payload);
      this.#underWay.push(request);
      const wait = (): Buffer => {
        while (!request.answer) this.guarded(() => this.#receive());
        return request.answer;
      };
      return { hasCome: () => request.answer !== undefined, wait };
    });
  }

  #receive(): void {
    const [oldest, input] = [this.#underWay.shift(), this.#process?.input];
    if (!oldest || input === undefined) throw new Error("An answer was lost");
    oldest.answer = this.#readAnswer(input);
  }

  /** As `post`, with the answer as JSON. The caller states its type, which the exact version of the binary fixes. */
  askLater(method: string, parameters: object): Reply<unknown> {
    return readWith(this.post(method, parameters), (answer) =>
      answer.length === 0 ? undefined : ((JSON.parse(answer.toString()) as unknown) ?? undefined),
    );
  }

  /** Whatever goes wrong in `work` ends the use of the compiler, since a rule that meets the error may swallow it. */
  guarded<Result>(work: () => Result): Result {
    if (this.#failure) throw this.#failure;
    try {
      return work();
    } catch (error) {
      throw (this.#failure ??= new Error(messageOf(error).split("\n", 1).join(), { cause: error }));
    }
  }

  close(): void {
    this.#failure ??= new Error("It was closed");
    if (!this.#process) return;
    const { child, input } = this.#process;
    this.#process = undefined;
    child.kill("SIGKILL");
    if (IS_WINDOWS) fs.closeSync(input);
    for (const pipe of child.stdio) pipe?.destroy();
  }

  #readAnswer(input: number): Buffer {
    const byte = (): number => this.#buffer[this.#take(input, 1)] ?? 0;
    const binary = (): Buffer => {
      const width = 1 << (byte() - SHORTEST_BINARY);
      return this.#read(input, this.#buffer.readUIntBE(this.#take(input, width), width));
    };
    byte();
    const first = byte();
    const type = first === BYTE ? byte() : first;
    const [method, payload] = [binary(), binary()];
    if (type !== RESPONSE) throw new Error(`${method.toString()} failed: ${payload.toString()}`);
    return payload;
  }

  /** Where the next few bytes lie in the buffer. */
  #take(input: number, length: number): number {
    while (this.#end - this.#start < length) {
      this.#buffer.copyWithin(0, this.#start, this.#end);
      [this.#start, this.#end] = [0, this.#end - this.#start];
      this.#end += readSome(input, this.#buffer, this.#end);
    }
    return (this.#start += length) - length;
  }

  #read(input: number, length: number): Buffer {
    const bytes = Buffer.allocUnsafe(length);
    let at = this.#buffer.copy(bytes, 0, this.#start, this.#end);
    this.#start += at;
    while (at < length) at += readSome(input, bytes, at);
    return bytes;
  }
}

function readSome(input: number, into: Buffer, at: number): number {
  const count = fs.readSync(input, into, at, into.length - at, null);
  if (count === 0) throw new Error("Its process has ended");
  return count;
}

function write(output: number, method: string, payload: string): void {
  const head = [LIST_OF_THREE, REQUEST, SHORTEST_BINARY, method.length, ...Buffer.from(method), LONGEST_BINARY];
  const message = Buffer.allocUnsafe(head.length + 4 + Buffer.byteLength(payload));
  message.set(head);
  message.writeUInt32BE(message.write(payload, head.length + 4), head.length);
  for (let at = 0; at < message.length;) at += fs.writeSync(output, message, at);
}
