import { expect, it } from "vitest";
import { projectOf, reports } from "../../../cli/command.ts";
import { testResources } from "../samples.ts";
import { testLifetimes } from "./samples.ts";
import { testGrades } from "./samples.ts";

testGrades(
  "slips of the pen",
  {
    "a test that is the wrong way round":
      "export class A { id = 0; stop() { if (!this.id) { «invertedGuard:clearInterval(this.id)»; } } }",
    "an early return that is":
      "export function stop(id: number) { if (id) return; «invertedGuard:clearInterval(id)»; }",
    "a needless clearing before a start":
      "let id = 0; export function go() { if (id) return; clearTimeout(id); id = window.setTimeout(work); }",
    "a test that is right": "export class A { id = 0; stop() { if (this.id) clearInterval(this.id); } }",
    "an unmount method that is misspelt":
      'export class A extends Component { «misnamedMethod:componentWillUmount»() { bus.off("a", work); } }',
    "one that the class calls itself": `export class A extends Component {
      componentDidUnmount() { bus.off("a", work); } render() { return <p onClick={() => this.componentDidUnmount()} />; } }`,
    "an interval that is cleared nowhere, beside two that are": `let a: number, b: number, c: number;
      export function start() { a = «suspect:window.setInterval(work)»; b = «suspect:window.setInterval(work)»; c = «unpaired:window.setInterval(work)»; }
      export function end() { clearInterval(a); clearInterval(b); }`,
    "a deadline that leaves its socket": `export const dial = () => new Promise((resolve, reject) => { const line = new WebSocket("");
      const timer = «suspect:setTimeout»(() => reject(new Error()), 5000); line.onopen = () => { clearTimeout(timer); resolve(line); }; });`,
    "one that closes it": `export const dial = () => new Promise((resolve, reject) => { const line = new WebSocket("");
      const timer = setTimeout(() => { line.close(); reject(new Error()); }, 5000); line.onopen = () => { clearTimeout(timer); resolve(line); }; });`,
    "an address that its file never revokes": `export function A() { const [url, setUrl] = useState("");
      return <img src={url} onClick={() => setUrl(«suspect:URL.createObjectURL(new Blob())»)} />; }`,
  },
  { imports: 'import { Component, useState } from "react";\n' },
);

testResources("a descriptor of a file system that we do not know", {
  "is closed on success only": `declare const disk: { open(): Promise<number>; close(fd: number): Promise<void> };
    export async function run() { const fd = await «openOnThrow:disk.open()»; await later(); await disk.close(fd); }`,
});

it("takes a brief timeout that only sets state for a suspect in an application", async () => {
  const view = (work) => `<script>export default { mounted() {}, methods: { show() {
    clearTimeout(this.timer); this.timer = setTimeout(() => { ${work}; }, 5000); } } };</script><template><p @click="show" /></template>`;
  const project = projectOf({
    "package.json": { scripts: { dev: "vite" } },
    "Flag.vue": view("this.shown = false"),
    "Save.vue": view("this.$emit('save')"),
  });
  expect(await reports(project, "--preset", "audit")).toEqual([
    "Flag.vue:2 no-suspected-leak",
    "Save.vue:2 no-leaked-timer",
  ]);
});

testLifetimes("a subscription that serves a promise", {
  "is over when it has heard of its source's end": `declare const link: { onClose(listener: () => void): () => void };
    export const ask = () => new Promise<void>((resolve, reject) => {
      const stop = link.onClose(() => reject(new Error()));
      later().then(() => { stop(); resolve(); }, (error) => { stop(); reject(error); });
    });`,
});
