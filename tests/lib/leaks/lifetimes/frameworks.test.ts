import { mapValues, testLifetimes } from "./samples.ts";

testLifetimes(
  "a Vue composable",
  mapValues(
    {
      "at mount": 'onMounted(() => «outlivesOwner:window.addEventListener("a", work)»);',
      "in the set-up": "«outlivesOwner:setInterval(work, 10)»;",
      "removed at unmount": 'onMounted(() => bus.on("a", work)); onUnmounted(() => bus.off("a", work));',
      "a watcher with no cleanup": 'watch(ref(0), () => { «outlivesOwner:bus.on("a", work)»; });',
      "a watcher with one": "watchEffect((onCleanup) => { onCleanup(store.subscribe(work)); });",
      "a toggle that an unmount skips":
        'watch(ref(flag), (on) => { if (on) «outlivesOwner:bus.on("a", work)»; else bus.off("a", work); });',
      "a watcher, which Vue stops": "const stop = watch(ref(0), work);",
      "a way to stop that is returned":
        "const id = setInterval(work, 10); const stop = () => clearInterval(id); return { stop };",
      "a close that nothing calls":
        'const socket = «outlivesOwner:new WebSocket("")»; const stop = () => socket.close();',
      "an observer in a ref":
        "const seen = ref<ResizeObserver>(); onMounted(() => { seen.value = «outlivesOwner:new ResizeObserver(work)»; });",
      "an observer that is disconnected":
        "const seen = ref<ResizeObserver>(); onMounted(() => { seen.value = new ResizeObserver(work); }); onUnmounted(() => seen.value?.disconnect());",
      "a cleanup that is returned to a hook":
        "onMounted(() => { const id = setInterval(work); return () «resultIgnored:=>» clearInterval(id); });",
    },
    (code) => `export function useThing() {\n${code}\n}`,
  ),
  { imports: 'import { onMounted, onUnmounted, ref, watch, watchEffect } from "vue";\n' },
);

testLifetimes("other frameworks", {
  "Svelte's onMount": `import { onMount } from "svelte";
    export function track() { onMount(() => { «outlivesOwner:bus.on("a", work)»; return store.subscribe(work); }); }`,
  "a Svelte action": `export function outside(node: HTMLElement) {
    «outlivesOwner:document.addEventListener("click", work)»; return { destroy() { node.remove(); } }; }`,
  "a Solid component": `import { createEffect, onCleanup } from "solid-js";
    export function Clock() { const id = setInterval(work); onCleanup(() => clearInterval(id)); createEffect(() => { «outlivesOwner:store.subscribe(work)»; }); }`,
  "a custom element": `export class A extends HTMLElement { connectedCallback() {
    this.addEventListener("click", work); «outlivesOwner:document.addEventListener("keyup", work)»; } }`,
  "an observable's function": `import { Observable } from "rxjs";
    export const ticks = new Observable((observer) => { «outlivesOwner:setInterval(() => observer.next(1))»; });`,
  "a function that only shares a hook's name": `import { watch } from "node:fs"; watch("a", () => { bus.on("a", work); });`,
});

const angular = {
  "node_modules/@angular/core/index.d.ts": `export declare function Component(options: object): (target: unknown) => void;
    export declare function inject<T>(token: abstract new (...given: never[]) => T): T;`,
  "service.ts": `import { BehaviorSubject, type Observable } from "rxjs";
    declare class HttpClient { get(url: string): Observable<number>; }
    export class Service {
      http!: HttpClient;
      #count = new BehaviorSubject(0);
      count$ = this.#count.asObservable();
      counts() { return this.count$; }
      total() { return this.http.get("/total"); }
    }`,
};

testLifetimes(
  "observables in an Angular component",
  mapValues(
    {
      "a service's subject": "ngOnInit() { «outlivesOwner:this.service.count$.subscribe(work)»; }",
      "through a method": "ngOnInit() { «outlivesOwner:this.service.counts().pipe(map(String)).subscribe(work)»; }",
      "a request": "ngOnInit() { this.service.total().subscribe(work); }",
      "the first value": "ngOnInit() { this.service.count$.pipe(take(1)).subscribe(work); }",
      "its own subject": "own = new Subject(); ngOnInit() { this.own.subscribe(work); }",
      "its own subject, through a getter":
        "#own = new Subject(); get own$() { return this.#own; } ngOnInit() { this.own$.subscribe(work); }",
      "a subject that it is given":
        "constructor(given: { changes: Subject<number> }) { «outlivesOwner:given.changes.subscribe(work)»; }",
      "an interval": "constructor() { «outlivesOwner:interval(10).subscribe(work)»; }",
      "an operator of the project's": "ngOnInit() { interval(10).pipe((source) => source).subscribe(work); }",
      "in a bag":
        "all = new Subscription(); ngOnInit() { this.all.add(interval(10).subscribe(work)); } ngOnDestroy() { this.all.unsubscribe(); }",
      "in a bag that is never emptied":
        "all = new Subscription(); ngOnInit() { this.all.add(«outlivesOwner:interval(10).subscribe(work)»); }",
      "until a notifier fires":
        "gone = new Subject<void>(); ngOnInit() { interval(10).pipe(takeUntil(this.gone)).subscribe(work); } ngOnDestroy() { this.gone.next(); }",
      "until one that only completes":
        "gone = new Subject<void>(); ngOnInit() { interval(10).pipe(takeUntil(«neverFired:this.gone»)).subscribe(work); } ngOnDestroy() { this.gone.complete(); }",
      "replaced at each change":
        "last?: Subscription; ngOnChanges() { this.last = «startedAgain:interval(10).subscribe(work)»; } ngOnDestroy() { this.last?.unsubscribe(); }",
    },
    (code) => `@Component({}) export class View { service = inject(Service);\n${code}\n}`,
  ),
  {
    files: angular,
    imports: `import { Component, inject } from "@angular/core";
      import { interval, map, Subject, Subscription, take, takeUntil } from "rxjs";
      import { Service } from "./service";\n`,
  },
);
