import { describe, expect, it } from "vitest";
import { LEAK, projectOf, projectWith, reports } from "../../../cli/command.ts";

const audit = (folder, ...files) => reports(folder, "--preset", "audit", ...files);
const LISTEN = 'window.addEventListener("resize", () => {});';
const ERROR = "no-leaked-listener";
const SUSPECT = "no-suspected-leak";

/** Each case is the files that use an owner, and the rule that then reports its leak. */
function testUsers(title, [name, code], cases) {
  describe(title, () => {
    it.each(Object.entries(cases))("%s", async (_, [files, rule]) => {
      const folder = projectOf({ "package.json": { private: true }, [name]: code, ...files });
      const whole = await audit(folder);
      expect(whole).toEqual([`${name}:1 ${rule}`]);
      expect(await audit(folder, name)).toEqual(whole);
    });
  });
}

const using = (code) => ({ "main.js": `import { Ruler } from "./ruler.js";\n${code}` });

testUsers("a class", ["ruler.js", `export class Ruler { constructor() { ${LISTEN} } dispose() {} }`], {
  "with no user in sight": [{}, ERROR],
  "made once, by a module": [using("export const ruler = new Ruler();"), SUSPECT],
  "made for each event": [using('addEventListener("click", () => new Ruler());'), ERROR],
  "made in a loop": [using("for (const name of names) new Ruler(name);"), ERROR],
  "ended while the page goes on": [
    using('const ruler = new Ruler(); addEventListener("click", () => ruler.dispose());'),
    ERROR,
  ],
  "ended only with the page": [
    using('const ruler = new Ruler(); addEventListener("unload", () => ruler.dispose());'),
    SUSPECT,
  ],
  "made and ended by an object that is started once": [
    using(`class App { start() { this.ruler = new Ruler(); } stop() { this.ruler.dispose(); } }
      const app = new App(); app.start(); addEventListener("unload", () => app.stop());`),
    SUSPECT,
  ],
  "made by an object that is started again and again": [
    using(`class App { start() { this.ruler = new Ruler(); } }
      const app = new App(); addEventListener("click", () => app.start());`),
    ERROR,
  ],
});

const rendering = (markup) => ({
  "main.jsx": `import { Ruler } from "./ruler.jsx";
    function App({ isOpen, rows }) { return ${markup}; }
    createRoot(document.body).render(<App />);`,
});

testUsers(
  "a React component",
  [
    "ruler.jsx",
    `import { useEffect } from "react"; export function Ruler() { useEffect(() => { ${LISTEN} }, []); return null; }`,
  ],
  {
    "always rendered by the root": [rendering("<main><Ruler /></main>"), SUSPECT],
    "rendered on a condition": [rendering("<main>{isOpen ? <Ruler /> : null}</main>"), ERROR],
    "rendered in a list": [rendering("<main>{rows.map(() => <Ruler />)}</main>"), ERROR],
    "rendered by a route": [rendering('<Route path="/a" element={<Ruler />} />'), ERROR],
  },
);

const vueRoot = (markup) => ({
  "App.vue": `<script setup>import Ruler from "./Ruler.vue";</script><template>${markup}</template>`,
  "main.js": 'import App from "./App.vue"; createApp(App).mount("#app");',
});

testUsers(
  "a Vue component",
  ["Ruler.vue", `<script setup>import { onMounted } from "vue"; onMounted(() => { ${LISTEN} });</script>`],
  {
    "always rendered by the root": [vueRoot("<main><Ruler /></main>"), SUSPECT],
    "inside a `v-if`": [vueRoot('<main v-if="isOpen"><Ruler /></main>'), ERROR],
    "on a flag that is only switched on": [vueRoot('<Ruler v-if="got" /><p @click="got = true" />'), SUSPECT],
    "on a flag that is switched off too": [
      vueRoot('<Ruler v-if="got" /><p @click="got = true" @keyup="got = false" />'),
      ERROR,
    ],
  },
);

const svelteRoot = (markup) => ({
  "App.svelte": `<script>import Ruler from "./Ruler.svelte";</script>${markup}`,
  "main.js": 'import App from "./App.svelte"; mount(App, { target: document.body });',
});

testUsers(
  "a Svelte component",
  ["Ruler.svelte", `<script>import { onMount } from "svelte"; onMount(() => { ${LISTEN} });</script>`],
  {
    "always rendered by the root": [svelteRoot("<Ruler />"), SUSPECT],
    "inside an `#if`": [svelteRoot("{#if isOpen}<Ruler />{/if}"), ERROR],
  },
);

const angularRoot = (markup) => ({
  "app.ts": `import { Component } from "@angular/core";
    @Component({ selector: "app-root", templateUrl: "./app.html" }) export class App {}
    bootstrapApplication(App);`,
  "app.html": markup,
});

testUsers(
  "an Angular component",
  [
    "ruler.ts",
    `import { Component } from "@angular/core"; @Component({ selector: "app-ruler", template: "" }) export class Ruler { ngOnInit() { ${LISTEN} } }`,
  ],
  {
    "always rendered by the root": [angularRoot("<app-ruler />"), SUSPECT],
    "inside an `@if`": [angularRoot("@if (isOpen) { <app-ruler /> }"), ERROR],
  },
);

const providedBy = (decorator) => ({
  "app.ts": `import { Ruler } from "./ruler"; @${decorator}({ providers: [Ruler] }) export class App {}`,
});

testUsers(
  "an Angular service",
  ["ruler.ts", `@Injectable() export class Ruler { constructor() { ${LISTEN} } ngOnDestroy() {} }`],
  {
    "provided by a module": [providedBy("NgModule"), SUSPECT],
    "provided by a component": [providedBy("Component"), ERROR],
  },
);

testUsers(
  "a Lit element",
  [
    "ruler.js",
    `export class Ruler extends LitElement { connectedCallback() { ${LISTEN} } } customElements.define("my-ruler", Ruler);`,
  ],
  {
    "in the page": [{ "index.html": "<!doctype html><body><my-ruler></my-ruler></body>" }, SUSPECT],
    "in a template, on a condition": [
      { "main.js": "export const view = (isOpen) => (isOpen ? html`<my-ruler></my-ruler>` : null);" },
      ERROR,
    ],
  },
);

describe("what a leak costs", () => {
  const DEADLINE =
    "export const ask = (job) => new Promise((resolve, reject) => { setTimeout(reject, 9000); job.then(resolve); });";

  it.each([
    ["a library", { main: "ask.js" }, "no-leaked-timer"],
    ["an application", { private: true, scripts: { start: "node ." } }, SUSPECT],
  ])("a deadline that nothing clears, in %s", async (_, manifest, rule) => {
    expect(await audit(projectOf({ "package.json": manifest, "ask.js": DEADLINE }))).toEqual([`ask.js:1 ${rule}`]);
  });

  it.each([
    [
      "a debounce that a teardown forgets",
      "a.js",
      "export class A { #id; poke() { clearTimeout(this.#id); this.#id = setTimeout(save, 2000); } dispose() { this.other.dispose(); } }",
      "no-leaked-timer",
    ],
    [
      "a library's object that only has a `disconnect`",
      "a.ts",
      'import { Feed } from "feed"; export class A { #feed = new Feed(); read() { this.#feed.read(); } dispose() {} }',
      "no-unclosed-field",
    ],
    [
      "a folder that a failure leaves",
      "a.js",
      'import { mkdtemp, rm } from "node:fs/promises"; export async function run(load) { const folder = await mkdtemp("a"); JSON.parse(await load()); await rm(folder); }',
      "no-unclosed-resource",
    ],
    [
      "a folder that a test leaves",
      "a.test.ts",
      'import { mkdtempSync, writeFileSync } from "node:fs"; it("writes", () => { const folder = mkdtempSync("a"); writeFileSync(`${folder}/b`, ""); });',
      "no-unclosed-resource",
    ],
    [
      "a deadline that a refusal leaves",
      "a.js",
      "export async function ask(url, stop) { const id = setTimeout(stop, 5000); if (!url) { return null; } try { return await fetch(url); } finally { clearTimeout(id); } }",
      "no-unclosed-resource",
    ],
    [
      "a listener that a watcher adds and removes",
      "A.vue",
      '<script>export default { watch: { open(is) { if (is) document.addEventListener("keyup", this.key); else document.removeEventListener("keyup", this.key); } }, methods: { key() {} } };</script>',
      "no-leaked-listener",
    ],
    [
      "a font that a component puts in the head",
      "A.vue",
      '<script>export default { mounted() { const link = document.createElement("link"); document.head.appendChild(link); } };</script>',
      "no-unclosed-resource",
    ],
    [
      "a listener that an effect leaves on an element",
      "a.tsx",
      'import { useEffect } from "react"; export function useGuard(area: HTMLElement) { useEffect(() => { area.addEventListener("contextmenu", () => {}); }, [area]); }',
      "no-leaked-listener",
    ],
    [
      "a poll that only finds out for itself that its promise is settled",
      "a.js",
      "export const pick = (popup) => new Promise((done) => { const id = setInterval(() => { if (popup.closed) { clearInterval(id); done(); } }, 500); popup.ask(() => { done(1); }); });",
      "no-leaked-timer",
    ],
  ])("%s is an error in a library, and a suspect in an application", async (_, name, code, rule) => {
    const typings = "export class Feed { read(): void; disconnect(): void }";
    const files = { "tsconfig.json": {}, "node_modules/feed/index.d.ts": typings, [name]: code };
    expect(await audit(projectOf({ ...files, "package.json": { main: name } }))).toEqual([`${name}:1 ${rule}`]);
    expect(await audit(projectOf({ ...files, "package.json": { scripts: { start: "node ." } } }))).toEqual([
      `${name}:1 ${SUSPECT}`,
    ]);
  });

  it("in an application, a routine failure is a suspect, and one that input causes an error", async () => {
    const parsing = LEAK.replace("await file.stat()", "JSON.parse(await file.readFile())");
    const folder = projectWith({ "package.json": { scripts: { start: "node ." } }, "a.js": LEAK, "b.js": parsing });
    expect(await audit(folder)).toEqual([`a.js:3 ${SUSPECT}`, "b.js:3 no-unclosed-resource"]);
  });

  it("in an application, a deadline that outlives work which goes on is an error", async () => {
    const code =
      "export async function ask(url, stop, isStream) { const id = setTimeout(stop, 5000); if (isStream) { return stream(url, () => {}); } clearTimeout(id); }";
    const folder = projectOf({ "package.json": { scripts: { start: "node ." } }, "a.js": code });
    expect(await audit(folder)).toEqual(["a.js:1 no-unclosed-resource"]);
  });

  it.each([
    [
      "one that an effect leaves on an element that scrolls",
      'import { useEffect } from "react"; export function useTop(area: HTMLElement) { useEffect(() => { area.addEventListener("scroll", () => {}); }, [area]); }',
    ],
    [
      "one that an outcome of a promise leaves on the document",
      'export const ask = (box: any) => new Promise((done) => { const away = () => { document.removeEventListener("click", away); done(0); }; document.addEventListener("click", away); box.pick(() => { done(1); }); });',
    ],
  ])("in an application, a listener is an error if it is %s", async (_, code) => {
    const folder = projectOf({ "tsconfig.json": {}, "package.json": { scripts: { start: "node ." } }, "a.tsx": code });
    expect(await audit(folder)).toEqual(["a.tsx:1 no-leaked-listener"]);
  });

  it.each([
    [2, "no-unclosed-resource"],
    [3, SUSPECT],
  ])("the folders that all %i tests of a file leave", async (count, rule) => {
    const test = 'it("writes", () => { const folder = mkdtempSync("a"); writeFileSync(`${folder}/b`, ""); });\n';
    const code = `import { mkdtempSync, writeFileSync } from "node:fs";\n${test.repeat(count)}`;
    const found = await audit(projectOf({ "package.json": { main: "a.js" }, "a.test.js": code }));
    expect(found.map((each) => each.split(" ")[1])).toEqual(Array(count).fill(rule));
  });

  it.each([
    ["a command", { bin: "cli.js" }, "commands/size.js", SUSPECT],
    ["a command that goes on running", { bin: "cli.js" }, "commands/serve.js", "no-unclosed-resource"],
    ["the command of a chat bot", {}, "commands/size.js", "no-unclosed-resource"],
  ])("a file that %s never closes", async (_, manifest, name, rule) => {
    const code = 'import { openSync } from "node:fs"; export function touch(path) { const fd = openSync(path, "w"); }';
    expect(await audit(projectWith({ "package.json": manifest, [name]: code }))).toEqual([`${name}:1 ${rule}`]);
  });

  it("a file that a failure leaves open is only a suspect in a build script", async () => {
    const folder = projectWith({
      "package.json": {},
      "scripts/size.js": LEAK,
      "size.js": LEAK,
      "vite.config.js": LEAK,
    });
    expect((await audit(folder)).sort()).toEqual([
      `scripts/size.js:3 ${SUSPECT}`,
      "size.js:3 no-unclosed-resource",
      `vite.config.js:3 ${SUSPECT}`,
    ]);
  });
});
