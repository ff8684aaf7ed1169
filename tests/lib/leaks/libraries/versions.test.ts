// Where versions of a framework differ, the project's own decides.
import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { projectOf, watertight } from "../../../cli/command.ts";
import { applyEdits } from "../../../support/lint.ts";

const installed = (name) => path.join(import.meta.dirname, "../../../../node_modules", name);

/** The message ids of a file, and its text after the first suggestion, with `folder` installed as `library`. */
async function lintWith(library, folder, name, code, manifest = {}) {
  const project = projectOf({ [name]: code, "package.json": { private: true, ...manifest } });
  fs.mkdirSync(project.path("node_modules"));
  fs.symlinkSync(fs.realpathSync(installed(folder)), project.path(`node_modules/${library}`), "junction");
  const [{ messages }] = JSON.parse((await watertight(project, "--preset", "correctness", "-f", "json", name)).stdout);
  const fix = messages[0]?.suggestions?.[0]?.fix;
  return { ids: messages.map(({ messageId }) => messageId), suggested: fix && applyEdits(code, [fix]) };
}

const REACT_18 = "react-18/node_modules/react";
const refCallback = (last) => `import "react";
export const View = () => <p ref={(node) => {
  if (!node) return;
  window.addEventListener("resize", console.log);${last}
}} />;`;
const CLEANUP = '\n  return () => window.removeEventListener("resize", console.log);';

it("knows that only React 19 runs what a ref callback returns", async () => {
  expect((await lintWith("react", "react", "a.jsx", refCallback(CLEANUP))).ids).toEqual([]);
  expect((await lintWith("react", REACT_18, "a.jsx", refCallback(CLEANUP))).ids).toContain("resultIgnored");
});

it("suggests such a cleanup only where every supported React runs it", async () => {
  const suggestion = async (...given) =>
    (await lintWith("react", given[0], "a.jsx", refCallback(""), given[1])).suggested;
  expect(await suggestion("react")).toBe(refCallback(CLEANUP));
  expect(await suggestion(REACT_18)).toBeUndefined();
  expect(await suggestion("react", { peerDependencies: { react: "^18 || ^19" } })).toBeUndefined();
});

it("suggests a watcher's cleanup that Vue 3.4 has too", async () => {
  const code =
    'import { watch } from "vue";\nexport function useA(port) {\n  watch(port, (name) => {\n    setInterval(name, 10);\n  });\n}\n';
  expect((await lintWith("vue", "vue", "a.js", code)).suggested).toContain("onWatcherCleanup(");
  expect((await lintWith("vue", "vue-3.4", "a.js", code)).suggested).toContain("(name, _previous, onCleanup) =>");
});

it("knows how each Solid ends an effect", async () => {
  const effect = (given, last) => `import { createEffect, onCleanup } from "solid-js";
export function View() {\n  createEffect(${given}() => {\n    const poll = setInterval(console.log);\n    ${last};\n  });\n}\n`;
  const ids = async (folder, code) => (await lintWith("solid-js", folder, "a.js", code)).ids;
  expect(await ids("solid-js", effect("", "onCleanup(() => clearInterval(poll))"))).toEqual([]);
  expect(await ids("solid-js", effect("", "return () => clearInterval(poll)"))).toEqual(["resultIgnored"]);
  expect(await ids("solid-js-2", effect("Date.now, ", "onCleanup(() => clearInterval(poll))"))).toEqual(["notHeard"]);
  expect(await ids("solid-js-2", effect("Date.now, ", "return () => clearInterval(poll)"))).toEqual([]);
});

it("knows that Solid ignores what a ref callback returns", async () => {
  const code = refCallback(CLEANUP).replace('"react"', '"solid-js"');
  expect((await lintWith("solid-js", "solid-js", "a.jsx", code)).ids).toEqual(["resultIgnored"]);
});

it("knows what ends a root effect and an action of Svelte", async () => {
  const ids = async (script, markup = "") =>
    (await lintWith("svelte", "svelte", "A.svelte", `<script>${script}</script>${markup}`)).ids;
  const action = (result) =>
    `function watch() { addEventListener("resize", console.log); const destroy = () => removeEventListener("resize", console.log); return ${result}; }`;
  expect(await ids("$effect.root(() => {});")).toEqual(["outlivesOwner"]);
  expect(await ids('import { onDestroy } from "svelte"; onDestroy($effect.root(() => {}));')).toEqual([]);
  expect(await ids(action("destroy"), "<p use:watch></p>")).toEqual(["resultIgnored"]);
  expect(await ids(action("{ destroy }"), "<p use:watch></p>")).toEqual([]);
});

it("counts Vue's deactivation as an end only where something keeps components alive", async () => {
  const view = (markup) => `<script setup>import { onDeactivated } from "vue";
const poll = setInterval(console.log); onDeactivated(() => clearInterval(poll));</script><template>${markup}</template>`;
  expect((await lintWith("vue", "vue", "Card.vue", view("<p />"))).ids).toEqual(["outlivesOwner"]);
  expect((await lintWith("vue", "vue", "Card.vue", view("<KeepAlive><p /></KeepAlive>"))).ids).toEqual([]);
});
