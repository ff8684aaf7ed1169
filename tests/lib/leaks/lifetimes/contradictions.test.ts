import { testGrades } from "./samples.ts";

const imports = 'import { useEffect, useMemo, useRef, useState } from "react";\n';

testGrades(
  "ended somewhere, but not at the owner's end",
  {
    "a long timeout in a ref that only a handler clears": [
      `export function A() { const timer = useRef(0);
        const show = () => { timer.current = «outlivesOwner:window.setTimeout(work, 5000)»; };
        const hide = () => clearTimeout(timer.current);
        return <p onMouseEnter={show} onMouseLeave={hide} />; }`,
      "it is cleared in `hide` on line 10, but not at unmount",
    ],
    "the same with a short wait": `export function A() { const timer = useRef(0);
      const show = () => { timer.current = «suspect:window.setTimeout(work, 300)»; };
      const hide = () => clearTimeout(timer.current);
      return <p onMouseEnter={show} onMouseLeave={hide} />; }`,
    "the same, cleared at unmount": `export function A() { const timer = useRef(0);
      const show = () => { clearTimeout(timer.current); timer.current = window.setTimeout(work, 5000); };
      useEffect(() => () => clearTimeout(timer.current), []);
      return <p onMouseEnter={show} />; }`,
    "a field that a handler clears, and the teardown does not": [
      `export class A { id = 0; constructor() { this.id = «outlivesOwner:window.setInterval(work)»; bus.once("a", () => this.onMessage()); }
        onMessage() { clearInterval(this.id); } close() { bus.removeAllListeners(); } }`,
      "but not in `close()`",
    ],
    "listeners that a drag adds": [
      `export function A() { const [, setAt] = useState(0);
        const move = () => setAt(1), drop = () => window.removeEventListener("pointermove", move);
        return <p onPointerDown={() => «suspect:window.addEventListener("pointermove", move)»} onPointerUp={drop} />; }`,
      "one event starts it and another ends it",
    ],
    "the end of a drag, which comes once": `export function A() { const drop = () => window.removeEventListener("mousemove", work);
      useEffect(() => drop, []);
      return <p onMouseDown={() => { window.addEventListener("mousemove", work);
        «suspect:window.addEventListener("mouseup", drop, { once: true })»; }} />; }`,
    "a teardown that may return early": [
      `export class A { isBusy = false; id = «suspect:window.setInterval(work)»;
        dispose() { if (this.isBusy) return; clearInterval(this.id); } }`,
      "depends on `this.isBusy`",
    ],
    "a teardown that returns if it has run": `export class A { isDisposed = false; id = window.setInterval(work);
      dispose() { if (this.isDisposed) return; this.isDisposed = true; clearInterval(this.id); } }`,
    "a teardown that works through a wrapper": `export class A { id = window.setInterval(work);
      #clear() { clearInterval(this.id); } dispose() { work("dispose", () => this.#clear()); } }`,
  },
  { imports },
);

testGrades("ended on some outcomes", {
  "a deadline that only success clears": [
    `export const ask = () => new Promise((resolve, reject) => { const timer = «outlivesPromise:setTimeout(reject, 9000)»;
      later().then(() => { clearTimeout(timer); resolve(1); }, reject); });`,
    "though it is cleared on line 8",
  ],
  "the loser of two listeners": `export class A { constructor(private emitter: EventEmitter) {} next() { return new Promise((resolve, reject) => {
    «suspect:this.emitter.once("data", resolve)»; «outlivesPromise:this.emitter.once("error", reject)»; }); } }`,
  "work that ends by a callback": [
    `export function ask(done: (error?: Error) => void) { const timer = «suspect:setTimeout(() => done(new Error()), 9000)»;
      later().then(() => { clearTimeout(timer); done(); }, (error) => done(error)); }`,
    "when `done` is called",
  ],
  "a callback that is the caller's listener":
    'export function onData(cb: (data: unknown) => void) { bus.on("data", (data) => cb(data)); }',
  "a timer that is itself the cleanup": `const waiting = new Set<unknown>();
    export const ask = () => new Promise((resolve) => { const told = () => resolve(1); waiting.add(told);
      setTimeout(() => { waiting.delete(told); resolve(0); }, 3000); });`,
  "an outcome in the branch that starts no timer": `export const ask = () => new Promise((resolve, reject) => {
    if (flag) { const timer = setTimeout(reject, 9000); later().finally(() => { clearTimeout(timer); resolve(1); }); } else { reject(new Error()); } });`,
  "a promise that is made once": `export const loaded = new Promise((resolve) => { document.addEventListener("shown", () => resolve(1)); });`,
});

testGrades("siblings are ended, and this one is not", {
  "with no owner": [
    `export function bind(to: EventEmitter) { to.on("a", work); to.on("b", work); «unpaired:to.on("c", later)»; }
      export function unbind(to: EventEmitter) { to.off("a", work); to.off("b", work); }`,
    "as on line 8",
  ],
  "all of them ended": `export function bind(to: EventEmitter) { to.on("a", work); to.on("b", later); }
    export function unbind(to: EventEmitter) { to.off("a", work); to.off("b", later); }`,
  "on the owner's own target": [
    `export class A { target = new EventTarget();
      constructor() { bus.on("a", work); «suspect:this.target.addEventListener("b", work)»; } dispose() { bus.off("a", work); } }`,
    "It may do no harm: its target may end with its owner",
  ],
});

testGrades("lost while it is open", {
  "set to nothing": [
    `export class A { socket?: WebSocket; constructor() { this.socket = «forgotten:new WebSocket("")»; }
      reset() { this.socket = undefined; } dispose() { this.socket?.close(); } }`,
    "`this.socket` is emptied on line 8",
  ],
  "set to nothing once it has closed": `export class A { socket?: WebSocket;
    constructor() { this.socket = new WebSocket(""); this.socket.onclose = () => this.#forget(); }
    #forget() { this.socket = undefined; } dispose() { this.socket?.close(); } }`,
  "set again by a method that anyone may call": `export class A { id = 0;
    poll() { this.id = «suspect:window.setInterval(work)»; } dispose() { clearInterval(this.id); } }`,
  "ended before it is set again": `export class A { id = 0;
    poll() { clearInterval(this.id); this.id = window.setInterval(work); } dispose() { clearInterval(this.id); } }`,
});

testGrades(
  "a teardown that cannot work",
  {
    "it hides its base's": `class Base { id = window.setInterval(work); dispose() { clearInterval(this.id); } }
      export class A extends Base { override «hidesBase:dispose»() { work(); } }`,
    "it calls its base's": `class Base { id = window.setInterval(work); dispose() { clearInterval(this.id); } }
      export class A extends Base { override dispose() { work(); super.dispose(); } }`,
    "it adds where it means to remove": [
      'export class A { constructor() { bus.on("a", work); } dispose() { bus.«addedAgain:on»("a", work); } }',
      "Call `off`",
      'export class A { constructor() { bus.on("a", work); } dispose() { bus.off("a", work); } }',
    ],
    "it asks for a new media query": `export function A() { useEffect(() => { matchMedia("print").addEventListener("change", work);
      return () => «freshTarget:matchMedia("print")».removeEventListener("change", work); }, []); return null; }`,
    "it gives a remover a bound copy": `declare function removeResizeListener(listener: () => void): void;
      export class A { fit() {} dispose() { removeResizeListener(«freshListener:this.fit.bind(this)»); } }`,
    "it removes from its element what it added to the document": `export class A { constructor(private element: Element) { document.addEventListener("keyup", this.onKey); }
      onKey = () => {}; dispose() { «otherTarget:this.element».removeEventListener("keyup", this.onKey); } }`,
    "it reads the token before that is set": `export function A() { const timer = useRef(0);
      useEffect(() => { const id = «readTooEarly:timer.current»; return () => clearInterval(id); }, []);
      return <p onClick={() => { timer.current = window.setInterval(work); }} />; }`,
  },
  { imports },
);

testGrades(
  "duties that start late or often",
  {
    "after an `await`": `export function A() { useEffect(() => { let id = 0;
      void (async () => { await later(); id = «startsLate:window.setInterval(work)»; })();
      return () => clearInterval(id); }, []); return null; }`,
    "after an `await`, with a check": `export function A() { useEffect(() => { let id = 0, isOver = false;
      void (async () => { await later(); if (!isOver) id = window.setInterval(work); })();
      return () => { isOver = true; clearInterval(id); }; }, []); return null; }`,
    "a listener after an `await`": `export function A() { useEffect(() => {
      void later().then(() => «suspect:window.addEventListener("a", work)»);
      return () => window.removeEventListener("a", work); }, []); return null; }`,
    "a new function at each run, which the `off` before it cannot remove": `export function run() { const stop = () => work();
      process.off("SIGINT", stop); «suspect:process.on("SIGINT", stop)»; }`,
    "in a method that runs for each call": `export class A { constructor(private emitter: EventEmitter) {}
      send() { const seen = new Set(); «pilesUp:this.emitter.on("reply", (reply) => seen.add(reply))»; } }`,
    "in `useMemo`": [
      'export function A() { const socket = useMemo(() => «suspect:new WebSocket("")», []); return <p onClick={() => socket.send("")} />; }',
      "what a render makes",
    ],
    "in `useState`, and ended by an effect":
      'export function A() { const [socket] = useState(() => new WebSocket("")); useEffect(() => () => socket.close(), [socket]); return null; }',
    "in `useMemo`, and given to a hook's caller":
      "export function useSizes() { const observer = useMemo(() => «suspect:new ResizeObserver(work)», []); return { observer }; }",
  },
  { imports },
);
