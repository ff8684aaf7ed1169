import { testResources } from "./samples.ts";

testResources("everyday code", {
  "a transaction":
    "const c = await pool.connect(); try { await c.query('BEGIN'); await later(); await c.query('COMMIT'); } catch (e) { await c.query('ROLLBACK'); throw e; } finally { c.release(); }",
  "a transaction that a pooled connection takes back to its pool":
    "const c = await pool.connect(); try { await «openOnThrow:c.query('BEGIN')»; await later(); await c.query('COMMIT'); } finally { c.release(); }",
  "a BEGIN before the try":
    "const c = await «openOnThrow:pool.connect()»; await c.query('BEGIN'); try { await later(); } finally { c.release(); }",
  "a pool in a field":
    "export class R { constructor(private pool: Pool) {} async f() { const c = await «openOnThrow:this.pool.connect()»; await c.query(''); c.release(); } }",
  "an optional pool":
    "export async function f(p?: Pool) { const c = await «openAtEnd:p?.connect()»; await c?.query(''); }",
  "a narrowed pool":
    "export async function f(p: Pool | string) { if (typeof p === 'string') return; const c = await «openAtEnd:p.connect()»; }",
  "a factory that is a parameter":
    "export async function f(make: () => Promise<FileHandle>) { const h = await «openAtEnd:make()»; await h.stat(); }",
  "a destructured factory":
    "export async function f(deps: { make: () => Promise<FileHandle> }) { const { make } = deps; const h = await «openAtEnd:make()»; await h.stat(); }",
  "a generic retry":
    "async function retry<T>(f: () => Promise<T>): Promise<T> { return f(); } const h = await retry(() => open(path)); try { work(); } finally { await h.close(); }",
  "a lock in a then callback": "return mutex.acquire().then((release) => { try { work(); } finally { release(); } });",
  "an unguarded lock in a then callback":
    "return «openOnThrow:mutex.acquire()».then((release) => { work(); release(); });",
  "a releaser given to a timer": "const release = await mutex.acquire(); setTimeout(release, 10);",
  "a handle's descriptor given to a stream":
    "const h = await open(path); return fs.createReadStream('', { fd: h.fd });",
  "a pipeline":
    "const { pipeline } = await import('node:stream/promises'); const h = await open(path); await pipeline(h.createReadStream(), process.stdout);",
  "closing several at once":
    "const a = await open(path); let b, c; try { b = await open(path); c = await open(path); } finally { await Promise.all([a.close(), b?.close()]); await c?.close(); }",
  "closing a list":
    "const a = await open(path); let b; try { b = await open(path); } finally { await Promise.allSettled([a, b].map((h) => h?.close())); }",
  "touching a file": "await (await open(path, 'a')).close(); closeSync(openSync(path, 'a'));",
  "a returned Disposable": "const c = await pool.connect(); return { c, [Symbol.dispose]() { c.release(); } };",
  "a Disposable made on the spot":
    "const c = await pool.connect(); using _ = { [Symbol.dispose]: () => c.release() }; await c.query('');",
  "a Disposable wrapper that is forgotten":
    "async function get() { const c = await pool.connect(); return { c, [Symbol.dispose]() { c.release(); } }; } const w = await «openAtEnd:get()»; await w.c.query('');",
  "a static factory":
    "class A { private constructor(private h: FileHandle) {} static async make() { return new A(await open(path)); } close() { return this.h.close(); } read() { return this.h.stat(); } } const a = await «openAtEnd:A.make()»; await a.read();",
  "a background task that closes it":
    "const c = await pool.connect(); void (async () => { try { await c.query(''); } finally { c.release(); } })();",
  "a callback API":
    "const c = await pool.connect(); return new Promise((res, rej) => { c.query('', (e, r) => { c.release(); e ? rej(e) : res(r); }); });",
  "a callback that forgets":
    "const c = await «openOnExit:pool.connect()»; return new Promise((res) => { c.query('', (e, r) => res(r)); });",
  "a bound closer": "const c = await pool.connect(); return later().finally(c.release.bind(c));",
  "a failure flag":
    "const c = await pool.connect(); let failed = false; try { await c.query(''); } catch (e) { failed = true; c.release(true); throw e; } finally { if (!failed) c.release(); }",
  "an option to keep it open":
    "export async function f(keep: boolean) { const h = await open(path); try { await h.stat(); } catch (e) { await h.close(); throw e; } if (!keep) await h.close(); return keep ? h : undefined; }",
  "a server that runs for good":
    "const http = await import('node:http'); const s = http.createServer(); s.listen(0); process.on('SIGINT', () => s.close());",
  "a test's server":
    "const http = await import('node:http'); const s = «openOnThrow:http.createServer()».listen(0); await later(); s.close();",
  "a server that is restarted":
    "const http = await import('node:http'); const s = http.createServer(); s.listen(0); s.close(); s.listen(0); s.close();",
  "a socket that is written to and ended":
    "const net = await import('node:net'); const s = net.connect(1); s.on('data', work); s.write('a'); s.end();",
  "a prompt":
    "const readline = await import('node:readline/promises'); const rl = «openOnThrow:readline.createInterface({ input: process.stdin })»; await rl.question(''); rl.close();",
  "a variable added to a stack":
    "await using s = new AsyncDisposableStack(); const h = await open(path); s.use(h); await h.stat();",
  "a stack that is disarmed": "using s = new DisposableStack(); const g = s.use(lease()); work(); s.move(); return g;",
  "a stack moved into a field":
    "export class A { #s: DisposableStack; constructor() { using s = new DisposableStack(); s.use(lease()); this.#s = s.move(); } [Symbol.dispose]() { this.#s.dispose(); } }",
  "using values that are collected":
    "const all: Disposable[] = []; for (const p of paths) { using g = lease(); «valueOutlives:all.push(g)»; } return all;",
  "a descriptor closed in a callback": "const fd = openSync(path, 'r'); fs.read(fd, () => fs.close(fd, work));",
  "a child process's output":
    "const cp = await import('node:child_process'); const out = openSync(path, 'a'); cp.spawn('a', [], { stdio: ['ignore', out, out] }).unref();",
  "a file or standard input":
    "const isStdin = path === '-'; const fd = isStdin ? 0 : openSync(path, 'r'); try { readSync(fd, Buffer.alloc(1)); } finally { if (!isStdin) closeSync(fd); }",
  "a promisified closer":
    "const { promisify } = await import('node:util'); const close = promisify(fs.close); const fd = openSync(path, 'r'); try { work(); } finally { await close(fd); }",
  "a client of a local pool":
    "const pg = await import('pg'); const p = new pg.Pool(); try { const c = await «openOnThrow:p.connect()»; await c.query(''); c.release(); } finally { await p.end(); }",
  "a list in a field": "export class A { s = [new WebSocket(path)]; stop() { this.s.forEach((x) => x.close()); } }",
  "a field closed by a helper":
    "function shut(s: WebSocket) { s.close(); } export class A { s = new WebSocket(path); stop() { shut(this.s); } }",
  "a field that is only listened to":
    "export class A { s = «unclosedField:new WebSocket(path)»; constructor() { this.s.addEventListener('open', () => this.s.send('')); } }",
  "a field whose state is read":
    "export class A { s = «unclosedField:new WebSocket(path)»; send() { if (this.s.readyState === 1) this.s.send(''); } }",
});
