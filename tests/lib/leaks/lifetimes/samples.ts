import { testSamples } from "../../../support/samples.ts";

export const RULES = {
  "no-leaked-listener": true,
  "no-leaked-timer": true,
  "no-leaked-subscription": true,
  "no-ineffective-cleanup": true,
  "no-unclosed-resource": true,
  "no-unclosed-field": true,
};

export const PRELUDE = `import type { EventEmitter } from "node:events";
declare const bus: EventEmitter, flag: boolean;
declare const store: { subscribe(listener: () => void): () => void };
declare function work(...given: unknown[]): void;
declare function later(): Promise<void>;
`;

/** Tests the whole family on named samples, in which each report is «messageId:marked». */
export function testLifetimes(title, samples, { imports = "", ...options } = {}) {
  testSamples(title, RULES, samples, { header: imports + PRELUDE, withIds: true, extension: "tsx", ...options });
}

export function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
}

/** The same with the rule for suspects on, so that a sample shows its grade. */
export function testGrades(title, samples, { imports = "", ...options } = {}) {
  const rules = { ...RULES, "no-suspected-leak": true };
  testSamples(title, rules, samples, { header: imports + PRELUDE, withIds: true, extension: "tsx", ...options });
}

/** Each sample is the code before its suggestion, and after. Both must compile. */
export function testSuggestions(title, samples, imports = "") {
  testLifetimes(
    title,
    mapValues(samples, ([before, after]) => [before, undefined, after]),
    { imports },
  );
}
