// A round trip costs several times what the compiler needs for a question. So the questions of many tasks share one.
import type { Task } from "../checker/together.ts";
import { Agenda, type Question } from "./agenda.ts";
import type { Channel } from "./channel.ts";
import { readWith, type Reply } from "./reply.ts";

interface BatchData {
  readonly responses: readonly { readonly result?: unknown; readonly error?: string }[];
}

export class Batches {
  readonly #channel: Channel;
  readonly #answers = new Map<string, unknown>();

  constructor(channel: Channel) {
    this.#channel = channel;
  }

  ask(method: string, params: object): unknown {
    const key = method + JSON.stringify(params);
    if (this.#answers.has(key)) return this.#answers.get(key);
    Agenda.running?.stopAtQuestion(key, { method, params });
    return this.#channel.askLater(method, params).wait();
  }

  run(tasks: readonly Task[]): void {
    if (Agenda.running) return Agenda.running.runWithin(tasks);
    const agenda = this.newAgenda();
    for (const task of tasks) agenda.start(task);
    agenda.finish();
  }

  newAgenda(): Agenda {
    return new Agenda((questions) => this.#send(questions));
  }

  #send(questions: ReadonlyMap<string, Question>): Reply<void> {
    return readWith(this.#channel.askLater("batchRequests", { requests: [...questions.values()] }), (answer) =>
      this.#channel.guarded(() => {
        for (const [index, key] of [...questions.keys()].entries()) {
          const { result, error } = (answer as BatchData).responses[index] ?? { error: "An answer is missing" };
          if (error !== undefined) throw new Error(error);
          this.#answers.set(key, result ?? undefined);
        }
      }),
    );
  }
}
