// Components that start a few duties and end some of them. Duty number n calls `hit(n)` whenever it is still alive.
import fc from "fast-check";

/** How each duty starts and ends. `held` is where its owner keeps the function or token. */
const DUTIES = {
  listener: (n, held, keep) => [
    `${keep}() => hit(${n});\nwindow.addEventListener("e${n}", ${held});`,
    `window.removeEventListener("e${n}", ${held});`,
  ],
  capturing: (n, held, keep) => [
    `${keep}() => hit(${n});\ndocument.addEventListener("e${n}", ${held}, true);`,
    `document.removeEventListener("e${n}", ${held}, { capture: true });`,
  ],
  emitter: (n, held, keep) => [`${keep}() => hit(${n});\nbus.on("e${n}", ${held});`, `bus.off("e${n}", ${held});`],
  signal: (n, held, keep) => [
    `${keep}new AbortController();\nwindow.addEventListener("e${n}", () => hit(${n}), { signal: ${held}.signal });`,
    `${held}.abort();`,
  ],
  interval: (n, held, keep) => [`${keep}setInterval(() => hit(${n}), 1000);`, `clearInterval(${held});`],
  timeout: (n, held, keep) => [`${keep}setTimeout(() => hit(${n}), 1000);`, `clearTimeout(${held});`],
  frame: (n, held, keep) => [`${keep}requestAnimationFrame(() => hit(${n}));`, `cancelAnimationFrame(${held});`],
  subscription: (n, held, keep) => [`${keep}store.subscribe(() => hit(${n}));`, `${held}();`],
  observer: (n, held, keep) => [
    `${keep}new MutationObserver(() => hit(${n}));\n${held}.observe(document.body, { attributes: true });`,
    `${held}.disconnect();`,
  ],
  inlineListener: (n) => [`window.addEventListener("e${n}", () => hit(${n}));`, ""],
  freshRemoval: (n) => [
    `window.addEventListener("e${n}", () => hit(${n}));`,
    `window.removeEventListener("e${n}", () => hit(${n}));`,
  ],
  droppedInterval: (n) => [`setInterval(() => hit(${n}), 1000);`, ""],
  droppedSubscription: (n) => [`store.subscribe(() => hit(${n}));`, ""],
};

const IMPORTS = 'import { bus, hit, store } from "./world.js";';
const block = (code, wrap) => (code ? wrap(code) : "");

/** `keeps` says where an owner holds things: in constants of its set-up, in variables beside it, or in fields. */
export const OWNERS = {
  reactEffect: {
    keeps: "const",
    write: (start, end) => `import { useEffect } from "react";\n${IMPORTS}
export default function View({ round }) {\nuseEffect(() => {\n${start}\n${block(end, (code) => `return () => {\n${code}\n};`)}\n}, [round]);\nreturn null;\n}`,
  },
  reactMountEffect: {
    keeps: "const",
    write: (start, end) => `import { useLayoutEffect } from "react";\n${IMPORTS}
export default function View() {\nuseLayoutEffect(() => {\nif (typeof window === "undefined") return;\n${start}\n${block(end, (code) => `return () => {\n${code}\n};`)}\n}, []);\nreturn null;\n}`,
  },
  reactClass: {
    keeps: "field",
    write: (start, end) => `import { Component } from "react";\n${IMPORTS}
export default class View extends Component {\ncomponentDidMount() {\n${start}\n}\n${block(end, (code) => `componentWillUnmount() {\n${code}\n}`)}\nrender() { return null; }\n}`,
  },
  vueSetup: {
    extension: "vue",
    keeps: "let",
    write: (
      start,
      end,
      variables,
    ) => `<template><p /></template>\n<script setup>\nimport { onMounted${end && ", onUnmounted"} } from "vue";\n${IMPORTS}
${variables}\nonMounted(() => {\n${start}\n});\n${block(end, (code) => `onUnmounted(() => {\n${code}\n});`)}\n</script>`,
  },
  vueWatcher: {
    extension: "vue",
    keeps: "const",
    write: (start, end) => `<script setup>\nimport { watchEffect } from "vue";\n${IMPORTS}
watchEffect((${end && "onCleanup"}) => {\n${start}\n${block(end, (code) => `onCleanup(() => {\n${code}\n});`)}\n});\n</script>\n<template><p /></template>`,
  },
  vueOptions: {
    extension: "vue",
    keeps: "field",
    write: (start, end) => `<script>\n${IMPORTS}
export default {\nmounted() {\n${start}\n},\n${block(end, (code) => `beforeUnmount() { this.leave(); },\nmethods: { leave() {\n${code}\n} },`)}\nrender: () => null,\n};\n</script>`,
  },
  svelteMount: {
    extension: "svelte",
    keeps: "const",
    write: (start, end) => `<script>\nimport { onMount } from "svelte";\n${IMPORTS}
onMount(() => {\n${start}\n${block(end, (code) => `return () => {\n${code}\n};`)}\n});\n</script>\n<p></p>`,
  },
  svelteScript: {
    extension: "svelte",
    keeps: "const",
    write: (start, end) => `<script>\n${end && 'import { onDestroy } from "svelte";'}\n${IMPORTS}
${start}\n${block(end, (code) => `onDestroy(() => {\n${code}\n});`)}\n</script>\n<p></p>`,
  },
  svelteInBrowser: {
    extension: "svelte",
    keeps: "const",
    write: (start, end) => `<script>\n${end && 'import { onDestroy } from "svelte";'}\n${IMPORTS}
if (typeof window !== "undefined") {\n${start}\n${block(end, (code) => `onDestroy(() => {\n${code}\n});`)}\n}\n</script>\n<p></p>`,
  },
  element: {
    keeps: "field",
    write: (start, end) => `${IMPORTS}
export default class View extends HTMLElement {\nconnectedCallback() {\n${start}\n}\n${block(end, (code) => `disconnectedCallback() {\n${code}\n}`)}\n}`,
  },
  objectClass: {
    keeps: "field",
    write: (start, end) =>
      `${IMPORTS}\nexport default class Thing {\nconstructor() {\n${start}\n}\ndispose() {\n${end}\n}\n}`,
  },
  objectFactory: {
    keeps: "const",
    write: (start, end) =>
      `${IMPORTS}\nexport default function makeThing() {\n${start}\nreturn {\ndispose() {\n${end}\n},\n};\n}`,
  },
};

const duty = fc.record({ kind: fc.constantFrom(...Object.keys(DUTIES)), isEnded: fc.boolean() });

export const componentsOf = (owner) =>
  fc.array(duty, { minLength: 1, maxLength: 3 }).map((duties) => {
    const { keeps, write, extension = "js" } = OWNERS[owner];
    const parts = duties.map(({ kind, isEnded }, n) => {
      const held = keeps === "field" ? `this.held${n}` : `held${n}`;
      const [start, end] = DUTIES[kind](n, held, `${keeps === "const" ? "const " : ""}${held} = `);
      const marked = (code) => code && code.replaceAll(/$/gm, ` // duty ${n}`);
      return { start: marked(start), end: isEnded ? marked(end) : "" };
    });
    const joined = (key) =>
      parts
        .map((part) => part[key])
        .filter(Boolean)
        .join("\n");
    const variables = `let ${duties.map((_, n) => `held${n}`).join(", ")};`;
    return { owner, extension, count: duties.length, code: write(joined("start"), joined("end"), variables) };
  });
