import { expect, it } from "vitest";
import { brief, eslintFor, projectOf, throughCommand, throughESLint } from "./hosts.ts";

const IMPORTS = `import { html } from "htm/preact";
import https from "node:https";
import { connect } from "link";`;

const CODE = `function greet(name) {
  const link = connect();
  if (!name) return;
  link.close();
  link.send();
}
const view = html\`<p>&nbsp;</b>\`;
const node = { class: 1 };
const serve = () => https.createServer({ key: "./server.key", cert: "./server.pem" });
class Box {
  #size = 1;
  get size() { return this.#size; }
  set size(size) { this.#size = size; }
}`;

// Each form keeps the code on the same lines and columns, so that even the messages must be equal.
const forms = (lang) => ({
  [`plain.${lang}`]: `\n\n${IMPORTS}\n\n${CODE}\n`,
  [`first-${lang}.vue`]: `<template><p :title="a.class">é😀 {{ a < b }}</p></template>\n<script setup lang="${lang}">\n${IMPORTS}\n\n${CODE}\n</script>`,
  [`two-${lang}.vue`]: `<!-- <script> -->\n<script lang="${lang}">\n${IMPORTS}\n</script><template><p/></template><script setup lang="${lang}">\n${CODE}\n</script>`,
  [`first-${lang}.svelte`]: `<p title={a.class}>é😀 {a < b}</p>\n<script lang="${lang}">\n${IMPORTS}\n\n${CODE}\n</script>`,
  [`two-${lang}.svelte`]: `<!-- <script> -->\n<script module lang="${lang}">\n${IMPORTS}\n</script><script lang="${lang}">\n${CODE}\n</script>{({ class: 1 })}`,
});
const asOnWindows = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, text]) => [`crlf-${name}`, `\uFEFF${text.replaceAll("\n", "\r\n")}`]),
  );

const files = { ...forms("ts"), ...asOnWindows(forms("js")), "runes.svelte.ts": forms("ts")["plain.ts"] };
const names = Object.keys(files).filter((name) => !name.endsWith(".js"));
const places = ({ messages }) =>
  messages.map(({ ruleId, message, line, column, endLine, endColumn }) => ({
    ruleId,
    message,
    line,
    column,
    endLine,
    endColumn,
  }));

it("gives one script the same reports as .ts, .vue and .svelte, through the command and through ESLint", async () => {
  const folder = projectOf(files);
  const command = await throughCommand(folder, names);
  const expected = places(command["plain.ts"]);
  expect(brief(command["plain.ts"])).toEqual([
    "8 no-unclosed-resource",
    "11 no-use-after-close",
    "13 no-unknown-entity",
    "13 valid-jsx-string",
    "14 quote-keyword-fields",
    "15 valid-key-format",
    "15 valid-key-format",
    "18 no-redundant-accessor",
  ]);
  expect(expected[0].message).toContain("line 9");

  const vue = await throughESLint(
    folder,
    "Vue",
    names.filter((name) => !name.includes(".svelte")),
  );
  const svelte = await throughESLint(
    folder,
    "Svelte",
    names.filter((name) => name.includes(".svelte")),
  );
  for (const results of [command, { ...vue, ...svelte }]) {
    const found = Object.fromEntries(names.map((name) => [name, places(results[name])]));
    expect(found).toEqual(Object.fromEntries(names.map((name) => [name, expected])));
  }
});

it.each([
  ["Vue", "crlf-two-js.vue"],
  ["Svelte", "crlf-two-js.svelte"],
])("reports at true lines in %s with no types", async (framework, name) => {
  const results = await throughESLint(projectOf(files), framework, [name], { typed: false });
  expect(brief(results[name])).toEqual(expect.arrayContaining(["13 valid-jsx-string", "15 valid-key-format"]));
});

const LEAK_FROM = (source) => `import { open } from "${source}";\nexport function greet() {\n  open().send();\n}`;
const OPENER = 'import { connect } from "link";\nexport const open = () => connect();';

it("types what a file imports from a component, by any path", async () => {
  const users = {
    "a.ts": LEAK_FROM("./parts/Opener.vue"),
    "b.js": LEAK_FROM("@/parts/Opener.svelte"),
    "c.ts": LEAK_FROM("./parts/runes.svelte"),
    "d.vue": `<script lang="ts">${LEAK_FROM("@/parts/Opener.vue")}</script>`,
  };
  const folder = projectOf({
    ...users,
    "parts/Opener.vue": `<template><p /></template>\n<script lang="ts">${OPENER}</script>`,
    "parts/Opener.svelte": `<script module>${OPENER}</script>\n<p></p>`,
    "parts/Opener.svelte.ts": "export const open = () => ({ send() {} });",
    "parts/runes.svelte.ts": OPENER,
  });
  const results = [
    ...Object.values(await throughCommand(folder, Object.keys(users))),
    (await throughESLint(folder, "Vue", ["d.vue"]))["d.vue"],
  ];
  expect(results.map(brief)).toEqual(Array(5).fill(["3 no-unclosed-resource"]));
});

it("follows edits in an editor, to the component and to what it imports", async () => {
  const user = `<script lang="ts">${LEAK_FROM("./Opener.vue")}</script>`;
  const folder = projectOf({ "User.vue": user, "Opener.vue": `<script lang="ts">${OPENER}</script>` });
  const eslint = await eslintFor(folder, "Vue");
  const lint = async (text) => brief((await eslint.lintText(text, { filePath: folder.path("User.vue") }))[0]);
  expect(await lint(user)).toEqual(["3 no-unclosed-resource"]);
  expect(await lint(`\n${user}`)).toEqual(["4 no-unclosed-resource"]);
  folder.write({ "Opener.vue": '<script lang="ts">export const open = () => ({ send() {} });</script>' });
  expect(await lint(`\n${user}`)).toEqual([]);
});

it("knows the type of a rune, with no import of Svelte", async () => {
  const script =
    'import type { connect } from "link";\nconst open = $state<typeof connect>(null!);\nexport function greet() {\n  open().send();\n}';
  const folder = projectOf({ "A.svelte": `<script lang="ts">${script}</script>` }, ["svelte"]);
  expect(brief((await throughCommand(folder, ["A.svelte"]))["A.svelte"])).toEqual(["4 no-unclosed-resource"]);
});
