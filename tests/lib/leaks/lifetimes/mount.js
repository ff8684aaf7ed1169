// Mounts and unmounts each component of a folder with its real framework, and prints the duties that are still alive.
// It runs in a process of its own, since it replaces globals and needs the browser builds of the frameworks.
import { JSDOM } from "jsdom";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";

const { window } = new JSDOM("<main></main>");
const BROWSER = "document navigator Node Text Comment Element HTMLElement SVGElement MutationObserver AbortController";
Object.defineProperty(globalThis, "window", { value: window });
for (const name of BROWSER.split(" ")) Object.defineProperty(globalThis, name, { value: window[name] });

const [react, { flushSync }, { createRoot }, vue, sfc, svelte, svelteCompiler] = await Promise.all(
  ["react", "react-dom", "react-dom/client", "vue", "vue/compiler-sfc", "svelte", "svelte/compiler"].map(
    (name) => import(name),
  ),
);

// The frameworks have taken the real timers by now. Those that components start are only recorded.
const timers = new Map();
let lastTimer = 0;
const start = (callback) => (timers.set(++lastTimer, callback), lastTimer);
const cancel = (id) => timers.delete(id);
Object.assign(globalThis, { setTimeout: start, setInterval: start, requestAnimationFrame: start });
Object.assign(globalThis, { clearTimeout: cancel, clearInterval: cancel, cancelAnimationFrame: cancel });

const COMPILERS = {
  ".js": (text) => text,
  ".vue": (text, id) => sfc.compileScript(sfc.parse(text).descriptor, { id, inlineTemplate: true }).content,
  ".svelte": (text) => svelteCompiler.compile(text, {}).js.code,
};

const target = window.document.querySelector("main");
const LIVES = {
  react(View) {
    const root = createRoot(target);
    try {
      for (const round of [1, 2]) flushSync(() => root.render(react.createElement(View, { round })));
    } finally {
      root.unmount();
    }
  },
  vue(View) {
    const app = vue.createApp(View);
    app.mount(target);
    app.unmount();
  },
  async svelte(View) {
    const view = svelte.mount(View, { target });
    svelte.flushSync();
    await svelte.unmount(view);
  },
  element(View, id) {
    window.customElements.define(`view-${id}`, View);
    target.appendChild(new View()).remove();
  },
  object: (make) => Reflect.construct(make, []).dispose(),
};

const [folder, ...names] = process.argv.slice(2);
const world = await import(pathToFileURL(path.join(folder, "world.js")));
const alive = {};
for (const [id, name] of names.entries()) {
  // Each has its own `hit`, so that what an earlier one left is not counted again.
  const compiled = COMPILERS[path.extname(name)](fs.readFileSync(path.join(folder, name), "utf8"), String(id));
  const module = path.join(folder, `${name}.mjs`);
  fs.writeFileSync(module, compiled.replaceAll(/\bhit\((\d)\)/g, `hit($1, ${id})`));
  await LIVES[/^[a-z]+/.exec(name)[0]]((await import(pathToFileURL(module))).default, id);

  world.hits.length = 0;
  for (const event of ["e0", "e1", "e2"]) {
    window.document.body.dispatchEvent(new window.Event(event, { bubbles: true }));
    world.bus.emit(event);
  }
  for (const callback of [...timers.values(), ...world.subscribers]) callback();
  window.document.body.id = `round${id}`;
  await new Promise(setImmediate);
  alive[name] = [...new Set(world.hits.filter(([, by]) => by === id).map(([duty]) => duty))].sort();
}
process.stdout.write(JSON.stringify(alive), () => process.exit());
