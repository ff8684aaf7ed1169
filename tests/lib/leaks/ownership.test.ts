import { PRELUDE, testResources } from "./samples.ts";

const helpers = `${PRELUDE}
export const fresh = () => open(path);
export async function inTuple() { return [path, await open(path)] as const; }
export function descriptor(): number { const fd = openSync(path, "r"); return fd; }
export function getConnection() { return pool.connect(); }
let shared: FileHandle | undefined;
export async function openShared() { return (shared ??= await open(path)); }
export async function ping(depth: number): Promise<FileHandle> { return depth > 0 ? pong(depth - 1) : open(path); }
export async function pong(depth: number): Promise<FileHandle> { return ping(depth); }
export function either(text: true): Promise<string>;
export function either(text: false): Promise<Lease>;
export async function either(text: boolean): Promise<string | Lease> { return text ? "" : new Lease(); }
export class Lease { [Symbol.dispose]() {} }

export async function uses(h: FileHandle) { return (await h.stat()).size; }
export async function closes(h: FileHandle) { try { await h.stat(); } finally { await h.close(); } }
export async function closesOnSuccess(h: FileHandle) { await h.stat(); await h.close(); }
export async function closesSometimes(h: FileHandle) { if (flag) await h.close(); }
export function keeps({ h }: { h: FileHandle }) { shared = h; }
export function passes<T>(value: T) { return { value }; }
export function overloaded(h: FileHandle): void;
export function overloaded(h: FileHandle, n: number): void;
export function overloaded(h: FileHandle) { console.log(h.fd); }
export function even(h: FileHandle, n: number): void { if (n > 0) odd(h, n - 1); else shared = h; }
export function odd(h: FileHandle, n: number): void { even(h, n); }
export function spins(h: FileHandle): void { if (flag) spins(h); }
export abstract class Sink { abstract take(h: FileHandle): void; hook(h: FileHandle) {} }
export interface Port { take(h: FileHandle): void; lease(name: string): Lease; getLease(): Lease }
`;

testResources(
  "callees in another file",
  {
    "returns something fresh": "const h = await «openAtEnd:lib.fresh()»;",
    "returns it in a tuple": "const [, h] = await «openAtEnd:lib.inTuple()»;",
    "returns a descriptor": "const fd = «openOnThrow:lib.descriptor()»; work(); closeSync(fd);",
    "is fresh in spite of its name": "const c = await «openAtEnd:lib.getConnection()»;",
    "keeps it in spite of its name": "const h = await lib.openShared();",
    "is mutually recursive": "const a = await «openAtEnd:lib.ping(1)»; const b = await «openAtEnd:lib.pong(1)»;",
    "has overloads for its result": "const a = await lib.either(true); const b = await «openAtEnd:lib.either(false)»;",
    "only uses": "const h = await «openAtEnd:open(path)»; await lib.uses(h);",
    "only uses a temporary": "await lib.uses(await «dropped:open(path)»);",
    closes: "const h = await open(path); await lib.closes(h); await «useAfterClose:h.stat()»;",
    "closes on success": "const h = await «openOnThrow:open(path)»; await lib.closesOnSuccess(h);",
    "closes sometimes": "const h = await open(path); await lib.closesSometimes(h); await h.stat();",
    keeps: "const h = await open(path); lib.keeps({ h }); work();",
    "passes it back": "const { value } = lib.passes(await «openAtEnd:open(path)»);",
    "passes it back to be closed": "const { value } = lib.passes(await open(path)); await value.close();",
    "has overloads": "const h = await «openAtEnd:open(path)»; lib.overloaded(h, 1);",
    "keeps through a cycle": "lib.even(await open(path), 1); lib.odd(await open(path), 1);",
    "only calls itself": "const h = await «openAtEnd:open(path)»; lib.spins(h);",
    "is abstract":
      "export async function run(sink: lib.Sink) { sink.take(await open(path)); sink.hook(await open(path)); }",
    "is an interface's":
      "export async function run(port: lib.Port) { port.take(await open(path)); port.getLease(); «dropped:port.lease('a')»; }",
    "is a callback that the caller cleans up after": `export async function run(use: (c: PoolClient) => Promise<void>) {
      const c = await «openOnThrow:pool.connect()»; await use(c); c.release(); }`,
    "is a callback that may refuse": `export async function run(offer: (c: PoolClient) => boolean) {
      const c = await pool.connect(); if (!offer(c)) c.release(); }`,
    "is a default that can be replaced":
      "export async function run(take = (h: FileHandle) => {}) { take(await open(path)); }",
  },
  { files: { "lib.ts": helpers }, prelude: `${PRELUDE}import * as lib from "./lib";\n` },
);

testResources(
  "types",
  {
    "a Disposable": "const guard = «openAtEnd:lease()»;",
    "a getter-like name": "const a = api.getScope(), b = api.findScope(1), c = api.currentScope(), d = useScope();",
    "an accessor named after its type": "const scope = api.parentSession();",
    "a fluent or generic result": "const a = api.fluent(), b = api.same(api);",
    "a close() with a creating name": "const c = «openAtEnd:api.createCursor()»;",
    "a creating name whose implementation keeps the result": `interface Maker { createScan(): Cursor } const scans: Cursor[] = [];
      class Keeper implements Maker { createScan() { const c = api.createCursor(); scans.push(c); return c; } }
      export function run(maker: Maker) { maker.createScan(); }`,
    "a factory typed by an alias, an interface or typeof": `type Make = (() => Disposable) | undefined; interface Maker { (): Disposable }
      export function run(tools: { a: Make; b: Maker; c: typeof lease }) { «dropped:tools.a?.()»; «dropped:tools.b()»; «dropped:tools.c()»; }`,
    "a close() with no evidence": "const c = api.scan(1); c.next();",
    "a close() that some path calls": "const c = «openOnThrow:api.scan(1)»; c.next(); c.close();",
    "a class that frees something":
      "class Poller { id = setInterval(work); close() { clearInterval(this.id); } } const p = «openAtEnd:new Poller()»;",
    "a class that only tells its listener":
      "class Menu { onToggle = work; close() { this.onToggle(); } } const m = new Menu();",
    "an emitter that can forget its listeners":
      "class Bus { emit() {} [Symbol.dispose]() {} } const bus = new Bus(); bus.emit();",
    "an object that registers with its manager": `class Job { constructor(jobs: Set<Job>) { jobs.add(this); } [Symbol.dispose]() {} }
      const job = new Job(new Set());`,
    "a view of a borrowed resource": `class Reader { constructor(private h: FileHandle) {} close() { return this.h.close(); } }
      export async function borrowed(h: FileHandle) { const view = new Reader(h); }
      export async function owned() { const h = await open(path); const view = «openAtEnd:new Reader(h)»; }`,
    "a method that closes its object": `class Batch { send() { this.close(); } close() { clearTimeout(1); } } const b = new Batch(); b.send();`,
    "a callee that cannot close it": "const s = «openAtEnd:api.openSession()»; api.describe(s);",
    "an assertion":
      "const s = «openAtEnd:api.openSession()»; check(s); function check(value: unknown): asserts value { later.call(value); }",
    "a call of something that is only declared": "const g = «openOnThrow:lease()»; work(); g[Symbol.dispose]();",
    "a call that shows no way to fail":
      "const step = () => work(); const g = lease(); step(); try { work(); } finally { g[Symbol.dispose](); }",
    "a call that shows it can fail":
      "const step = () => JSON.parse(path); const g = «openOnThrow:lease()»; step(); try { work(); } finally { g[Symbol.dispose](); }",
    "a failed handshake": "const s = «openOnThrow:api.openSession()»; await s.login(); return s;",
    "iterators, timers, hashes and streams": `const { createHash } = await import("node:crypto"); const { Readable } = await import("node:stream");
      const a = paths.values(), b = setTimeout(work), c = createHash("sha1"), d = new Readable(), e = (function* () {})();
      class Source extends Readable {} const f = new Source();`,
    "a test spy": `const { vi } = await import("vitest"); const spy = vi.spyOn(console, "log"), fn = vi.fn();`,
  },
  {
    prelude: `${PRELUDE}
    interface Session extends Disposable { id: string; login(): Promise<void> }
    interface Cursor { next(): void; close(): void }
    declare function useScope(): Disposable;
    declare const api: Disposable & {
      getScope(): Disposable; findScope(id: number): Disposable; currentScope(): Disposable; parentSession(): Session; openSession(): Session;
      same<T>(value: T): T; createCursor(): Cursor; scan(id: number): Cursor; describe(value: { id: string }): void;
    } & Fluent;
    interface Fluent extends Disposable { fluent(): this }
    `,
  },
);

testResources(
  "tags",
  {
    "@cleanup and @owning in a declaration file": "const s = «openAtEnd:stage()»; look(s);",
    "the tagged closer": "const s = stage(); try { work(); } finally { s.strike(); }",
    "@borrowed on a result": "const s = openMain();",
    "@owning on a parameter": "const s = stage(); queue(1, s); work();",
    "@owning with a description": "const s = «openAtEnd:getDescribed()»;",
    "@cleanup on a variable": "/** @cleanup halt */ const engine = «openOnThrow:startEngine()»; work(); engine.halt();",
    "an owned parameter that is not closed":
      "/** @owning h */ export async function run(«openOnExit:h»: FileHandle) { if (flag) return; await h.close(); }",
    "@borrowed overrides the body":
      "/** @borrowed */ function shared() { return open(path); } const h = await shared();",
  },
  {
    prelude: `${PRELUDE}import { getDescribed, look, openMain, queue, stage, startEngine } from "theatre";\n`,
    files: {
      "node_modules/theatre/index.d.ts": `export interface Scene { /** @cleanup */ strike(): void }
      /** @owning */ export function stage(): Scene;
      /**
       * @owning the caller strikes it
       */
      export const getDescribed: () => Scene;
      /** @borrowed */ export function openMain(): Scene;
      /** @borrowed scene */ export function look(scene: Scene): void;
      /** @owning scene */ export function queue(priority: number, scene: Scene): void;
      export function startEngine(): { halt(): void };`,
    },
  },
);

testResources(
  "settings",
  {
    "a method": "const a = «openOnThrow:desk.checkOut()»; work(); a.giveBack();",
    "a method, guarded": "const a = desk.checkOut(); try { work(); } finally { a.giveBack(); }",
    "a function": "const a = «openAtEnd:allocate()»; const b = allocate(); recycle(b);",
    "the owner": "const a = «openAtEnd:desk.rent()»; const b = desk.rent(); desk.restore(b);",
    "a call": "const stop = «openOnThrow:desk.hold()»; work(); stop();",
    "a pair on one object": "«openOnThrow:desk.pin()»; work(); desk.unpin();",
    "a pair, guarded": "desk.pin(); try { work(); } finally { desk.unpin(); }",
    "another type's method": "const other = { pin() {} }; other.pin();",
    "another package's function": "const allocate = () => 1; const a = allocate();",
    "an ignored type, call and method": "const a = await opendir(path), b = lease(), c = await pool.connect();",
  },
  {
    prelude: `${PRELUDE}import { allocate, desk, recycle } from "library";\n`,
    files: {
      "node_modules/library/index.d.ts": `interface Desk { checkOut(): { giveBack(): void }; rent(): object; restore(item: object): void; hold(): () => void; pin(): void; unpin(): void }
      export const desk: Desk; export function allocate(): number; export function recycle(id: number): void;`,
    },
    settings: {
      resources: [
        { acquire: "checkOut", release: "giveBack" },
        { acquire: "allocate", release: "recycle", form: "function", package: "library" },
        { acquire: "rent", release: "restore", form: "owner" },
        { acquire: "hold", form: "call" },
        { acquire: "pin", release: "unpin", form: "paired", type: "Desk" },
      ],
      ignoreResources: ["Dir", "lease", "Pool.connect"],
    },
  },
);

testResources(
  "plain JavaScript without type information",
  {
    "an import":
      'import { open as o } from "node:fs/promises"; export async function run(p) { const h = await «openOnThrow:o(p)»; await h.stat(); await h.close(); }',
    require: 'const fs = require("fs"); const h = await «openAtEnd:fs.promises.open("a")»;',
    "a pool made in the file": `import pg from "pg"; const pool = new pg.Pool();
      export async function run() { const c = await «openOnThrow:pool.connect()»; await c.query(""); c.release(); }`,
    "a mutex in a field": `import { Mutex } from "async-mutex";
      export class A { m = new Mutex(); async run(x) { const release = await «openOnExit:this.m.acquire()»; if (x) return; release(); } }`,
    "a global": "const frame = «openAtEnd:new VideoFrame(canvas)»;",
    "a shadowed global": "class VideoFrame {} const frame = new VideoFrame();",
    "unknown values":
      'import { open, pool } from "somewhere"; export async function run() { const h = await open(), c = await pool.connect(); }',
  },
  { prelude: "", extension: "js", typed: false },
);
