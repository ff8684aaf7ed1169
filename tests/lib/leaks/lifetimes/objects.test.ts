import { describe, expect, it } from "vitest";
import { projectOf, reports } from "../../../cli/command.ts";
import { lint } from "../../../support/lint.ts";
import { RULES, testLifetimes } from "./samples.ts";

testLifetimes("objects with a teardown", {
  "a listener on a global":
    'export class A { constructor() { «outlivesOwner:window.addEventListener("a", work)»; } dispose() {} }',
  "on what was handed in":
    'export class A { constructor(e: EventEmitter) { «outlivesOwner:e.on("a", work)»; } dispose() {} }',
  "on something that the teardown ends":
    'export class A { constructor(private s: WebSocket) { s.addEventListener("message", work); } dispose() { this.s.close(); } }',
  "on something that it wraps": `export class A { constructor(private s: EventEmitter) { s.on("data", work); s.once("close", () => this.dispose()); } dispose() {} }`,
  "a teardown that is only an emitter's": `class Emitter { emit() {} dispose() {} }
    export class A extends Emitter { constructor() { super(); bus.on("a", work); } }`,
  "on itself":
    'export class A extends EventTarget { constructor() { super(); this.addEventListener("a", work); } dispose() {} }',
  "a class that never ends": 'export class A { constructor() { window.addEventListener("a", work); } }',
  "a dialog that only closes":
    'export class A { constructor(private e: Element) { document.addEventListener("keyup", () => this.close()); } open() {} close() { this.e.classList.remove("open"); } }',
  "a bound method": `export class A { constructor() { this.fit = this.fit.bind(this); window.addEventListener("a", this.fit); }
    fit() {} destroy() { window.removeEventListener("a", this.fit); } }`,
  "a base class that empties the bag": `class Base { protected stops: (() => void)[] = []; dispose() { for (const stop of this.stops) stop(); } }
    export class A extends Base { constructor() { super(); this.stops.push(store.subscribe(work)); «outlivesOwner:store.subscribe(work)»; } }`,
  "a timeout that only its restart clears":
    "export class A { id = 0; poke() { clearTimeout(this.id); this.id = «outlivesOwner:window.setTimeout(work, 5000)»; } destroy() {} }",
  "a timer that may be left": "export class A { constructor() { setInterval(work).unref(); } destroy() {} }",
  "a field under a symbol":
    'const KEY = Symbol(); export class A { [KEY]?: WebSocket; open() { this[KEY] = new WebSocket(""); } close() { this[KEY]?.close(); } }',
  "a field that is only lent":
    'export class A { s = «unclosedField:new WebSocket("")»; constructor() { work(this.s); } dispose() {} }',
  "many listeners on one source": `export class A { constructor(e: EventEmitter) {
    «outlivesOwner:e.on("a", work)»; e.on("b", work); e.on("c", work); e.on("d", work); } dispose() {} }`,
  "timers in a map that is only cleared": `export class A { all = new Map<string, number>();
    add(key: string) { this.all.set(key, «outlivesOwner:window.setInterval(work)»); } remove(key: string) { clearInterval(this.all.get(key)); } dispose() { this.all.clear(); } }`,
  "the object that ends the process":
    'export class A { start() { process.on("SIGINT", () => process.exit()); } stop() {} }',
  "a part of something that is ended": `declare class Screen { load(part: WebSocket): void; dispose(): void; }
    export class A { screen = new Screen(); part = new WebSocket(""); constructor() { this.screen.load(this.part); } dispose() { this.screen.dispose(); } }`,
  "its own target, in a module's variable": `let target: EventTarget;
    export class A { constructor() { target = new EventTarget(); target.addEventListener("a", () => work()); } dispose() {} }`,
  "a target that all share": `let target: EventTarget;
    export class A { constructor() { target ??= new EventTarget(); «outlivesOwner:target.addEventListener("a", () => work())»; } dispose() {} }`,
  "a field that is read to its end": `declare function openRows(): AsyncIterable<string> & AsyncDisposable;
    export class A { rows = openRows(); async read() { for await (const row of this.rows) work(row); } close() {} }`,
  "a manager's timer with a method to cancel it": `declare const timers: { setTimeout(f: () => void): { cancel(): void } };
    export class A { timer = timers.setTimeout(work); poke() { this.timer = timers.setTimeout(work); } dispose() { this.timer.cancel(); } }`,
  "a class that is made once, in a set-up":
    'class Once { s = new WebSocket(""); } let a: Once; export function init() { a = new Once(); }',
  "a server with no teardown": 'import { createServer } from "node:http"; export class A { server = createServer(); }',
  "a callback for the base class": `declare class Base { constructor(onEnd: () => void); dispose(): void; }
    export class A extends Base { constructor() { super(() => work()); } dispose() {} }`,
  "a singleton": 'class A { s = new WebSocket(""); } export const a = new A();',
  "a factory":
    'export function make() { «outlivesOwner:bus.on("a", work)»; bus.on("b", work); return { dispose() { bus.off("b", work); } }; }',
  "a function that returns its cleanup":
    'export function start() { «outlivesOwner:setInterval(work)»; bus.on("b", work); return () => bus.off("b", work); }',
  "a library that is known by its shape": `declare const feed: { addReader(f: () => void): void; removeReader(f: () => void): void };
    export class A { constructor() { «outlivesOwner:feed.addReader(work)»; } dispose() {} }`,
  "an `on` that has no `off`": `declare const chart: { on(name: string, f: () => void): void };
    export class A { constructor() { chart.on("a", work); } dispose() {} }`,
  "an editor's events": `import { type Disposable, workspace } from "vscode";
    export class A { all: Disposable[] = []; dispose() { this.all.forEach((each) => each.dispose()); }
    constructor() { workspace.onDidSaveTextDocument(work, this, this.all); «outlivesOwner:workspace.onDidOpenTextDocument(work)»; } }`,
});

testLifetimes(
  "what a container injects",
  {
    "is dropped with the object":
      "export class A { constructor(@inject given: typeof store) { given.subscribe(work); } dispose() {} }",
    "unless the class keeps its other subscriptions":
      "export class A { constructor(@inject given: typeof store) { work(given.subscribe(work)); «outlivesOwner:given.subscribe(work)»; } dispose() {} }",
  },
  { imports: "declare const inject: ParameterDecorator;\n", compilerOptions: { experimentalDecorators: true } },
);

testLifetimes("promises", {
  "a deadline beside the work":
    "export const f = () => new Promise((ok, fail) => { later().then(ok, fail); «outlivesPromise:setTimeout(() => fail(1), 5000)»; });",
  "cleared on one outcome":
    "export const f = () => new Promise((ok, fail) => { const id = «outlivesPromise:setTimeout(() => fail(1), 5000)»; later().then(() => { clearTimeout(id); ok(1); }, fail); });",
  "cleared on both":
    "export const f = () => new Promise((ok, fail) => { const id = setTimeout(() => fail(1), 5000); later().then(ok, fail).finally(() => clearTimeout(id)); });",
  "cleared through a helper": `export const f = () => new Promise((ok, fail) => { const id = setTimeout(() => end(fail), 5000);
    function end(settle: (value: number) => void) { clearTimeout(id); settle(1); } later().then(() => end(ok), () => end(fail)); });`,
  "the loser of a race":
    "export const f = () => Promise.race([later(), new Promise((_, fail) => «outlivesPromise:setTimeout(fail, 5000)»)]);",
  "a race with a finally": `export async function f() { let id; const late = new Promise((_, fail) => { id = setTimeout(fail, 5000); });
    try { await Promise.race([later(), late]); } finally { clearTimeout(id); } }`,
  "cleared by a helper when the start fails": `export const f = () => new Promise((ok) => { const end = () => clearTimeout(id);
    const id = setTimeout(() => ok(0), 5000); try { work(() => { end(); ok(1); }); } catch { end(); ok(2); } });`,
  "waiting once for each of a list":
    'export const f = (all: EventEmitter[]) => all.map((each) => new Promise((ok) => each.on("connect", ok)));',
  "a sleep": "export const f = () => new Promise((ok) => setTimeout(ok, 5000));",
  "polling that is never stopped":
    "export const f = () => new Promise((ok) => { «outlivesPromise:setInterval(() => { if (flag) ok(1); }, 50)»; });",
  "polling that stops itself":
    "export const f = () => new Promise((ok) => { const id = setInterval(() => { if (flag) { clearInterval(id); ok(1); } }, 50); });",
  "an abort listener":
    'export const f = (signal: AbortSignal) => new Promise((ok, fail) => { «outlivesPromise:signal.addEventListener("abort", fail, { once: true })»; later().then(ok); });',
  "waiting for a message": 'export const f = () => new Promise((ok) => { «outlivesPromise:bus.on("message", ok)»; });',
  "a listener that the deadline leaves": `export const f = () => new Promise((ok, fail) => { const id = setTimeout(() => fail(1), 5000);
    const hear = () => { clearTimeout(id); bus.off("a", hear); ok(1); }; «outlivesPromise:bus.on("a", hear)»; });`,
  "waiting once": 'export const f = () => new Promise((ok) => { bus.once("message", ok); });',
  "waiting for a stream's end":
    'export const f = (s: EventEmitter) => new Promise((ok, fail) => { s.on("data", work).on("end", ok); s.on("error", fail); });',
});

testLifetimes("code that runs again and again", {
  "a listener for each connection":
    'declare const server: EventEmitter; server.on("connection", (s: EventEmitter) => { s.on("data", work); «pilesUp:bus.on("news", () => work(s))»; });',
  "removed when the client leaves":
    'declare const server: EventEmitter; server.on("connection", (s: EventEmitter) => { const f = () => work(s); bus.on("news", f); s.on("close", () => bus.off("news", f)); });',
  "an interval for each request":
    'declare const app: { get(path: string, f: (request: object) => void): void }; app.get("/events", (request) => { «pilesUp:setInterval(work)»; });',
  "a listener for each click":
    'document.addEventListener("click", () => { «pilesUp:window.addEventListener("keyup", () => work())»; window.addEventListener("blur", work); });',
  "once the page has loaded":
    'document.addEventListener("DOMContentLoaded", () => { window.addEventListener("keyup", () => work()); });',
  "a heartbeat at each reconnection": `export class A { id = 0; close() { clearInterval(this.id); }
    dial(s: EventEmitter) { s.once("open", () => { this.id = «startedAgain:window.setInterval(work)»; }); s.once("close", () => this.dial(s)); } }`,
  "an abort that is passed on":
    'export async function f(given: AbortSignal) { const own = new AbortController(); «pilesUp:given.addEventListener("abort", () => own.abort())»; await later(); }',
  "a module variable": 'let s: WebSocket; export function send() { s = «startedAgain:new WebSocket("")»; }',
  "a module variable that is set once":
    'let s: WebSocket; export function send() { s ??= new WebSocket(""); } export function init() { s = new WebSocket(""); }',
});

testLifetimes(
  "plain JavaScript, with no types",
  {
    "an effect":
      'import { useEffect } from "preact/hooks"; useEffect(() => { «outlivesOwner:socket.on("a", work)»; «outlivesOwner:store.subscribe(() => {})»; });',
    "a prototype":
      'function A() { «outlivesOwner:window.addEventListener("a", work)»; } A.prototype.destroy = function () {};',
    "an options object":
      "export default { mounted() { this.id = «unclosedField:setInterval(work)»; }, beforeUnmount() {} };",
    "a call that may give anything": 'import { useEffect } from "react"; useEffect(() => { api.onReady(() => {}); });',
  },
  { typed: false, extension: "js", header: "" },
);

describe("Vue's renamed unmount method", () => {
  const code = "export default { mounted() {}, beforeDestroy() { this.leave(); } };";
  const reportsUnder = (vue) =>
    reports(
      projectOf({
        "package.json": { dependencies: { vue } },
        "view.vue": `<script>${code}</script>`,
        "other.js": code,
      }),
    );

  it("is reported only in a component, under a version that does not call it", async () => {
    expect(await reportsUnder("^3.5.0")).toEqual(["view.vue:1 no-ineffective-cleanup"]);
    expect(await reportsUnder("^2.7.0")).toEqual([]);
    expect(await reportsUnder("^2.7.0 || ^3.0.0")).toEqual([]);
  });
});

describe("settings", () => {
  const code = `export class A { constructor() { hub.hook("a", work); hub.hook("b", work); } onStop() { hub.unhook("b", work); } }
    whileShown(() => { window.addEventListener("c", work); });`;
  const subjects = (settings) =>
    lint(code, RULES, { filename: "file.js", typed: false, settings }).map(({ message }) => /`(\w)`/.exec(message)[1]);

  const idsIn = (code, settings) => lint(code, RULES, { settings }).map(({ messageId }) => messageId);

  it("describe a call that gives a way to stop", () => {
    const code = "declare function track(): unknown; export class A { constructor() { track(); } dispose() {} }";
    expect(idsIn(code, {})).toEqual([]);
    expect(idsIn(code, { resources: [{ acquire: "track", form: "call" }] })).toEqual(["outlivesOwner"]);
  });

  it("waive a call or a type", () => {
    const code = `import { interval } from "rxjs";
      export class A { id = setInterval(alert); constructor() { interval(1).subscribe(); } dispose() {} }`;
    expect(idsIn(code, {})).toEqual(["unclosedField", "outlivesOwner"]);
    expect(idsIn(code, { ignoreResources: ["setInterval", "Subscription"] })).toEqual([]);
  });

  it("describe more listeners, effects and teardown methods", () => {
    expect(subjects({})).toEqual([]);
    expect(
      subjects({
        listeners: [{ add: "hook", remove: "unhook" }],
        effects: ["whileShown"],
        teardownMethods: ["onStop"],
      }),
    ).toEqual(["a", "c"]);
  });
});

it("a cleanup that does nothing gets one report, from whichever rule is on", () => {
  const code = `export class A { constructor() { addEventListener("a", () => {}); } dispose() { removeEventListener("a", () => {}); } }`;
  expect(lint(code, RULES).map(({ messageId }) => messageId)).toEqual(["freshListener"]);
  expect(lint(code, { "no-leaked-listener": true }).map(({ messageId }) => messageId)).toEqual(["outlivesOwner"]);
});

describe("an interval that two rules could report", () => {
  const code =
    'import { useEffect } from "react"; useEffect(() => { setInterval(alert); }); export class A { id = setInterval(alert); }';
  const rulesOf = (rules) => lint(code, rules).map(({ ruleId }) => ruleId.replace("watertight/", ""));

  it("stays with the rule that comments may already name", () => {
    expect(rulesOf(RULES)).toEqual(["no-unclosed-resource", "no-unclosed-field"]);
  });
  it("goes to no-leaked-timer where that rule is off", () => {
    expect(rulesOf({ "no-leaked-timer": true })).toEqual(["no-leaked-timer", "no-leaked-timer"]);
  });
});
