import { mapValues, testLifetimes } from "./samples.ts";

const imports =
  'import { Component, useCallback, useEffect, useEffect as useFx, useMemo, useRef, useState } from "react";\n';
const inComponent = (samples) =>
  mapValues(samples, (code) => `export function View({ node, n }: { node: HTMLElement; n: number }) {\n${code}\n}`);
const inEffect = (samples) => inComponent(mapValues(samples, (code) => `useEffect(() => { ${code} }, [n]);`));

testLifetimes(
  "listeners in an effect",
  inEffect({
    "never removed": '«outlivesOwner:window.addEventListener("resize", work)»;',
    "with no receiver": '«outlivesOwner:addEventListener("resize", work)»;',
    "on a prop": '«outlivesOwner:node.addEventListener("scroll", work)»;',
    "on an emitter": '«outlivesOwner:bus.on("a", work)»;',
    removed: 'bus.on("a", work); return () => void bus.off("a", work);',
    "one of two removed":
      'bus.on("a", work); «outlivesOwner:bus.on("b", work)»; return () => void bus.removeListener("a", work);',
    "all removed": 'bus.on("a", () => work()); return () => void bus.removeAllListeners("a");',
    "removed in a loop":
      'const events = ["a", "b"]; for (const each of events) bus.on(each, work); return () => events.forEach((name) => bus.off(name, work));',
    "removed by a signal":
      'const stop = new AbortController(); window.addEventListener("a", () => work(), { signal: stop.signal }); return () => stop.abort();',
    "with a signal that never fires":
      'const { signal } = new AbortController(); «outlivesOwner:window.addEventListener("a", () => work(), { signal })»;',
    "removed by a helper": 'const f = () => work(); window.addEventListener("a", f); return () => work(f);',
    "once, inline": 'window.addEventListener("a", () => work(), { once: true });',
    "on what the effect made": 'const image = new Image(); image.addEventListener("load", work); image.src = "";',
    "left by an early return":
      '«leftOnReturn:window.addEventListener("a", work)»; if (flag) return; return () => window.removeEventListener("a", work);',
    "after an early return":
      'if (flag) return; window.addEventListener("a", work); return () => window.removeEventListener("a", work);',
    "for the length of a drag":
      'const up = () => document.removeEventListener("mousemove", work); const down = () => document.addEventListener("mousemove", work); node.onmousedown = down; node.onmouseup = up;',
  }),
  { imports },
);

testLifetimes(
  "timers and subscriptions in an effect",
  inEffect({
    "a dropped timeout": "«outlivesOwner:setTimeout(work, 3000)»;",
    "a deferral": "setTimeout(work, 0); requestAnimationFrame(work);",
    "a delayed focus": "setTimeout(() => node.focus(), 500);",
    "a stored timeout": "const id = «outlivesOwner:window.setTimeout(work)»;",
    "a cleared timeout": "const id = setTimeout(work, 3000); return () => clearTimeout(id);",
    "a timeout behind a flag":
      "let gone = false; setTimeout(() => { if (!gone) work(); }, 3000); return () => { gone = true; };",
    "a timeout that ends with some work":
      "const id = setTimeout(work, 3000); void later().finally(() => clearTimeout(id));",
    "a sleep": "void new Promise((done) => setTimeout(done, 3000)).then(work);",
    "a frame loop": "const draw = () => { work(); «outlivesOwner:requestAnimationFrame(draw)»; }; draw();",
    "an animation that ends": "const draw = () => { if (flag) requestAnimationFrame(draw); }; draw();",
    "timers in a list": "const ids = [1, 2].map((ms) => setTimeout(work, ms)); return () => ids.forEach(clearTimeout);",
    "a dropped subscription": "«outlivesOwner:store.subscribe(work)»;",
    "a returned subscription": "return store.subscribe(work);",
    "a subscription that is never ended": "const stop = «outlivesOwner:store.subscribe(work)»;",
    "subscriptions in a list":
      "const stops = [store.subscribe(work)]; return () => { for (const stop of stops) stop(); };",
  }),
  { imports },
);

testLifetimes(
  "a function component",
  inComponent({
    "an effect under another name": 'useFx(() => { «outlivesOwner:bus.on("a", work)»; }, []);',
    "its own element, once":
      'const ref = useRef<HTMLElement>(null); useEffect(() => { ref.current?.addEventListener("a", work); }, []);',
    "its own element, at each run":
      'const ref = useRef<HTMLElement>(null); useEffect(() => { «outlivesOwner:ref.current?.addEventListener("a", () => work(n))»; }, [n]);',
    "a listener at each render": 'useState(); «outlivesOwner:window.addEventListener("a", () => work())»;',
    "an interval in a ref":
      "const id = useRef(0); const start = () => { id.current = «outlivesOwner:window.setInterval(work)»; }; const stop = () => clearInterval(id.current); return <b onClick={start} onBlur={stop} />;",
    "an interval that another effect clears":
      "const id = useRef(0); const stop = useCallback(() => clearInterval(id.current), []); useEffect(() => stop, [stop]); return <b onClick={() => { id.current = window.setInterval(work); }} />;",
    "an interval that each run replaces":
      "const id = useRef(0); useEffect(() => { id.current = «startedAgain:window.setInterval(work)»; }, [n]); useEffect(() => () => clearInterval(id.current), []);",
    "a ref that is handed on":
      "const id = useRef(0); useEffect(() => { id.current = window.setInterval(work); }, []); work(id);",
    "a timeout in a handler": "useState(); return <b onClick={() => { setTimeout(work, 2000); }} />;",
    "a socket in a ref":
      'const socket = useRef<WebSocket>(null); useEffect(() => { socket.current = «outlivesOwner:new WebSocket("")»; }, []);',
    "a ref callback that stops or starts":
      "const stop = useRef<() => void>(null); return useCallback((el: HTMLElement | null) => { stop.current?.(); if (el) stop.current = store.subscribe(work); }, []);",
    "a ref callback with no cleanup":
      'return <b ref={() => { «outlivesOwner:window.addEventListener("a", work)»; }} />;',
  }),
  { imports },
);

testLifetimes(
  "wrappers and classes",
  {
    "a hook that wraps an effect": `function useOnce(run: () => void | (() => void)) { useEffect(() => run(), []); }
      export function useA() { useOnce(() => { «outlivesOwner:bus.on("a", work)»; }); useOnce(() => store.subscribe(work)); }`,
    "a function that is tagged": `/** @effect */ declare function whileShown(run: () => void): void;
      whileShown(() => { «outlivesOwner:bus.on("a", work)»; });`,
    "one listener for all instances": `let isSetUp = false;
      export function useA() { useEffect(() => { if (isSetUp) return; isSetUp = true; bus.on("a", work); }, []); }`,
    "a helper that an effect calls": `function watchScroll() { «outlivesOwner:window.addEventListener("scroll", () => work())»; }
      export function useA() { useEffect(() => { watchScroll(); }, []); }`,
    "an element that is left in the page": `export function useA() { useEffect(() => {
      const box = document.createElement("div"); «outlivesOwner:document.body.appendChild(box)»; }, []); }`,
    "an element that is taken out": `export function useA() { useEffect(() => {
      const box = document.createElement("div"); document.body.append(box); return () => box.remove(); }, []); }`,
    "an interval that is only kept in state": `export function useA() { const [, setId] = useState(0);
      useEffect(() => { setId(«outlivesOwner:window.setInterval(work)»); }, []); }`,
    "a manager's timer whose token is kept": `declare const timers: { setTimeout(f: () => void): number };
      export function useA() { useEffect(() => { timers.setTimeout(work); const id = «outlivesOwner:timers.setTimeout(work)»; }, []); }`,
    "a function that is only named like a remover": `export function useA() { useEffect(() => {
      const removeListener = store.subscribe(work); «outlivesOwner:bus.on("a", work)»; return () => removeListener(); }, []); }`,
    "a class with no unmount":
      'export class A extends Component { componentDidMount() { «outlivesOwner:bus.on("a", work)»; } }',
    "a class that cleans up through a method": `export class A extends Component { componentDidMount() { bus.on("a", work); }
      componentWillUnmount() { this.leave(); } leave() { bus.off("a", work); } }`,
    "a removal in a method that never runs": `export class A extends Component { componentDidMount() { «outlivesOwner:bus.on("a", work)»; }
      «misnamedMethod:componentDidUnmount»() { bus.off("a", work); } }`,
  },
  { imports },
);
