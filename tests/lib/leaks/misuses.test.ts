import { testResources } from "./samples.ts";

testResources("uses after a close", {
  "a descriptor": "const fd = openSync(path, 'r'); closeSync(fd); «useAfterClose:readSync(fd, Buffer.alloc(1))»;",
  "a parameter": "export async function run(h: FileHandle) { await h.close(); await «useAfterClose:h.stat()»; }",
  "a descriptor that is a parameter":
    "export function run(fd: number) { closeSync(fd); «secondClose:fs.closeSync(fd)»; }",
  "closed on both branches":
    "const c = await pool.connect(); if (flag) c.release(); else c.release(true); await «useAfterClose:c.query('')»;",
  "closed on one branch": "export async function run(h: FileHandle) { if (flag) await h.close(); await h.stat(); }",
  "perhaps replaced":
    "export async function run(h: FileHandle, next: FileHandle) { await h.close(); if (flag) h = next; await h.stat(); }",
  "in each round of a loop":
    "for (const p of paths) { const h = await open(p); await h.close(); await «useAfterClose:h.stat()»; }",
  "through a helper":
    "const size = (h: FileHandle) => h.stat(); const h = await open(path); await h.close(); await «useAfterClose:size(h)»;",
  "through a closure":
    "const h = await open(path); const size = () => h.stat(); await h.close(); await «useAfterClose:size()»;",
  "past the block of its using":
    "let outer: FileHandle; { await using h = await open(path); outer = h; } await «useAfterClose:outer.stat()»;",
  "reading state": "const h = await open(path); await h.close(); console.log(h, h.fd);",
});

testResources("second closes", {
  "that throw": "const c = await pool.connect(); c.release(); «secondClose:c.release()»;",
  "that are harmless":
    "const h = await open(path); await h.close(); await h.close(); const release = await mutex.acquire(); release(); release();",
  "by the disposer": "await using d = await opendir(path); await d.close();",
  "after an early close":
    "const c = await pool.connect(); try { if (flag) { c.release(); return; } work(); } finally { «secondClose:c.release()»; }",
  "guarded by a flag": `const c = await pool.connect(); let released = false;
    try { work(); } catch (e) { c.release(true); released = true; } finally { if (!released) c.release(); }`,
  "on success and on failure":
    "const c = await pool.connect(); try { work(); c.release(); } catch { c.release(true); }",
  "that are expected to fail": "const fd = openSync(path, 'r'); closeSync(fd); try { closeSync(fd); } catch {}",
});

testResources("what outlives a close", {
  "a using value": "await using h = await open(path); return «valueOutlives:h»;",
  "a using value in an object": "using guard = lease(); return «valueOutlives:{ guard }»;",
  "a value under finally": "const h = await open(path); try { return «valueOutlives:h»; } finally { await h.close(); }",
  "a stored using value":
    "export class A { guard?: Disposable; start() { using guard = lease(); «valueOutlives:this.guard = guard»; } }",
  "one that is stored while the scope lasts":
    "export class A { guard?: Disposable; async run() { using guard = lease(); this.guard = guard; await later(); } }",
  "a closure": "await using h = await open(path); return «closureOutlives:() => h.stat()»;",
  "a timer": "await using h = await open(path); setTimeout(«closureOutlives:() => h.stat()»);",
  "a timer that is waited for": "await using h = await open(path); setTimeout(() => h.stat()); await later();",
  "a chain":
    "const c = await pool.connect(); try { return «promiseOutlives:c.query('').then((r) => r.rows)»; } finally { c.release(); }",
  "a list of promises":
    "const c = await pool.connect(); try { return «promiseOutlives:Promise.all(paths.map((p) => c.query(p)))»; } finally { c.release(); }",
  "a promise in a variable":
    "const c = await pool.connect(); const rows = c.query(''); c.release(); return «promiseOutlives:rows»;",
  "a floating query":
    "const c = await pool.connect(); try { «promiseOutlives:c.query('commit')»; } finally { c.release(); }",
  "a promise that does not need it": "await using h = await open(path); await h.stat(); return later();",
  "an awaited promise": "await using h = await open(path); return await h.stat();",
});

testResources("fields", {
  "closed by a method": "export class A { #s = new WebSocket(path); stop() { this.#s.close(); } }",
  "closed through a local":
    "export class A { s?: WebSocket; start() { this.s = new WebSocket(path); } stop() { const { s } = this; this.s = undefined; s?.close(); } }",
  "closed by a base class": `class Base { protected s?: WebSocket; stop() { this.s?.close(); } }
    export class A extends Base { start() { this.s = new WebSocket(path); } }`,
  "closed by a subclass":
    "class Base { protected s = new WebSocket(path); } export class A extends Base { stop() { this.s.close(); } }",
  "left to subclasses": "export abstract class A { protected s = new WebSocket(path); }",
  "closed only in a namesake":
    "export class A { s = «unclosedField:new WebSocket(path)»; } export class B { s = new WebSocket(path); stop() { this.s.close(); } }",
  "handed on by a getter": "export class A { #s = new WebSocket(path); get socket() { return this.#s; } }",
  "only used": "export class A { #s = «unclosedField:new WebSocket(path)»; send() { return this.#s.send(''); } }",
  "stored through a local":
    "export class A { s?: WebSocket; start() { const s = «unclosedField:new WebSocket(path)»; s.onopen = work; this.s = s; } }",
  "closed by its own listener":
    "export class A { s?: WebSocket; start() { const s = new WebSocket(path); s.onerror = () => s.close(); this.s = s; } }",
  "an interval":
    "export class A { id = «unclosedField:setInterval(work)»; } export class B { id = setInterval(work); stop() { clearInterval(this.id); } }",
  "a promise of it":
    "export class A { h = open(path); async close() { await (await this.h).close(); } } export class B { h = «unclosedField:open(path)»; }",
  "a releaser":
    "export class A { release?: () => void; async lock() { this.release = await mutex.acquire(); } unlock() { this.release?.(); } }",
  static:
    "export class A { static s = new WebSocket(path); static t?: WebSocket; static start() { this.t = new WebSocket(path); } }",
});
