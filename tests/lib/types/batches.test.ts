import fc from "fast-check";
import { expect, it } from "vitest";
import { Batches } from "../../../lib/types/native/batches.ts";

const answerOf = ({ about }) => (about * 7 + 3) % 101;

/** A compiler that notes what each request asks about. */
function batchesWithLog() {
  const requests = [];
  const channel = {
    guarded: (work) => work(),
    askLater(method, params) {
      const questions = params.requests?.map((question) => question.params);
      requests.push({ isBatch: !!questions, about: (questions ?? [params]).map(({ about }) => about) });
      const answer = questions
        ? { responses: questions.map((each) => ({ result: answerOf(each) })) }
        : answerOf(params);
      return { hasCome: () => false, wait: () => answer };
    },
  };
  return { batches: new Batches(channel), requests };
}

/** Each question follows from the answer before it. A list within the steps is a group of tasks within the task. */
function follow(steps, ask, together) {
  return steps.reduce(
    (last, step) =>
      Array.isArray(step) ? together(step).reduce((sum, each) => sum + each, last) : ask({ about: last + step }),
    0,
  );
}

function inTurn(plans) {
  return plans.map((steps) => follow(steps, answerOf, inTurn));
}

function inBatches(batches, plans) {
  const results = [];
  const ask = (params) => batches.ask("question", params);
  const together = (inner) => inBatches(batches, inner);
  batches.run(plans.map((steps, index) => () => void (results[index] = follow(steps, ask, together))));
  return results;
}

const step = fc.nat(60);
const innerTasks = fc.array(fc.array(step, { maxLength: 3 }), { maxLength: 4 });
const tasks = fc.array(fc.array(fc.oneof(step, step, innerTasks), { maxLength: 5 }), { maxLength: 120, size: "max" });

it("gives each task the result that it has alone, and puts no question in two batches", () => {
  fc.assert(
    fc.property(tasks, (plans) => {
      const { batches, requests } = batchesWithLog();
      expect(inBatches(batches, plans)).toEqual(inTurn(plans));
      const batched = requests.flatMap(({ isBatch, about }) => (isBatch ? about : []));
      expect(batched).toEqual([...new Set(batched)]);
    }),
    { seed: 22, numRuns: 100 },
  );
});

it("needs as many requests as a task has questions, however many tasks there are", () => {
  const { batches, requests } = batchesWithLog();
  inBatches(
    batches,
    Array.from({ length: 30 }, (_, index) => [index, 200, 400]),
  );
  expect(requests.map(({ about }) => about.length)).toEqual([30, 30, 30]);
});

it("passes on what a task throws, and serves the next tasks as before", () => {
  const { batches } = batchesWithLog();
  const failing = (about) => () => {
    throw new Error(`Failed at ${batches.ask("question", { about })}`);
  };
  expect(() => batches.run([failing(1), failing(2)])).toThrow("Failed at 10");
  expect(inBatches(batches, [[3], [4]])).toEqual([24, 31]);
});
