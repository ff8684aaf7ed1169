import { testLifetimes } from "../lib/leaks/lifetimes/samples.ts";

const effect = (code) => `useEffect(() => { ${code} });`;
/** A sample, a part of its message, and what the suggestion puts in place of the mark. */
const mended = (code, text, replacement) => [code, text, code.replace(/«\w+:[^»]*»/, replacement)];

testLifetimes(
  "no-ineffective-cleanup",
  {
    "a new arrow": effect(
      'window.addEventListener("a", () => work()); return () => window.removeEventListener("a", «freshListener:() => work()»);',
    ),
    "a new bind": 'bus.on("a", work.bind(null)); bus.off("a", «freshListener:work.bind(null)»);',
    "a callback for when something is off":
      "declare const lamp: { off(done: () => void): void }; lamp.off(() => work());",
    "a copy was added": effect(
      'window.addEventListener("a", () => work()); return () => window.removeEventListener("a", «copyWasAdded:work»);',
    ),
    "another event": mended(
      effect(
        'const f = () => {}; window.addEventListener("keydown", f); return () => window.removeEventListener(«otherEvent:"keyup"», f);',
      ),
      'added for `"keydown"`',
      '"keydown"',
    ),
    "another target": mended(
      effect(
        'const f = () => {}; window.addEventListener("a", f); return () => «otherTarget:document».removeEventListener("a", f);',
      ),
      "added to `window`",
      "window",
    ),
    "another capture flag": mended(
      effect(
        'window.addEventListener("a", work, true); return () => «otherCapture:window.removeEventListener("a", work)»;',
      ),
      "`capture` true",
      'window.removeEventListener("a", work, true)',
    ),
    "the same flag in another form": effect(
      'window.addEventListener("a", work, true); return () => window.removeEventListener("a", work, { capture: true });',
    ),
    "options that need not match": effect(
      'window.addEventListener("a", work, { passive: true }); return () => window.removeEventListener("a", work);',
    ),
    "another canceller": mended(
      effect("const id = requestAnimationFrame(work); return () => «wrongCanceller:clearTimeout»(id);"),
      "animation frame",
      "cancelAnimationFrame",
    ),
    "an interval's other canceller": effect("const id = setInterval(work); return () => clearTimeout(id);"),
    "the ref itself": mended(
      `export function useA() { const id: any = useRef(0); ${effect("id.current = setTimeout(work); return () => clearTimeout(«refNotValue:id»);")} }`,
      "is the ref",
      "id.current",
    ),
    "no return": [
      effect("const id = setTimeout(work); () «notReturned:=>» clearTimeout(id);"),
      "never called",
      effect("const id = setTimeout(work); return () => clearTimeout(id);"),
    ],
    "called at once": mended(
      effect("const id = setTimeout(work); return «calledAtOnce:clearTimeout(id)»;"),
      "at once",
      "() => clearTimeout(id)",
    ),
    "an async part's result": effect(
      'async function start() { «outlivesOwner:bus.on("a", work)»; return () => bus.off("a", work); } void start();',
    ),
    "a wrapper that drops the cleanup": mended(
      "export function useLater(run: EffectCallback) { useEffect(() => { if (flag) «cleanupDropped:run()»; }); }",
      "thrown away",
      "return run()",
    ),
    "a wrapper that takes no cleanup":
      "export function useMounted(run: () => void) { useEffect(() => { run(); }, []); }",
    "a method without its object": mended(
      effect("const seen = new ResizeObserver(work); return «unbound:seen.disconnect»;"),
      "without its object",
      "() => seen.disconnect()",
    ),
    "a method that the constructor binds":
      'export class A { n = 0; constructor() { this.stop = this.stop.bind(this); bus.once("a", this.stop); } stop() { this.n++; } }',
    "a list that was emptied":
      "export function stop(all: WebSocket[]) { all.length = 0; «emptiedFirst:all».forEach((each) => each.close()); }",
    "a list that was filled again":
      "export function stop(all: WebSocket[]) { all.length = 0; work(all); all.forEach((each) => each.close()); }",
  },
  { imports: 'import { type EffectCallback, useEffect, useRef } from "react";\n' },
);
