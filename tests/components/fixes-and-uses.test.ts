import { compile } from "svelte/compiler";
import { expect, it } from "vitest";
import { compileScript, parse } from "vue/compiler-sfc";
import { brief, projectOf, throughCommand, throughESLint } from "./hosts.ts";

const indented = (code, by) => code.replaceAll(/^(?=.)/gm, by);
const asVue = (code, markup = "") =>
  `<template>\n  <p>${markup}</p>\n</template>\n<script setup lang="ts">\n${code}\n</script>\n`;
const asSvelte = (code, markup = "") => `<script lang="ts">\n${indented(code, "\t")}\n</script>\n\n<p>${markup}</p>\n`;
const briefs = (results) => Object.fromEntries(Object.entries(results).map(([name, result]) => [name, brief(result)]));

const LEAK = `import { openSync, fstatSync, closeSync } from 'node:fs';
function size(name: string) {
\tconst fd = openSync(name, 'r');
\tconst { size } = fstatSync(fd);
\tcloseSync(fd);
\treturn { class: size };
}`;

it("fixes a script as it fixes a .ts file, keeps its indentation, and leaves the markup", async () => {
  const files = {
    "a.ts": LEAK,
    "A.vue": asVue(LEAK, "{{ { class: 1 } }}"),
    "A.svelte": asSvelte(LEAK, "{({ class: 1 })}"),
  };
  const folder = projectOf(files);
  const vue = (await throughESLint(folder, "Vue", ["A.vue"], { fix: true, typed: false }))["A.vue"].output;
  const svelte = (await throughESLint(folder, "Svelte", ["A.svelte"], { fix: true, typed: false }))["A.svelte"].output;
  await throughCommand(folder, Object.keys(files), "--fix");

  const fixed = folder.read("a.ts");
  expect(fixed).toMatch(/\n\ttry \{\n\t\t[^]*'class'/);
  expect([vue, folder.read("A.vue")]).toEqual(Array(2).fill(asVue(fixed, "{{ { class: 1 } }}")));
  expect([svelte, folder.read("A.svelte")]).toEqual(Array(2).fill(asSvelte(fixed, "{({ class: 1 })}")));
  expect(compileScript(parse(vue).descriptor, { id: "a" }).content).toContain("finally");
  expect(compile(svelte, {}).js.code).toContain("finally");
});

it("counts what the markup uses or closes as handed on", async () => {
  const held = 'import { connect } from "link";\nconst link = connect();\nlink.send();';
  const closed = `${held}\nfunction stop() { link.close(); }`;
  const files = {
    "Passed.vue": asVue(held, '<Child :link="link" />'),
    "Closed.vue": asVue(closed, '<a @click="stop" />'),
    "Passed.svelte": asSvelte(held, "<Child {link} />"),
    "Closed.svelte": asSvelte(closed, "<b use:stop></b>"),
    "Text.vue": asVue(held, '<a class="link">link</a>'),
    "Text.svelte": asSvelte(held, '<a class="link">link</a>'),
  };
  const results = await throughCommand(projectOf(files), Object.keys(files));
  expect(briefs(results)).toEqual({
    ...Object.fromEntries(Object.keys(files).map((name) => [name, []])),
    "Text.vue": ["6 no-unclosed-resource"],
    "Text.svelte": ["3 no-unclosed-resource"],
  });
  const fixes = Object.values(results).flatMap(({ messages }) =>
    messages.flatMap((each) => [each, ...(each.suggestions ?? [])]),
  );
  expect(fixes.filter(({ fix }) => /using|try/.test(fix?.text))).toEqual([]);
});

it("leaves a private field that the markup reads, and asks Svelte for no syntax that it refuses", async () => {
  const box = `class Box {
  private held = 1;
  get size() { return this.held; }
  set size(size) { this.held = size; }
}`;
  const pair = "class Pair {\n  readonly b: number;\n  constructor(readonly a: number, b: number) { this.b = b; }\n}";
  const copied = "class One {\n  readonly a: number;\n  constructor(a: number) { this.a = a; }\n}";
  const files = {
    "Read.vue": asVue(box, "{{ box.held }}"),
    "Unread.vue": asVue(box),
    "Pair.vue": asVue(pair),
    "One.vue": asVue(copied),
    "One.svelte": asSvelte(copied),
  };
  const prefer = ["--rule", "constructor-fields: [error, { prefer: parameter-properties }]"];
  expect(briefs(await throughCommand(projectOf(files), Object.keys(files), ...prefer))).toEqual({
    "Read.vue": [],
    "Unread.vue": ["7 no-redundant-accessor"],
    "Pair.vue": ["7 constructor-fields"],
    "One.vue": ["7 constructor-fields"],
    "One.svelte": [],
  });
});
