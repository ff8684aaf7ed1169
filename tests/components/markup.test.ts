import { describe, expect, it } from "vitest";
import { ts } from "../../lib/types/compiler.ts";
import {
  belongsToInstance,
  isComponentScript,
  isMemberInMarkup,
  isNamedInMarkup,
} from "../../lib/types/components/markup.ts";
import { componentOf, parseSourceFile } from "../../lib/types/components/source-file.ts";

const parse = (framework, text) => parseSourceFile(`A.${framework}`, text, ts.ScriptTarget.Latest, true);
const statementsOf = (file) => file.statements.map((statement) => statement.getText(file));

describe("scripts", () => {
  it.each([
    ["vue", "<!-- <script>no()</script> --><script>yes()</script>"],
    ["vue", '<template><template v-if="a > b"><script>no()</script></template><br></template><script>yes()</script>'],
    ["vue", '<template>{{ "</template>" }}<a b="</template>"/></template><script>yes()</script>'],
    ["vue", "<template><pre v-pre>{{ </pre></template><script>yes()</script><style>a{b{}}</style>"],
    ["vue", "<docs><script>no()</script> <b></docs><i18n>{{</i18n><script>yes()</script >"],
    ["vue", '<template lang="pug">\np(a="<b>")</template><script setup generic="T extends A<B>">yes()</script>'],
    ["vue", '<script src="./a.js" /><script lang="coffee">no()</script><script setup>yes()</script>'],
    [
      "svelte",
      "<svelte:head><script>no()</script></svelte:head>{#if a}<script>no()</script>{/if}<script>yes()</script>",
    ],
    ["svelte", "{@html `<script>${{ a: `}` }}</script>`}{'<script>'}<script>yes()</script>"],
    [
      "svelte",
      '<a b={c > d} e="{f ? "}" : \'>\'}" {...g} // it\'s >\n/>{a.replace(/[{\'/]/g, "")}<script>yes()</script>',
    ],
    ["svelte", "<ul>{#each a as b}<li>it's {b / 2} < {/* } */ b / 3}{/each}</ul><p>a<p>b</p><script>yes()</script>"],
    ["svelte", '<script lang="ts" generics="T extends { a: 1 }">yes()</script><style>a { b: "<c>" }</style>'],
  ])("are found in %s: %s", (framework, text) => {
    const file = parse(framework, text);
    expect(statementsOf(file)).toEqual(["yes()"]);
    expect(file.statements[0].getStart(file)).toBe(text.indexOf("yes()"));
    expect(componentOf(file).fault).toBeUndefined();
  });

  it.each(["a = 1</script><script setup>b = 2", "a = 1\n</script>\n<script setup>\n// Swap.\n[b] = [2]"])(
    "do not run into each other: %j",
    (middle) => {
      const file = parse("vue", `<script>${middle}</script>`);
      expect(file.statements).toHaveLength(2);
      expect(file.parseDiagnostics).toEqual([]);
    },
  );

  it.each([
    ["vue", "<script>a;</script><script setup>b;</script>"],
    ["svelte", "<script module>a;</script><script>b;</script>"],
    ["svelte", '<script context="module">a;</script><script>b;</script>'],
  ])("run once or for each instance, in %s: %s", (framework, text) => {
    const file = parse(framework, text);
    expect(isComponentScript(file)).toBe(framework);
    expect(file.statements.filter(ts.isExpressionStatement).map(belongsToInstance)).toEqual([false, true]);
  });
});

describe("the markup", () => {
  const names = (framework, markup) =>
    isNamedInMarkup(parse(framework, framework === "vue" ? `<template>${markup}</template>` : markup), "myLink");

  it.each([
    ...[
      "{{ myLink.a }}",
      "{{ `${[...myLink]}` }}",
      '<a @click="myLink"/>',
      '<a v-for="b of myLink"/>',
      "<a :my-link/>",
      "<a :[myLink]=b />",
      '<a ref="myLink"/>',
      "<my-link/>",
      "</template><style>a { b: v-bind('myLink.c') }</style><template>",
    ].map((markup) => ["vue", markup]),
    ...[
      "{myLink}",
      "{$myLink}",
      "<A {myLink}/>",
      '<a b="c {myLink}"/>',
      "<a use:myLink/>",
      "<a in:myLink|local/>",
      "<A bind:myLink/>",
      "{#await myLink}{/await}",
      "<myLink.A/>",
    ].map((markup) => ["svelte", markup]),
  ])("names a variable in %s: %s", (framework, markup) => expect(names(framework, markup)).toBe(true));

  it.each([
    ...[
      "myLink {myLink}",
      '<a class="myLink" :myLink="b"/>',
      "{{ a.myLink + 'myLink' }}",
      "<!-- {{ myLink }} -->",
      "<a v-pre>{{ myLink }}</a>",
    ].map((markup) => ["vue", markup]),
    ...[
      "myLink",
      '<a class="myLink" class:myLink={b} on:myLink/>',
      "{a?.myLink + `myLink`}",
      "<style>a { myLink: 1 }</style>",
    ].map((markup) => ["svelte", markup]),
  ])("names no variable in %s: %s", (framework, markup) => expect(names(framework, markup)).toBe(false));

  it("tells members from variables", () => {
    const file = parse("svelte", "{box.size}");
    expect(["size", "box"].map((name) => isMemberInMarkup(file, name))).toEqual([true, false]);
  });
});
