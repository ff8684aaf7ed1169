// What the rules say of each framework's own ways, with its typings.
import { testGrades, testLifetimes } from "../lifetimes/samples.ts";

testLifetimes(
  "Vue and Pinia",
  {
    "a watcher in a class": "export class A { constructor() { «outlivesOwner:watch(tide, work)»; } dispose() {} }",
    "one that is stopped": "export class A { #stop = watch(tide, work); dispose() { this.#stop(); } }",
    "one in a scope": `import { effectScope } from "vue";
      export class A { #scope = effectScope(); constructor() { this.#scope.run(() => watch(tide, work)); } dispose() { this.#scope.stop(); } }`,
    "a watcher after a wait":
      "export function useA() { onMounted(async () => { await later(); «outlivesOwner:watch(tide, work)»; }); }",
    "an unmount hook after a wait": `export function useA() {
      onMounted(async () => { const id = setInterval(work); await later(); onUnmounted(() «notHeard:=>» clearInterval(id)); }); }`,
    "an unmount hook in a mount hook":
      "export function useA() { onMounted(() => { const id = setInterval(work); onUnmounted(() => clearInterval(id)); }); }",
    "an unmount hook in a watcher":
      "export function useA() { watch(tide, () => { const id = setInterval(work); onUnmounted(() «notHeard:=>» clearInterval(id)); }); }",
    "a watcher's own cleanup after a wait": `export function useA() {
      watch(tide, async (_, __, onCleanup) => { const id = setInterval(work); await later(); onCleanup(() => clearInterval(id)); }); }`,
    "a store's subscription": "export function useA() { useBasket().$subscribe(() => work()); }",
    "a detached one":
      "export function useA() { const basket = useBasket(); «outlivesOwner:basket.$subscribe(() => work(), { detached: true })»; }",
    "a detached listener for actions":
      "export function useA() { const basket = useBasket(); «outlivesOwner:basket.$onAction(() => work(), true)»; }",
  },
  {
    imports: `import { defineStore } from "pinia"; import { onMounted, onUnmounted, ref, watch } from "vue";
      const tide = ref(0); const useBasket = defineStore("basket", {});\n`,
  },
);

testLifetimes(
  "Svelte's stores",
  {
    "a derived store that sets its value":
      "derived(writable(1), (_, set) => { «outlivesOwner:setInterval(() => set(1))»; });",
    "one that returns its cleanup":
      "derived(writable(1), (_, set) => { const id = setInterval(() => set(1)); return () => clearInterval(id); });",
    "one whose result is its value": "derived(writable(1), (delay) => setInterval(work, delay));",
    "a subscriber": 'createSubscriber((update) => { «outlivesOwner:window.addEventListener("online", update)»; });',
  },
  {
    imports:
      'import { createSubscriber } from "svelte/reactivity"; import { derived, writable } from "svelte/store";\n',
  },
);

testLifetimes(
  "Angular",
  {
    "an effect": "@Component({}) export class A { constructor() { effect(() => work()); } }",
    "one with manual cleanup":
      "@Component({}) export class A { constructor() { «outlivesOwner:effect(() => work(), { manualCleanup: true })»; } }",
    "its own route":
      "@Component({}) export class A { route = inject(ActivatedRoute); ngOnInit() { this.route.params.subscribe(work); } }",
    "its parent's route":
      "@Component({}) export class A { route = inject(ActivatedRoute); ngOnInit() { «outlivesOwner:this.route.parent.params.subscribe(work)»; } }",
    "a dialog's events":
      "@Component({}) export class A { dialog = inject(DialogRef); ngOnInit() { this.dialog.keydownEvents.subscribe(work); } }",
    "a service of the root":
      "@Service() export class A { constructor() { interval(1).subscribe(work); } ngOnDestroy() {} }",
    "a teardown with a wrong name": `@Component({}) export class A { #all = new Subscription(); «misnamedMethod:ngDestroy»() { this.#all.unsubscribe(); } }`,
  },
  {
    imports: `import { Component, effect, inject } from "@angular/core"; import { interval, type Observable, Subscription } from "rxjs";
      import { ActivatedRoute, DialogRef, Service } from "./more";\n`,
    files: {
      "more.d.ts": `import type { Observable } from "rxjs";
        export declare class ActivatedRoute { parent: ActivatedRoute; params: Observable<object> }
        export declare class DialogRef { keydownEvents: Observable<Event> }
        export declare function Service(): (target: unknown) => void;`,
    },
    compilerOptions: { experimentalDecorators: true },
  },
);

testGrades(
  "Lit and Stimulus",
  {
    "an interval at each update": `export class A extends LitElement { id2 = 0; updated() { this.id2 = «startedAgain:window.setInterval(work)»; }
      disconnectedCallback() { super.disconnectedCallback(); clearInterval(this.id2); } }`,
    "a new listener at each connection":
      'export class A extends Controller { connect() { «suspect:this.element.addEventListener("a", () => work())»; } }',
    "the same listener at each":
      'export class A extends Controller { connect() { this.element.addEventListener("a", work); } }',
    "a class that only shares their words":
      'export class A { connect() { «suspect:document.addEventListener("a", work)»; } update() {} }',
  },
  { imports: 'import { Controller } from "@hotwired/stimulus"; import { LitElement } from "lit";\n' },
);

testLifetimes(
  "events and removers",
  {
    "a source that connects again":
      'export function useA(feed: EventSource) { useEffect(() => { «outlivesOwner:feed.addEventListener("open", () => work())»; }); }',
    "a socket that opens once":
      'export function useA(feed: WebSocket) { useEffect(() => { feed.addEventListener("open", () => work()); }); }',
    "the DOM's remover with no function":
      'useEffect(() => { window.addEventListener("a", work); return () => «noListenerGiven:window.removeEventListener("a")»; });',
    "Node's": 'useEffect(() => { bus.on("a", work); return () => { «noListenerGiven:bus.off("a")»; }; });',
    "that of Socket.IO, which removes all":
      'const socket = io(); useEffect(() => { socket.on("a", work); return () => { socket.off("a"); }; });',
    "a shared socket that is only disconnected":
      'const socket = io(); useEffect(() => { «outlivesOwner:socket.on("a", work)»; return () => { socket.disconnect(); }; });',
  },
  { imports: 'import { useEffect } from "react"; import { io } from "socket.io-client";\n', compiles: false },
);
