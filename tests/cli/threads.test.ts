import { expect, it } from "vitest";
import { share } from "../../cli/check/threads.ts";

const projects = new Map([
  ["a", ["a1", "a2", "a3", "a4"]],
  ["b", ["b1", "b2"]],
]);
const shares = (concurrency) => share(projects, concurrency).map((each) => Object.fromEntries(each));

it("shares files evenly, and keeps neighbours together", () => {
  expect(shares(2)).toEqual([{ a: ["a1", "a2", "a3"] }, { a: ["a4"], b: ["b1", "b2"] }]);
});

it("starts no thread that has no work, or too little to be worth it", () => {
  expect(shares(100)).toHaveLength(6);
  expect(shares("auto")).toHaveLength(1);
});
