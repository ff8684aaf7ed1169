// The requests of the native compiler's API.
import fs from "node:fs";
import { messageOf } from "../../errors/setup-error.ts";
import { Inbox } from "./inbox.ts";
import { type Process, startCompiler, stopCompiler } from "./process.ts";
import { readWith, type Reply } from "./reply.ts";

// A message is a MessagePack list of three: its type, the method's name and the payload.
const [LIST_OF_THREE, BYTE, SHORTEST_BINARY, LONGEST_BINARY] = [0x93, 0xcc, 0xc4, 0xc6];
const [REQUEST, RESPONSE] = [1, 4];

/**
 * Requests that wait must fit in the pipe, or else each process could come to wait for the other to read.
 * That holds 128 kB or more on Linux, but 8 kB on macOS and 4 kB on Windows.
 */
const MOST_BYTES_WAITING = process.platform === "linux" ? 48_000 : process.platform === "darwin" ? 8000 : 4000;
/** What a write takes of the pipe's room besides its bytes. */
const BYTES_OF_A_WRITE = 800;

interface Request {
  readonly size: number;
  answer?: Buffer;
}

/** The process is started by the first request. */
export class Channel {
  readonly #folder: string;
  #process: (Process & { readonly inbox: Inbox }) | undefined;
  readonly #underWay: Request[] = [];
  /** Why it is of no more use. Every later request throws this too. */
  #failure: Error | undefined;

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** Sends a request, and does not wait. Answers come in the order of the requests. */
  post(method: string, parameters: object): Reply<Buffer> {
    return this.guarded(() => {
      const { output, inbox } = (this.#process ??= this.#start());
      const payload = JSON.stringify(parameters);
      const request: Request = { size: Buffer.byteLength(payload) + BYTES_OF_A_WRITE };
      const waiting = (): number => this.#underWay.reduce((sum, { size }) => sum + size, request.size);
      while (this.#underWay.length > 0 && waiting() > MOST_BYTES_WAITING) this.#receive();
      if (this.#underWay.length > 0) inbox.collect();
      write(output.fd, method, payload);
      this.#underWay.push(request);
      const wait = (): Buffer => {
        while (!request.answer) this.guarded(() => this.#receive());
        return request.answer;
      };
      return { hasCome: () => request.answer !== undefined, wait };
    });
  }

  #start(): Process & { readonly inbox: Inbox } {
    const started = startCompiler(this.#folder);
    return { ...started, inbox: new Inbox(started.input) };
  }

  #receive(): void {
    const oldest = this.#underWay.shift();
    if (!oldest || !this.#process) throw new Error("An answer was lost");
    oldest.answer = readAnswer(this.#process.inbox);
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
    if (this.#process) stopCompiler(this.#process);
    this.#process = undefined;
  }
}

function readAnswer(inbox: Inbox): Buffer {
  const byte = (): number => inbox.takeNumber(1);
  const binary = (): Buffer => inbox.take(inbox.takeNumber(1 << (byte() - SHORTEST_BINARY)));
  byte();
  const first = byte();
  const type = first === BYTE ? byte() : first;
  const [method, payload] = [binary(), binary()];
  if (type !== RESPONSE) throw new Error(`${method.toString()} failed: ${payload.toString()}`);
  return payload;
}

function write(output: number, method: string, payload: string): void {
  const head = [LIST_OF_THREE, REQUEST, SHORTEST_BINARY, method.length, ...Buffer.from(method), LONGEST_BINARY];
  const message = Buffer.allocUnsafe(head.length + 4 + Buffer.byteLength(payload));
  message.set(head);
  message.writeUInt32BE(message.write(payload, head.length + 4), head.length);
  for (let at = 0; at < message.length;) at += fs.writeSync(output, message, at);
}
