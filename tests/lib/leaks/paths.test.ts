import { testResources } from "./samples.ts";

testResources("exits", {
  "a call that throws": "const fd = «openOnThrow:openSync(path, 'r')»; work(); closeSync(fd);",
  "a caught exception": "try { const h = await «openOnThrow:open(path)»; await h.stat(); await h.close(); } catch {}",
  "a throw in catch":
    "const h = await «openOnThrow:open(path)»; try { await h.stat(); } catch { work(); } await h.close();",
  "a throw in finally":
    "const h = await «openOnThrow:open(path)»; try { work(); } finally { work(); await h.close(); }",
  "a throw statement": "const h = await «openOnExit:open(path)»; if (flag) throw new Error('no'); await h.close();",
  "a labelled break":
    "a: for (;;) for (const p of paths) { const h = await «openOnExit:open(p)»; if (flag) break a; await h.close(); }",
  "a labelled continue through finally":
    "a: for (;;) for (const p of paths) { const h = await open(p); try { continue a; } finally { await h.close(); } }",
  "a break out of a block": "const h = await «openAtEnd:open(path)»; b: { if (flag) break b; await h.close(); }",
  "fall-through": "const h = await open(path); switch (path) { case 'a': case 'b': default: await h.close(); }",
  "a switch without default": "const h = await «openAtEnd:open(path)»; switch (path) { case 'a': await h.close(); }",
  "an unreachable default": `function never(value: never): never { throw new Error(value); }
    const h = await open(path); switch (flag) { case true: case false: await h.close(); break; default: never(flag); }`,
  "the end of the process": "const h = await open(path); if (flag) process.exit(1); await h.close();",
  "a call that never returns": `function fail(): never { throw new Error(); }
    const h = await open(path); if (flag) { await h.close(); fail(); } return h;`,
  "an endless loop":
    "const h = await open(path); try { while (true) { if (maybe()) return; } } finally { await h.close(); }",
  "a do-while loop runs once": "const h = await open(path); do { await h.close(); return; } while (flag);",
  "a loop that overwrites":
    "let h; for (const p of paths) h = await «overwritten:open(p)».catch(() => null); await h?.close();",
  "a loop that closes the last one": `let h: FileHandle | undefined;
    try { for (const p of paths) { await h?.close(); h = await open(p); } } finally { await h?.close(); }`,
  "a var in a loop":
    "for (const p of paths) { var fd: number | undefined = «overwritten:openSync(p, 'r')»; } if (fd) closeSync(fd);",
  "a finally that undoes the return": "try { const h = await «openOnThrow:open(path)»; return h; } finally { work(); }",
  "a generator that is stopped":
    "export function* run() { const fd = «openOnYield:openSync(path, 'r')»; yield 1; closeSync(fd); }",
  "a generator that lends":
    "export async function* run() { const h = await «openOnYield:open(path)»; yield h; await h.close(); }",
  "a generator that hands on": "export async function* run() { for (const p of paths) yield await open(p); }",
  "a second acquisition":
    "const a = await «openOnThrow:open(path)»; const b = await open(path); try { work(); } finally { await a.close(); await b.close(); }",
  "a failure before the return": "const h = await «openOnThrow:open(path)»; await h.stat(); return h;",
  "a close on failure, then the return":
    "const h = await open(path); try { await h.stat(); } catch (e) { await h.close(); throw e; } return h;",
  "a temporary": "return (await «dropped:open(path)»).readFile();",
  "a variable at module level": "export const h = await open(path); await h.stat();",
  "a loop at module level": "export {}; for (const p of paths) { const h = await «openAtEnd:open(p)»; }",
});

testResources("what may throw", {
  "harmless built-ins": `const c = await pool.connect(); const t = Date.now(); const m = new Map<string, number>(); m.set(path.trim(), Math.max(t, 1));
    console.log(paths.map((p) => p.length).join(), String(t), performance.now()); c.release();`,
  "a callback that may throw": "const c = await «openOnThrow:pool.connect()»; paths.forEach(work); c.release();",
  parsing: "const c = await «openOnThrow:pool.connect()»; JSON.parse(path); c.release();",
  "a rejection that is swallowed":
    "const c = await pool.connect(); try { work(); } finally { await c.query('rollback').catch(() => {}); c.release(); }",
  "a rejection that is rethrown":
    "const c = await «openOnThrow:pool.connect()»; await later().catch((e) => { throw e; }); c.release();",
  "a logger":
    "const logger = { info(text: string) {} }; const c = await pool.connect(); logger.info(path); c.release();",
});

testResources("conditions", {
  "a hand-over flag": `const h = await open(path); let handed = false;
    try { await h.stat(); handed = true; return h; } finally { if (!handed) await h.close(); }`,
  "a flag that is set too early": `const h = await «openOnThrow:open(path)»; let handed = false;
    try { handed = true; await h.stat(); return h; } finally { if (!handed) await h.close(); }`,
  "one test twice":
    "let h!: FileHandle; if (flag) h = await open(path); try { work(); } finally { if (flag) await h.close(); }",
  "two different tests": "let h!: FileHandle; if (flag) h = await «openAtEnd:open(path)»; if (other) await h.close();",
  "a flag derived from a test": `export async function run(client?: PoolClient) { const owns = !client; client ??= await pool.connect();
    try { work(); } finally { if (owns) client.release(); } }`,
  "a comparison with the given one": `export async function run(given?: PoolClient) { const c = given || (await pool.connect());
    try { work(); } finally { if (c !== given) c.release(); } }`,
  "a member as the flag": `export async function run(options: { client?: PoolClient }) { const c = options.client ?? (await pool.connect());
    try { work(); } finally { if (options.client === undefined) c.release(); } }`,
  "a state variable": `const h = await open(path); let state = "new";
    try { work(); state = "kept"; return h; } finally { if (state !== "kept") await h.close(); }`,
  "a flag beside the acquisition": `let ok = false; let h!: FileHandle;
    for (const p of paths) { try { h = await open(p); ok = true; break; } catch {} } if (!ok) return; await h.close();`,
  "a descriptor's sentinel":
    "let fd = -1; try { fd = openSync(path, 'r'); work(); } finally { if (fd >= 0) closeSync(fd); }",
  "a variable cleared on hand-over": `let h: FileHandle | null = await open(path);
    try { work(); const result = { h }; h = null; return result; } finally { await h?.close(); }`,
  "asking whether it is open": `const { DatabaseSync } = await import("node:sqlite"); const db = new DatabaseSync(path);
    try { work(); } finally { if (db.isOpen) db.close(); }`,
  "a loop's test, which changes": `const queue = { busy: true }; let h!: FileHandle; if (queue.busy) return;
    while (queue.busy) h = await «overwritten:open(path)»;`,
  "a short circuit":
    "const h = flag ? await open(path) : undefined; try { work(); } finally { h && (await h.close()); }",
});

testResources("closures and promises", {
  "a cleanup that is never called": "const h = await «openAtEnd:open(path)»; const cleanup = () => h.close();",
  "a cleanup called too late":
    "const h = await «openOnThrow:open(path)»; const cleanup = () => h.close(); work(); await cleanup();",
  "a hoisted cleanup":
    "const h = await open(path); try { work(); } finally { await stop(); } function stop() { return h.close(); }",
  "a cleanup behind another": "const h = await open(path); const stop = () => h.close(); return () => stop();",
  "registered before the acquisition":
    "let h: FileHandle | undefined; process.on('exit', () => h?.close()); h = await open(path); work();",
  "deferred on a stack":
    "await using stack = new AsyncDisposableStack(); const c = await pool.connect(); stack.defer(() => c.release()); work();",
  "adopted by a stack":
    "using stack = new DisposableStack(); const fd = stack.adopt(openSync(path, 'r'), closeSync); work();",
  "a moved stack": "using stack = new DisposableStack(); stack.use(lease()); work(); return stack.move();",
  "a callback that only uses it":
    "const c = await «openAtEnd:pool.connect()»; await Promise.all(paths.map((p) => c.query(p)));",
  "a timer that only uses it": "const c = await «neverEnded:pool.connect()»; setTimeout(() => c.query(''));",
  "a returned closure that wraps it": "const c = await pool.connect(); return (sql: string) => c.query(sql);",
  "both handlers of then": "const release = await mutex.acquire(); return later().then(release, release);",
  "then and catch":
    "const c = await pool.connect(); return c.query('').then(() => c.release()).catch(() => c.release());",
  "catch, then then": "const c = await pool.connect(); return c.query('').catch(() => {}).then(() => c.release());",
  "then alone": "const release = await «openOnRejection:mutex.acquire()»; void later().then(release);",
  "an awaited then": "const c = await «openOnThrow:pool.connect()»; await later().then(() => c.release());",
  "a catch that closes, then the return":
    "const h = await open(path); await later().catch(async (e) => { await h.close(); throw e; }); return h;",
  "a then callback that forgets": "return «openOnExit:open(path)».then((h) => h.readFile());",
  "a promise that is awaited later":
    "const opening = open(path); const h = await opening; try { work(); } finally { await h.close(); }",
  "Promise.all": "const [a, b] = await Promise.all([open(path), «openAtEnd:open(path, 'w')»]); await a.close();",
  "a promise's executor": "return new Promise((resolve) => { const fd = openSync(path, 'r'); resolve(fd); });",
  "a list that is closed in a loop": "const all = [await open(path)]; for (const h of all) await h.close();",
  "an object that is dropped": "const both = { path, h: await «openOnExit:open(path)» }; return both.path;",
  "an object that is closed":
    "const both = { path, h: await open(path) }; try { work(); } finally { await both.h.close(); }",
  "a lock without its releaser": "await «openOnThrow:mutex.acquire()»; work(); mutex.release();",
  "a lock that another method releases": `export class Gate { constructor(private m: Mutex) {}
    async enter() { await this.m.acquire(); } leave() { this.m.release(); } }`,
});

testResources(
  "effects",
  {
    "an observer with a cleanup":
      "useEffect(() => { const o = new ResizeObserver(work); o.observe(document.body); return () => o.disconnect(); });",
    "an observer without one":
      "useLayoutEffect(() => { const o = «noEffectCleanup:new ResizeObserver(work)»; o.observe(document.body); });",
    "an effect's async part":
      "useEffect(() => { async function start() { await later(); const s = «noEffectCleanup:new WebSocket(path)»; } void start(); });",
    "an async part that may start after its cleanup":
      "useEffect(() => { let s: WebSocket; void later().then(() => { s = «startsLate:new WebSocket(path)»; }); return () => s?.close(); });",
    "a dropped interval": "useEffect(() => { «outlivesOwner:setInterval(work, 10)»; });",
    "a cleared interval":
      "useEffect(() => { const id = window.setInterval(work, 10); return () => clearInterval(id); });",
    "a cleanup that only detaches":
      "useEffect(() => { const s = «noEffectCleanup:new WebSocket(path)»; s.onopen = () => s.send(''); return () => { s.onopen = null; }; });",
    "a cleanup through unknown code":
      "const drop = (0 as any) as (s: unknown) => void; useEffect(() => { const s = new WebSocket(path); return () => drop(s); });",
    "a function of the same name":
      "const useEffect = (f: () => void) => f(); useEffect(() => { new WebSocket(path); });",
    "outside an effect": "const s = new WebSocket(path); s.onopen = () => s.send('');",
    "closed on one path outside an effect":
      "const id = «openOnThrow:setInterval(work, 10)»; await later(); clearInterval(id);",
    "closed on failure only": "const s = new WebSocket(path); try { await later(); } catch (e) { s.close(); throw e; }",
  },
  {
    prelude:
      'import { useEffect, useLayoutEffect } from "react";\ndeclare const path: string;\ndeclare function work(): void;\ndeclare function later(): Promise<void>;\n',
  },
);
