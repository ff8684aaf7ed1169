import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { moduleNamedBy } from "../../../lib/markup/packages.ts";
import { jsxStringsIn } from "../../support/jsx-strings.ts";
import { lint } from "../../support/lint.ts";
import { code, expectMarks } from "../../support/marked.ts";

const RULES =
  "valid-jsx-string no-unknown-entity no-unknown-props no-missing-props no-mistyped-props no-nested-jsx boolean-jsx-condition no-avoidable-render";
const rules = Object.fromEntries(RULES.split(" ").map((name) => [name, true]));
const untyped = { filename: "file.js", typed: false };
const HEAD = `import { html } from "htm/preact"; import solid from "solid-js/html";
/** @param {string} markup */ const jsx = (markup) => ({ markup });
/** @param {{ size: number, children?: unknown }} props */ const Card = ({ size }) => size;\n`;

describe("positions", () => {
  const before = {
    escapes: String.raw`\n\t\\\x41\u0042\u{1F600}\"\'\0 `,
    emoji: "😀 👩‍👩‍👧 é",
    "line continuations": "a\\\nb\\\r\nc\\\u2028",
    CRLF: "a\\r\\n",
  };
  const markup = String.raw`«unknown:&nbps;»<Card «misspelt:s\x69se»={1} size={1} />\
«voidTag:<b\
r>»\
«extraClosingTag:\u003c/i>»`;

  describe.each(['"', "'", "`"])("between %s", (quote) => {
    it.each(Object.entries(before))("are exact after %s", (_, text) => {
      const lines = quote === "`" ? "a\r\nb\rc\n" : "";
      expectMarks(rules, `${HEAD.replaceAll("\n", "\r\n")}jsx(${quote}${lines}${text}${markup}${quote});`, untyped);
    });
  });

  it("are exact after holes with comments, spaces and templates in them", () => {
    expectMarks(
      rules,
      code`${HEAD}html´#{ /* } */ html´<b>#{"😀"}</b>´ /* { */ }\#{a}<«missing:#{ Card }» «misspelt:sise»=#{1} />´;`,
      untyped,
    );
  });
});

describe("a string that is still being typed", () => {
  const template = code`<div class="a #{b}" id='c' ...#{d}><!-- e --><#{Card} size=#{1}>f &amp; g<br /><//></div>`;
  const braces =
    "<div a='b' {...c}><!-- d --><if {e > 1}><$Card size={f.g} h={{ i: [1] }} />{j.map((k) => <b>{k}</b>)}<else>$l</if></div>";
  const prefixes = (text) =>
    [...text.matchAll(/\$\{[^}]*\}|[^]/g)].map(({ 0: last, index }) => text.slice(0, index + last.length));

  it.each([
    ["htm", prefixes(template).map((prefix) => `html\`${prefix}\``)],
    ["jsx", prefixes(braces).map((prefix) => `jsx("${prefix}")`)],
  ])("in %s has a report at every prefix", (_, calls) => {
    const messages = lint(HEAD + calls.join(";\n"), rules, untyped).filter(({ ruleId }) =>
      ruleId.endsWith("valid-jsx-string"),
    );
    const reported = new Set(messages.map(({ line }) => line - 4));
    expect(calls.filter((_, index) => !reported.has(index))).toEqual([calls.at(-1)]);
  });

  it("in Solid has no crash at any prefix", () => {
    const calls = prefixes(template).map((prefix) => `solid\`${prefix}\``);
    expect(lint(HEAD + calls.join(";\n"), rules, untyped).map(({ messageId }) => messageId)).toContain("unfinishedTag");
  });
});

describe("limits", () => {
  const messagesFor = (markup) => lint(`${HEAD}html\`${markup}\`;`, rules, untyped).map(({ message }) => message);
  const nested = (depth) => `${"<b>".repeat(depth)}&copy;${"</b>".repeat(depth)}`;

  it("checks 500 levels, and names the limit above", () => {
    expect(messagesFor(nested(500))).toEqual([expect.stringContaining("&copy;")]);
    expect(messagesFor(nested(501))).toEqual([expect.stringContaining("over 500 deep")]);
    expect(messagesFor("<b>".repeat(100_000))).toEqual([expect.stringContaining("over 500 deep")]);
  });

  it("checks 1 MB, and names the limit above", () => {
    const ofLength = (length) => "<br>".padStart(length, "<p>text.</p>    ".repeat(65_000).padEnd(length));
    expect(messagesFor(ofLength(2 ** 20))).toEqual([expect.stringContaining("`<br>`")]);
    expect(messagesFor(ofLength(2 ** 20 + 1))).toEqual([expect.stringContaining("over 1 MB")]);
  });

  it("survives braces nested deeper than the stack", () => {
    const source = `${HEAD}jsx("<p>{${"(".repeat(50_000)}a${")".repeat(50_000)}}</p>");`;
    expect(lint(source, rules, untyped)).toHaveLength(1);
  });
});

describe("what counts as a JSX string", () => {
  it.each([
    ["https://esm.sh/htm@3.1.1/preact?deps=preact@10", "htm/preact"],
    ["https://esm.sh/v135/*htm@3/react", "htm/react"],
    ["https://unpkg.com/htm?module", "htm"],
    ["https://unpkg.com/htm@3/dist/htm.module.js", "htm"],
    ["//unpkg.com/htm/preact/standalone.module.js", "htm/preact"],
    ["https://cdn.jsdelivr.net/npm/htm@3/preact/+esm", "htm/preact"],
    ["https://cdn.skypack.dev/solid-js/html", "solid-js/html"],
    ["https://ga.jspm.io/npm:htm@3.1.1/preact/index.module.js", "htm/preact"],
    ["https://cdnjs.cloudflare.com/ajax/libs/htm/3.1.1/htm.module.min.js", "htm"],
    ["npm:htm/mini", "htm"],
    ["https://esm.sh/xhtm", "xhtm"],
    ["@scope/htm", "@scope/htm"],
  ])("%s is %s", (specifier, name) => {
    expect(moduleNamedBy(specifier)).toBe(name);
  });

  const PREACT = 'import htm from "https://esm.sh/htm"; import { h } from "https://esm.sh/preact";';
  it.each([
    [`${PREACT} export const html = htm.bind(h);`, 'import { html as tag } from "./tag.js";', "preact"],
    [`${PREACT} export default htm.bind(h);`, 'import tag from "./tag.js";', "preact"],
    [`${PREACT} export const html = htm.bind(h);`, 'import * as ui from "./tag.js"; const tag = ui.html;', "preact"],
    [
      `${PREACT} const bound = htm.bind(h); export function tag(s, ...v) { return bound(s, ...v); }`,
      'import { tag } from "./tag.js";',
      "preact",
    ],
    ['export * from "htm/react";', 'import { html as tag } from "./tag.js";', "react"],
    [
      'module.exports = { html: require("htm").bind(require("react").createElement) };',
      'const { html: tag } = require("./tag.js");',
      "react",
    ],
    ['exports.html = require("htm").bind(make);', 'const tag = require("./tag.js").html;', undefined],
    ["", "const { html: tag } = window.htmPreact;", "preact"],
    ["", "var tag = htm.bind(React.createElement);", "react"],
    ['export { html } from "lit";', 'import { html as tag } from "./tag.js";', "none"],
    ["", 'import htm from "xhtm"; const tag = htm.bind(h);', "none"],
    [
      "",
      'import { html } from "htm/preact"; { const html = String.raw; html`<br>`; } const tag = (strings) => strings;',
      "none",
    ],
  ])("with no types, %s %s", (module, head, renderer) => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), "watertight-"));
    onTestFinished(() => fs.rmSync(folder, { recursive: true }));
    fs.writeFileSync(path.join(folder, "tag.js"), module);
    const found = jsxStringsIn(`${head}\ntag\`<p />\`;`, folder);
    expect(found.map(({ host }) => host.renderer)).toEqual(renderer === "none" ? [] : [renderer]);
  });

  it("knows a tag by its type, and by the jsxStrings setting", () => {
    expectMarks(
      rules,
      code`import { html as vendored } from "./vendor";
      export const view = (tag: typeof import("htm/react").html) => tag´<p «misspelt:class»="a" />´;
      vendored´<Card>«voidTag:<br>»</Card>´;`,
      {
        files: { "vendor.ts": "export declare const html: (strings: TemplateStringsArray) => unknown;" },
        settings: { jsxStrings: [{ tag: "html", dialect: "htm" }] },
      },
    );
  });
});
