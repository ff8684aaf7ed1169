import fs from "node:fs";
import { describe, expect, it } from "vitest";
import { rules } from "../rules/index.ts";
import { lint } from "./support/lint.ts";
import { compileErrors } from "./support/program.ts";

// An example's fence reads: language, `incorrect` or `correct`, and the rule's options as JSON if it needs any.
const EXAMPLE = /^```(\w+) (incorrect|correct)(.*)\n([\s\S]*?)^```$/gm;

describe.each(Object.keys(rules))("docs/rules/%s.md", (rule) => {
  const page = fs.readFileSync(new URL(`../docs/rules/${rule}.md`, import.meta.url), "utf8");
  const examples = [...page.matchAll(EXAMPLE)].map(([, language, verdict, options, code]) => ({
    filename: `example.${language}`,
    verdict,
    options: options.trim() ? JSON.parse(options) : true,
    code,
  }));

  it("shows both incorrect and correct code", () => {
    expect(new Set(examples.map(({ verdict }) => verdict))).toEqual(new Set(["incorrect", "correct"]));
  });

  it.each(examples)("example %# is $verdict, and compiles", ({ filename, verdict, options, code }) => {
    const messages = lint(code, { [rule]: options }, { filename });
    if (verdict === "correct") expect(messages).toEqual([]);
    else expect(messages).not.toEqual([]);
    expect(compileErrors({ [filename]: code })).toEqual([]);
  });
});
