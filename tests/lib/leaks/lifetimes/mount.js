// Mounts each component twice with its real framework. Prints the duties that answer while it is mounted, and after.
import { JSDOM } from "jsdom";
import { finish, fromReact, kindOf, load, loadComponent, names, recordTimers } from "./stage.js";

const { window } = new JSDOM("<main></main>");
const BROWSER = "document navigator Node Text Comment Element HTMLElement SVGElement MutationObserver AbortController";
Object.defineProperty(globalThis, "window", { value: window });
for (const name of BROWSER.split(" ")) Object.defineProperty(globalThis, name, { value: window[name] });

const [react, { flushSync }, { createRoot }] = ["react", "react-dom", "react-dom/client"].map(fromReact);
const [vue, sfc, svelte, svelteCompiler] = await Promise.all(
  ["vue", "vue/compiler-sfc", "svelte", "svelte/compiler"].map((name) => import(name)),
);
const timers = recordTimers();
const world = await load("world.js");

const COMPILERS = {
  ".vue": (text, id) => sfc.compileScript(sfc.parse(text).descriptor, { id, inlineTemplate: true }).content,
  ".svelte": (text) => svelteCompiler.compile(text, {}).js.code,
};

const target = window.document.querySelector("main");
const elements = new Map();

/** Each returns the function that unmounts. */
const MOUNTS = {
  react(View) {
    const root = createRoot(target);
    for (const round of [1, 2])
      flushSync(() => root.render(react.createElement(react.StrictMode, {}, react.createElement(View, { round }))));
    return () => root.unmount();
  },
  vue(View) {
    const app = vue.createApp(View);
    app.mount(target);
    return () => app.unmount();
  },
  svelte(View) {
    const view = svelte.mount(View, { target });
    svelte.flushSync();
    return () => svelte.unmount(view);
  },
  // The same element comes back.
  element(View, id) {
    if (!elements.has(id)) {
      window.customElements.define(`view-${id}`, View);
      elements.set(id, new View());
    }
    target.append(elements.get(id));
    return () => elements.get(id).remove();
  },
  object(make) {
    const made = Reflect.construct(make, []);
    return () => made.dispose();
  },
};

/** The duties of one component that answer to every event, timer and change, each as often as it does. */
async function answersOf(id) {
  world.hits.length = 0;
  for (const event of ["e0", "e1", "e2"]) {
    window.document.body.dispatchEvent(new window.Event(event, { bubbles: true }));
    world.bus.emit(event);
  }
  for (const callback of [...timers.values(), ...world.subscribers]) callback();
  window.document.body.toggleAttribute("hidden");
  await new Promise(setImmediate);
  return world.hits.flatMap(([duty, by]) => (by === id ? duty : [])).sort();
}

const lives = {};
for (const [id, name] of names.entries()) {
  const View = await loadComponent(name, id, COMPILERS);
  await MOUNTS[kindOf(name)](View, id)();
  const unmount = MOUNTS[kindOf(name)](View, id);
  const mounted = await answersOf(id);
  await unmount();
  lives[name] = { mounted, alive: [...new Set(await answersOf(id))] };
}
finish(lives);
