import { Linter } from "eslint";
import { expect, it, onTestFinished, vi } from "vitest";
import { createRule } from "../../../lib/rule/create-rule.ts";
import { rules } from "../../../rules/index.ts";
import { lint } from "../../support/lint.ts";

const everyRule = Object.fromEntries(Object.keys(rules).map((name) => [name, true]));

function warnings() {
  const emit = vi.spyOn(process, "emitWarning").mockImplementation(() => undefined);
  onTestFinished(() => emit.mockRestore());
  return () => emit.mock.calls.map(([text]) => text);
}

it.each(["&&", "||", "??", "+"])("checks a file with no types and 1,000 chained %s", (operator) => {
  const heard = warnings();
  const code = `import { open } from "node:fs/promises";
    export const all = (a) => ${Array(1000).fill("a").join(operator)};
    export async function size(name) { const file = await open(name); return (await file.stat()).size; }`;
  const messages = lint(code, everyRule, { filename: "file.js", typed: false });
  expect(messages.map(({ line, ruleId }) => `${line} ${ruleId}`)).toEqual(["3 watertight/no-unclosed-resource"]);
  expect(heard()).toEqual([]);
});

it("warns once, and lets ESLint go on, if a rule overflows the stack all the same", () => {
  const heard = warnings();
  const descend = () => descend() + 1;
  const endless = createRule({
    name: "endless",
    meta: { type: "problem", docs: { description: "", preset: "strict" }, schema: [], messages: {} },
    create: () => ({ Identifier: descend }),
  });
  const config = { plugins: { test: { rules: { endless } } }, rules: { "test/endless": 2, "no-undef": 2 } };
  expect(new Linter().verify("a; b;", config, "deep.js")).toHaveLength(2);
  expect(heard()).toEqual([expect.stringMatching(/could not finish checking .*deep\.js/)]);
});
