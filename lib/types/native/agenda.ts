// Rules cannot wait for a promise. So a task that lacks an answer is broken off, and run again when that has come.
import { remember } from "../cache.ts";
import type { Task } from "../checker/together.ts";
import type { Reply } from "./reply.ts";

export interface Question {
  readonly method: string;
  readonly params: object;
}

/** Sends questions by their keys. Once the reply is waited for, the tasks find the answers. */
type Send = (questions: ReadonlyMap<string, Question>) => Reply<unknown>;

/** What a task stops at: the key of a question, or the reply to a request of its own. */
type Obstacle = string | Reply<unknown>;

/** One object serves for all, since a stack trace would cost more than the round trip. */
const POSTPONED = new Error("The answer has not come yet");

/** So many questions are sent without more ado, for the compiler to answer while other tasks run. */
const FULL_BATCH = 40;

let running: Agenda | undefined;

/** Tasks, and the answers that they wait for. */
export class Agenda {
  readonly #send: Send;
  readonly #waiting = new Map<Obstacle, Task[]>();
  readonly #underWay: { readonly reply: Reply<unknown>; readonly clears: readonly Obstacle[] }[] = [];
  #unsent = new Map<string, Question>();
  #lastObstacle: Obstacle = "";

  constructor(send: Send) {
    this.#send = send;
  }

  /** The agenda of the task that is running. Only such a task can be broken off. */
  static get running(): Agenda | undefined {
    return running;
  }

  stopAtQuestion(key: string, question: Question): never {
    if (!this.#waiting.has(key)) this.#unsent.set(key, question);
    this.#stopAt(key);
  }

  stopAtReply(reply: Reply<unknown>): never {
    if (!this.#waiting.has(reply)) this.#underWay.push({ reply, clears: [reply] });
    this.#stopAt(reply);
  }

  #stopAt(obstacle: Obstacle): never {
    remember(this.#waiting, (this.#lastObstacle = obstacle), () => []);
    throw POSTPONED;
  }

  /** Runs a task up to its first open question. */
  start(task: Task): void {
    this.#advance([task]);
  }

  /** Goes on with the tasks whose answers come first, until at most so many requests are under way. */
  catchUpTo(most: number): void {
    while (this.#underWay.length > most) for (const queue of this.#receive()) this.#advance(queue);
  }

  finish(): void {
    while (this.#waiting.size > 0) {
      this.#flush();
      const queues = this.#receive();
      if (queues.length === 1 && this.#waiting.size === 0) this.#runAlone(queues.flat());
      else for (const queue of queues) this.#advance(queue);
    }
  }

  /** With nothing to ask beside it, to break the first task off would only repeat its work. */
  #runAlone([first, ...others]: readonly Task[]): void {
    first?.();
    for (const task of others) this.start(task);
  }

  #flush(): void {
    if (this.#unsent.size === 0) return;
    this.#underWay.push({ reply: this.#send(this.#unsent), clears: [...this.#unsent.keys()] });
    this.#unsent = new Map();
  }

  /** Waits for the oldest reply, and gives the tasks that can go on. */
  #receive(): Task[][] {
    const { reply, clears = [] } = this.#underWay.shift() ?? {};
    reply?.wait();
    const queues = clears.map((obstacle) => this.#waiting.get(obstacle) ?? []);
    for (const obstacle of clears) this.#waiting.delete(obstacle);
    return queues;
  }

  /** Tasks that stop at the same question mostly share the next ones too. So they queue behind the first of them. */
  #advance(queue: readonly Task[]): void {
    for (const [index, task] of queue.entries()) {
      if (!breaksOff(this, task)) continue;
      const waiting = this.#waiting.get(this.#lastObstacle);
      for (const each of index === 0 ? queue : [task]) waiting?.push(each);
      if (this.#unsent.size >= FULL_BATCH) this.#flush();
      if (index === 0) return;
    }
  }

  /** Tasks within a task add their questions to the same batch. */
  runWithin(tasks: readonly Task[]): void {
    if (tasks.filter((task) => breaksOff(this, task)).length > 0) throw POSTPONED;
  }
}

function breaksOff(agenda: Agenda, task: Task): boolean {
  const outer = running;
  running = agenda;
  try {
    task();
    return false;
  } catch (error) {
    if (error !== POSTPONED) throw error;
    return true;
  } finally {
    running = outer;
  }
}

/** The same task, but that it gives up where it would fail. */
export function tentative(task: Task): Task {
  return () => {
    try {
      task();
    } catch (error) {
      if (error === POSTPONED) throw error;
    }
  };
}

/** The answer, unless a task would have to wait for it. That is broken off. */
export function answerTo<Value>(reply: Reply<Value>): Value {
  if (!reply.hasCome()) running?.stopAtReply(reply);
  return reply.wait();
}
