import { ESLint } from "eslint";
import fs from "node:fs";
import { expect, it, onTestFinished, vi } from "vitest";
import { loadEstree } from "../../lib/types/compiler.ts";
import { rules } from "../../rules/index.ts";
import { LEAK, projectOf, watertight } from "./command.ts";

/** This comment could be a directive, so it sends a file straight to ESLint. */
const LONG_WAY = "\n// Mentions eslint and watertight.";

function spyOn(owner, method) {
  const spy = vi.spyOn(owner, method);
  onTestFinished(() => spy.mockRestore());
  return spy;
}

async function messagesOf(folder, ...args) {
  const { stdout } = await watertight(folder, "--format", "json", ...args);
  return JSON.parse(stdout).map(({ filePath, messages, suppressedMessages }) => ({
    filePath,
    messages,
    suppressedMessages,
  }));
}

/** Checks that both ways agree, and returns how many files have something to show. */
async function countAgreed(files, ...args) {
  const folder = projectOf(files);
  const short = await messagesOf(folder, ...args);
  folder.write(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text + LONG_WAY])));
  const lintText = spyOn(ESLint.prototype, "lintText").mockClear();
  expect(short).toEqual(await messagesOf(folder, ...args));
  expect(lintText).toHaveBeenCalledTimes(short.length);
  return short.filter(({ messages, suppressedMessages }) => messages.length + suppressedMessages.length > 0).length;
}

const numbered = (texts, extension) => Object.fromEntries(texts.map((text, index) => [`${index}.${extension}`, text]));

it("gives what ESLint gives for each example in the rules' pages", async () => {
  const examples = Object.keys(rules).flatMap((rule) => {
    const page = fs.readFileSync(new URL(`../../docs/rules/${rule}.md`, import.meta.url), "utf8");
    const fences = [...page.matchAll(/^```(\w+) (?:in)?correct.*\n([^]*?)^```$/gm)];
    return fences.map(([, language, code], index) => [`${rule}-${index}.${language}`, `${code}export {};`]);
  });
  expect(await countAgreed(Object.fromEntries(examples), "--preset", "strict")).toBeGreaterThan(15);
});

it("gives the syntax errors that only conversion to ESTree finds", async () => {
  const invalid = [
    "const;",
    "f()++;",
    "throw\n1;",
    "({ a = 1 });",
    "({ a() {} } = b);",
    "({ a: f() } = b);",
    "[a?.b] = c;",
    "[f(), ...b] = c;",
    "for ([1] of a);",
    "for (const a = 1, b of c);",
    "f<>();",
    "function f<>() {}",
    "let a: function(): void;",
    "class A extends B, C {}",
    "abstract class A { abstract a() {} }",
    "interface A { public a: 1 }",
    "async class A {}",
    "declare function f() {}",
    "import a from b;",
    "switch (a) { default: default: }",
    "try {} catch (a = 1) {}",
  ];
  const valid = ["({ a = 1, ...b } = c);", "[a, [b = 1], ...c] = d;", "for ({ a } of b);", "[a, b.c] = d;"];
  const files = numbered([...invalid, ...valid], "ts");
  expect(await countAgreed(files, "--preset", "correctness")).toBe(invalid.length);
});

it("keeps suppressed reports, and obeys comments that configure rules", async () => {
  const files = numbered(
    [
      "// eslint-disable-next-line\nexport const a = <p>&nbps;</p>;",
      "/* eslint-disable -- all */\nexport const a = <p>&nbps;</p>;",
      "// eslint-disable-next-line no-undef\nexport const a = <p>&nbps;</p>;",
      "/* eslint watertight/quote-keyword-fields: error */ export const a = { class: 1 };",
      "// eslint-disable-next-line watertight/no-such-rule\nexport {};",
    ],
    "tsx",
  );
  expect(await countAgreed(files, "--preset", "correctness")).toBe(5);
});

it("spares clean files ESLint, and converts only those of which a rule reads more than a sketch", async () => {
  const folder = projectOf({
    "plain.ts": "export class A { b(c: number) { try { return [c, { d: 1 }]; } finally { this.b(1); } } }",
    "A.vue": "<script setup>const a = 1;</script><template>{{ a }}</template>",
    "view.tsx": "export const view = <p title={String(true && 1)}>a &amp; b</p>;",
    "call.ts": "declare function f(a: unknown): void; f('<p>'); f(/a/);",
  });
  const [lintText, convert] = [spyOn(ESLint.prototype, "lintText"), spyOn(loadEstree(), "parseAndGenerateServices")];
  expect(await watertight(folder, "--preset", "correctness")).toMatchObject({ status: 0, stdout: "" });
  expect(convert.mock.calls.map(([code]) => code)).toEqual([folder.read("call.ts")]);
  expect(await watertight(folder, "--preset", "strict")).toMatchObject({ status: 0, stdout: "" });
  expect(lintText).not.toHaveBeenCalled();
});

it("words the report of a leak, and its fix, without ESLint", async () => {
  const lintText = spyOn(ESLint.prototype, "lintText");
  const [{ messages }] = await messagesOf(projectOf({ "a.js": LEAK }), "--preset", "correctness");
  expect(messages).toMatchObject([{ ruleId: "watertight/no-unclosed-resource", fix: { text: expect.any(String) } }]);
  expect(lintText).not.toHaveBeenCalled();
  expect(await countAgreed({ "a.js": LEAK, "b.js": `\uFEFF${LEAK.replaceAll("\n", "\r\n")}` })).toBe(2);
});
