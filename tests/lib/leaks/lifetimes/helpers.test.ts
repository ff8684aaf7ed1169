import { testGrades } from "./samples.ts";

const files = {
  "helpers.ts": `import { useEffect } from "react";
    export function hear(target: EventTarget, name: string, listener: () => void) { target.addEventListener(name, listener); }
    export function ignore(target: EventTarget, name: string, listener: () => void) { target.removeEventListener(name, listener); }
    export function every(ms: number, job: () => void) { return window.setInterval(job, ms); }
    export function halt(id: number) { clearInterval(id); }
    export function pause(ms: number) { return new Promise((resolve) => setTimeout(resolve, ms)); }
    export function whileShown(job: () => void | (() => void)) { useEffect(job, []); }`,
};
const imports = 'import { every, halt, hear, ignore, pause, whileShown } from "./helpers";\n';

testGrades(
  "the project's own helpers, in another file",
  {
    "one that adds a listener":
      'export class A { constructor() { «outlivesOwner:hear(window, "a", work)»; } dispose() {} }',
    "and one that removes it":
      'export class A { constructor() { hear(window, "a", work); } dispose() { ignore(window, "a", work); } }',
    "one that wraps a timer": "export class A { constructor() { «outlivesOwner:every(10, work)»; } dispose() {} }",
    "and one that cancels it": "export class A { id = every(10, work); dispose() { halt(this.id); } }",
    "one that runs an effect":
      'export function A() { whileShown(() => { «outlivesOwner:bus.on("a", work)»; }); return null; }',
    "with its cleanup":
      'export function A() { whileShown(() => { bus.on("a", work); return () => { bus.off("a", work); }; }); return null; }',
    "one that sleeps, in a race": [
      "export const ask = () => Promise.race([later(), «suspect:pause(9000)»]);",
      "runs on when something else wins",
    ],
  },
  { files, imports },
);

testGrades(
  "jQuery's `bind`",
  {
    "left on the window":
      'export class A { constructor() { «outlivesOwner:$(window).bind("resize", work)»; } destroy() {} }',
    unbound:
      'export class A { constructor() { $(window).bind("resize", work); } destroy() { $(window).unbind("resize", work); } }',
  },
  {
    imports:
      "declare function $(target: unknown): Record<'bind' | 'unbind', (name: string, listener: () => void) => void>;\n",
  },
);

testGrades(
  "functions that put their calls off",
  {
    "never cancelled": ["export class A { save = «suspect:debounce(work, 300)»; dispose() {} }", "Call its `cancel()`"],
    cancelled: "export class A { save = debounce(work, 300); dispose() { this.save.cancel(); } }",
  },
  { imports: "declare function debounce(job: () => void, ms: number): (() => void) & { cancel(): void };\n" },
);

testGrades(
  "RxJS, by what its operators do",
  {
    "a prop that an effect subscribes to": `export function A({ values }: { values: Observable<number> }) {
      useEffect(() => { «outlivesOwner:values.subscribe(work)»; }, [values]); return null; }`,
    "`takeWhile` with a flag": [
      `export class A { isAlive = true; constructor() { «outlivesOwner:interval(9).pipe(takeWhile(() => this.isAlive)).subscribe(work)»; }
        dispose() { this.isAlive = false; } }`,
      "only at the next value",
    ],
    "`switchMap` after `takeUntil`": [
      `export class A { gone = new Subject<void>();
        constructor() { «outlivesOwner:interval(9).pipe(takeUntil(this.gone), switchMap(() => interval(1))).subscribe(work)»; }
        dispose() { this.gone.next(); } }`,
      "in spite of",
    ],
    "`takeUntil` last": `export class A { gone = new Subject<void>();
      constructor() { interval(9).pipe(switchMap(() => interval(1)), takeUntil(this.gone)).subscribe(work); }
      dispose() { this.gone.next(); } }`,
    "`repeat` after `takeUntil`": `export class A { gone = new Subject<void>();
      constructor() { interval(9).pipe(takeUntil(this.gone), «undoneByRepeat:repeat()»).subscribe(work); }
      dispose() { this.gone.next(); } }`,
    "`take`": "export class A { constructor() { interval(9).pipe(take(1)).subscribe(work); } dispose() {} }",
  },
  {
    imports: `import { useEffect } from "react";
      import { interval, type Observable, repeat, Subject, switchMap, take, takeUntil, takeWhile } from "rxjs";\n`,
  },
);
