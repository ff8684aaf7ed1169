import fc from "fast-check";
import { expect, it } from "vitest";
import watertight from "../../index.ts";
import { samples } from "../support/jsx-strings.ts";
import { applyEdits, lintFiles } from "../support/lint.ts";
import { faultyFile } from "./faulty-code.ts";

const MAX_PASSES = 10;
const STRICT = Object.fromEntries(Object.keys(watertight.configs.strict.rules).map((id) => [id.split("/")[1], true]));

/** These ask for a form of code, which another fix may well bring about. */
const isStyle = (ruleId) => /no-nested-jsx|quote-keyword-fields|constructor-fields|prefer-using/.test(ruleId);
const countOf = (messages, id) => messages.filter(({ ruleId }) => ruleId === id).length;

it("no fix of `strict` takes away a report of another rule", () => {
  const drawn = fc.sample(faultyFile, samples);
  const distinct = [...new Map(drawn.map((file) => [file.text, file])).values()];
  let steps = distinct.map(({ text, extension }) => ({ text, extension }));
  const hidden = [];
  const pairs = new Set();

  // Each pass lints all files as one program, and applies the fixes of one rule to each.
  for (let pass = 0; pass < MAX_PASSES && steps.length > 0; pass++) {
    const named = steps.map((step, index) => [`sample${index}.${step.extension}`, step]);
    const results = lintFiles(Object.fromEntries(named.map(([name, { text }]) => [name, text])), STRICT, {
      settings: { using: true },
    });
    steps = named.flatMap(([name, { text, extension, previous }], index) => {
      const messages = results[name];
      for (const fault of new Set(previous?.messages.map(({ ruleId }) => ruleId))) {
        if (fault === previous.fixer || isStyle(fault)) continue;
        pairs.add(`${previous.fixer} ${fault}`);
        if (countOf(messages, fault) >= countOf(previous.messages, fault)) continue;
        hidden.push({ fixer: previous.fixer, fault, before: previous.text, after: text });
      }
      const fixers = [...new Set(messages.filter(({ fix }) => fix).map(({ ruleId }) => ruleId))];
      if (fixers.length === 0) return [];
      const fixer = fixers[index % fixers.length];
      const edits = messages.filter(({ ruleId }) => ruleId === fixer).map(({ fix }) => fix);
      return { text: applyEdits(text, edits), extension, previous: { text, messages, fixer } };
    });
  }

  expect(hidden.sort((a, b) => a.before.length - b.before.length).slice(0, 3)).toEqual([]);
  expect(steps).toEqual([]);
  // Fixes did meet faults.
  expect(pairs.size).toBeGreaterThan(25);
});
