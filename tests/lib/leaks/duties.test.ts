import { PRELUDE, testResources } from "./samples.ts";

testResources(
  "temporary files and folders",
  {
    "never removed":
      "const dir = await «openAtEnd:fsp.mkdtemp('a')»; await fsp.writeFile(join(dir, 'b'), ''); await unpack(dir);",
    "removed on success only": "const dir = «openOnThrow:fs.mkdtempSync('a')»; await unpack(dir); fs.rmSync(dir);",
    "a path in it is returned": "const dir = fs.mkdtempSync('a'); await unpack(dir); return join(dir, 'out');",
    "so is a template": "const dir = fs.mkdtempSync('a'); return { file: `${dir}/out` };",
    "it is moved into place": "const dir = await fsp.mkdtemp('a'); await fsp.rename(dir, path);",
    "a helper cleans up":
      "const dir = fs.mkdtempSync('a'); try { await unpack(dir); } finally { await cleanUp(dir); } function cleanUp(name: string) { return unpack(name); }",
    "from a helper that says `string`":
      "function make(): string { return fs.mkdtempSync('a'); } const dir = «openAtEnd:make()»;",
    "a scratch file":
      "const scratch = join(path, 'a'); «openOnThrow:fs.writeFileSync(scratch, '')»; await later(); fs.unlinkSync(scratch);",
    "a scratch file that is unlinked if it exists": `const tmp = join(path, 'a'); fs.writeFileSync(tmp, '');
      try { await later(); } finally { if (fs.existsSync(tmp)) fs.unlinkSync(tmp); }`,
    "an atomic write": `const tmp = path + '.tmp'; await fsp.writeFile(tmp, '');
      try { await fsp.rename(tmp, path); } catch (error) { await fsp.unlink(tmp); throw error; }`,
    "a file that is not temporary": "fs.writeFileSync(path, ''); await later(); fs.unlinkSync(path);",
  },
  {
    prelude: `${PRELUDE}import fsp from "node:fs/promises"; import { join } from "node:path"; declare function unpack(into: string): Promise<void>;\n`,
  },
);

testResources(
  "streams, responses and timers",
  {
    "a write stream that is never ended": "const out = «neverEnded:fs.createWriteStream(path)»; out.write('a');",
    "one that waits for its source":
      "const out = «openOnThrow:fs.createWriteStream(path)»; await later(); process.stdin.pipe(out);",
    "one that is piped to":
      "const out = fs.createWriteStream(path); process.stdin.pipe(out); await finished(out); out.close();",
    "one that waits to drain":
      "const out = fs.createWriteStream(path); for (const row of paths) if (!out.write(row)) await once(out, 'drain'); out.end();",
    "a read stream that a path abandons":
      "const input = «openOnExit:fs.createReadStream(path)»; if (flag) return; input.pipe(process.stdout);",
    "a pipeline": "await pipeline(fs.createReadStream(path), fs.createWriteStream(path));",
    "lines that are read without closing":
      "const h = await «openAtEnd:open(path)»; for await (const line of h.readLines({ autoClose: false })) work();",
    "a body that a retry leaves unread":
      "for (const url of paths) { const r = await «endFirst:fetch(url)»; if (!r.ok) continue; return r.json(); }",
    "a body that is cancelled":
      "for (const url of paths) { const r = await fetch(url); if (r.ok) return r.json(); await r.body?.cancel(); }",
    "a body that is left once": "const r = await fetch(path); if (!r.ok) throw new Error(); return r.json();",
    "a poll that reads no body": "while (maybe()) { const r = await fetch(path); if (r.ok) return; }",
    "a deadline that is cleared on success only":
      "const t = «openOnThrow:setTimeout(work, 9)»; await later(); clearTimeout(t);",
    "a timer that is cancelled on purpose": "const t = setTimeout(work, 9); if (flag) clearTimeout(t);",
    "a timer that holds nothing up": "const t = setTimeout(work, 9); t.unref(); await later(); clearTimeout(t);",
    "a camera that is only asked for": "await «neverEnded:navigator.mediaDevices.getUserMedia()»;",
  },
  {
    prelude: `${PRELUDE}import { once } from "node:events"; import { finished, pipeline } from "node:stream/promises";\n`,
  },
);

testResources(
  "transactions and locks",
  {
    "an object, with a statement before the try": `const t = await «openOnThrow:store.begin()»; await t.run();
      try { await t.commit(); } catch (error) { await t.rollback(); throw error; }`,
    "an object, with an early return": `const t = await «endFirst:store.begin()»;
      try { await save({ t }); if (flag) return; await t.commit(); } catch (error) { await t.rollback(); }`,
    "an object that is looked after":
      "const t = await store.begin(); try { await t.run(); await t.commit(); } catch (error) { await t.rollback(); throw error; }",
    "an object that is given to a callback": "await store.begin(async (t) => t.run());",
    "BEGIN with no rollback":
      "await «openOnThrow:client.query('BEGIN')»; await client.query('a'); await client.query('COMMIT');",
    "BEGIN with an early return": `await «endFirst:client.query('BEGIN')»;
      try { if (flag) return; await client.query('COMMIT'); } catch { await client.query('ROLLBACK'); }`,
    "BEGIN with a helper that rolls back": `const rollBack = (c: PoolClient) => c.query(path);
      try { await client.query('BEGIN'); await later(); await client.query('COMMIT'); } catch { await rollBack(client); }`,
    "BEGIN on a connection that is discarded": `try { await client.query('BEGIN'); await later(); await client.query('COMMIT'); }
      catch { client.release(true); }`,
    "methods on a connection": "await «openOnThrow:x.beginTransaction()»; await later(); await x.commit();",
    "a rollback that asks first": `await x.startTransaction();
      try { await later(); await x.commitTransaction(); } catch { if (x.active) await x.rollbackTransaction(); }`,
    "an unknown lock": "await «openOnExit:x.lockTable()»; if (flag) return; x.unlockTable();",
    "an unknown semaphore": "await «openOnThrow:x.wait()»; await later(); x.signal();",
    "a lock on another object": "await x.a.lock(); await later(); x.b.unlock();",
    "a lock that is given up on failure only": "await x.lock(); try { await later(); } catch { x.unlock(); }",
    "a lock that gives a function, through a wrapper": `class Room { gate!: { lock(): Promise<() => void> }; enter() { return this.gate.lock(); }
      async talk() { const leave = await «openOnExit:this.enter()»; if (flag) return; } }`,
    "an unknown releaser": "const release = await «openOnThrow:x.enter()»; await later(); release();",
    "permits that are not all given back":
      "export async function run(s: Semaphore) { await «openAtEnd:s.acquire(3)»; s.release(); }",
    "permits that are":
      "export async function run(s: Semaphore) { await s.acquire(3); try { work(); } finally { s.release(3); } }",
    "a loan from an unknown pool": "const link = await «openOnThrow:x.next()»; await link.ask(); x.release(link);",
    "a loan from a queue": "const link = await «openOnThrow:x.pop()»; await link.ask(); x.push(link);",
    "a job that goes to the back of its list": "const job = x.shift(); await job.ask(); x.push(job);",
  },
  {
    prelude: `${PRELUDE}import type { Semaphore } from "async-mutex";
    interface Unit { run(): Promise<void>; commit(): Promise<void>; rollback(): Promise<void> }
    declare const store: { begin(body?: (unit: Unit) => unknown): Promise<Unit> }, client: PoolClient, x: any;
    declare function save(options: { t: Unit }): Promise<void>;
    `,
  },
);

testResources("what callbacks get", {
  "a descriptor":
    "fs.open(path, (error, «endFirst:fd») => { if (error) return; if (flag) return; fs.closeSync(fd); });",
  "nothing, where there is an error":
    "fs.open(path, (error, fd) => { if (error != null) return; work(); fs.closeSync(fd); });",
  "a client that a nested callback loses": `pool.connect((error, client, «endFirst:done») => { if (error) return;
    client?.query("", (error) => { if (error) return; done(); }); });`,
  "one that it releases first": `pool.connect((error, client, done) => { if (error) return;
    client?.query("", (error) => { done(); if (error) return; work(); }); });`,
  "one that is released by its own method":
    "pool.connect((error, client, done) => { if (!error) client?.release(); });",
  "a listener that may be called again": `pool.connect((error, client) => { if (error) return;
    client?.on("error", (error) => { if (flag) return; client.release(); }); });`,
});

testResources(
  "closers of other names",
  {
    "a client that is asked and dropped": "const queue = «openAtEnd:new Queue()»; await queue.push();",
    "one that is listened to": "const queue = new Queue(); queue.on(work); await queue.push();",
    "one that is left running": "const queue = new Queue(); await queue.run();",
    "a widget that lives on": "const map = new Widget(); await map.draw();",
    "a widget that is destroyed on success only":
      "const map = «openOnThrow:new Widget()»; await map.draw(); map.destroy();",
    "a widget that is destroyed if it is not wanted": "const map = new Widget(); if (flag) map.destroy();",
    "a stopwatch": "const watch = new Stopwatch(); await later(); watch.stop();",
    "a closer with an optional argument": "const link = «openOnExit:openLink()»; return await link.ask();",
    "a wrapper that connects lazily": `class Shelf { link?: PoolClient; async find() { this.link ??= await pool.connect(); } destroy() { this.link?.release(); } }
      await «dropped:new Shelf()».find();`,
    "a client whose set-up gives it back": `class Fleet { link!: Queue; boot(): Promise<Fleet> { return later().then(() => this); } shutdown() { this.link.quit(); } }
      const fleet = new Fleet(); return fleet.boot();`,
    "a closer on a bound": `export async function run<T extends { dispose(): void }>(maker: { create(): T }) {
      const made = «openOnThrow:maker.create()»; await later(); made.dispose(); }`,
    "a value without a type": "const tab = await «openOnThrow:x.openTab()»; await tab.visit(); await tab.close();",
    "a row that is deleted": "const user = await x.create(); await later(); await user.destroy();",
    "an input box": "const box = «neverEnded:window.createInputBox()»; box.onDidAccept(() => box.hide()); box.show();",
    "one that is disposed when it hides":
      "const box = window.createInputBox(); box.onDidHide(() => box.dispose()); box.show();",
    "a pool that is made for one query": "const own = «openOnExit:new pg.Pool()»; return await own.query('');",
    "a pool that is kept": "const own = new pg.Pool(); await own.query(''); return () => own.query('');",
  },
  {
    prelude: `${PRELUDE}import pg from "pg"; import { window } from "vscode"; declare const x: any;
    declare class Queue { push(): Promise<void>; run(): Promise<void>; on(listener: () => void): void; quit(): Promise<void> }
    declare class Widget { draw(): Promise<void>; destroy(): void }
    declare class Stopwatch { stop(): void }
    declare function openLink(): { ask(): Promise<void>; close(force?: boolean): void };
    `,
  },
);
