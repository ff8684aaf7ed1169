// A round trip costs several times what the compiler needs for a question. Rules cannot wait for a promise, so a task
// that lacks an answer is broken off, and run again when the questions of all the tasks have been asked at once.
import { remember } from "../cache.ts";
import type { Channel } from "./channel.ts";

interface Question {
  readonly method: string;
  readonly params: object;
}

interface BatchData {
  readonly responses: readonly { readonly result?: unknown; readonly error?: string }[];
}

/** One object serves for all, since a stack trace would cost more than the round trip. */
const POSTPONED = new Error("The answer has not come yet");

type Task = () => void;

export class Batches {
  readonly #channel: Channel;
  readonly #answers = new Map<string, unknown>();
  /** There is one only while tasks can be broken off. */
  #open: Map<string, Question> | undefined;
  #lastAsked = "";

  constructor(channel: Channel) {
    this.#channel = channel;
  }

  ask(method: string, params: object): unknown {
    const key = this.#open || this.#answers.size > 0 ? method + JSON.stringify(params) : "";
    if (this.#answers.has(key)) return this.#answers.get(key);
    if (!this.#open) return this.#channel.askLater(method, params)();
    this.#open.set((this.#lastAsked = key), { method, params });
    throw POSTPONED;
  }

  run(tasks: readonly Task[]): void {
    // Tasks within a task add their questions to the same batch.
    if (this.#open) {
      if (tasks.filter(isPostponed).length > 0) throw POSTPONED;
      return;
    }
    let queues = tasks.map((task) => [task]);
    while (queues.length > 1) {
      const questions = (this.#open = new Map<string, Question>());
      try {
        queues = this.#advance(queues);
      } finally {
        this.#open = undefined;
      }
      this.#send(questions);
    }
    for (const task of queues[0] ?? []) task();
    this.#answers.clear();
  }

  /** Tasks that stop at the same question mostly share the next ones too. So they queue behind the first of them. */
  #advance(queues: readonly Task[][]): Task[][] {
    const byQuestion = new Map<string, Task[]>();
    const join = (queue: readonly Task[]): void => {
      const joined = remember(byQuestion, this.#lastAsked, () => []);
      for (const task of queue) joined.push(task);
    };
    for (const queue of queues) {
      if (queue[0] && isPostponed(queue[0])) join(queue);
      else for (const task of queue.slice(1)) if (isPostponed(task)) join([task]);
    }
    return [...byQuestion.values()];
  }

  #send(questions: ReadonlyMap<string, Question>): void {
    if (questions.size === 0) return;
    const { responses } = this.#channel.askLater("batchRequests", { requests: [...questions.values()] })() as BatchData;
    this.#channel.guarded(() => {
      for (const [index, key] of [...questions.keys()].entries()) {
        const { result, error } = responses[index] ?? { error: "An answer is missing" };
        if (error !== undefined) throw new Error(error);
        this.#answers.set(key, result ?? undefined);
      }
    });
  }
}

function isPostponed(task: Task): boolean {
  try {
    task();
    return false;
  } catch (error) {
    if (error !== POSTPONED) throw error;
    return true;
  }
}
