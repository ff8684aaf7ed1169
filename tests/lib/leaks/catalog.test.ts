import { describe, expect, it } from "vitest";
import { catalog } from "../../../lib/leaks/catalog/catalog.ts";
import { listedEntry } from "../../../lib/leaks/kinds/listed.ts";
import { projectOf } from "../../../lib/leaks/project.ts";
import { isCall } from "../../../lib/types/syntax/calls.ts";
import { walk } from "../../../lib/types/syntax/nodes.ts";
import { createProgram } from "../../support/program.ts";
import { untypedPackages } from "./packages.ts";
import { testResources } from "./samples.ts";

const prelude = `import { spawn } from "node:child_process"; import cluster from "node:cluster"; import dgram from "node:dgram"; import events from "node:events";
import fs from "node:fs"; import fsp from "node:fs/promises"; import http from "node:http"; import http2 from "node:http2";
import https from "node:https"; import inspector from "node:inspector"; import net from "node:net"; import perf from "node:perf_hooks";
import readline from "node:readline"; import repl from "node:repl"; import { DatabaseSync } from "node:sqlite"; import tls from "node:tls";
import * as vscode from "vscode"; import v8 from "node:v8"; import threads from "node:worker_threads";
import { Mutex, Semaphore, withTimeout } from "async-mutex"; import Database from "better-sqlite3"; import { MongoClient } from "mongodb";
import mysql from "mysql2/promise"; import mysqlCallbacks from "mysql2"; import pg from "pg"; import * as playwright from "playwright-core";
import puppeteer, * as pptr from "puppeteer-core"; import { trace } from "@opentelemetry/api";
declare function work(): void; declare function later(): Promise<void>; declare const x: any;
declare const db: DatabaseSync, thread: threads.Worker, frame: VideoFrame, file: FileSystemFileHandle, gpu: GPUDevice, peer: RTCPeerConnection;
declare const pgPool: pg.Pool, myPool: mysql.Pool, mongo: MongoClient, mutex: Mutex, slots: Semaphore, keys: MediaKeys;
declare const browser: pptr.Browser, page: pptr.Page, chromium: playwright.Browser, stream: ReadableStream, sink: WritableStream;
`;

/** Each acquisition, with a close of `r`. Both must compile against the library's own typings. */
const pairs = {
  "await fsp.open(x)": "await r.close()",
  "fs.openSync(x, x)": "fs.closeSync(r)",
  "await fsp.opendir(x)": "await r.close()",
  "fs.opendirSync(x)": "r.closeSync()",
  "await fsp.mkdtempDisposable('')": "await r.remove()",
  "fs.mkdtempDisposableSync('')": "r.remove()",
  "await fsp.mkdtemp('')": "await fsp.rm(r)",
  "fs.mkdtempSync('')": "fs.rmSync(r)",
  "fs.createWriteStream('')": "r.end()",
  "fs.createReadStream('')": "r.destroy()",
  "new fs.Utf8Stream(x)": "r.end()",
  "new DatabaseSync(x)": "r.close()",
  "db.createSession()": "r.close()",
  "new net.BoundSocket()": "r.close()",
  "v8.startCpuProfile()": "r.stop()",
  "new v8.GCProfiler()": "r.stop()",
  "await thread.startCpuProfile()": "await r.stop()",
  "await thread.startHeapProfile()": "await r.stop()",
  "http2.connect('')": "r.close()",
  "http.createServer()": "r.close()",
  "https.createServer()": "r.close()",
  "http2.createSecureServer()": "r.close()",
  "new net.Server()": "r.close()",
  "net.connect(1)": "r.destroy()",
  "tls.connect(1)": "r.end()",
  "dgram.createSocket('udp4')": "r.close()",
  "new https.Agent()": "r.destroy()",
  "fs.watch('')": "r.close()",
  "repl.start()": "r.close()",
  "readline.createInterface(fs.createReadStream(x))": "r.close()",
  "readline.createInterface({ input: process.stdin })": "r.close()",
  "new threads.Worker('')": "await r.terminate()",
  "cluster.fork()": "r.kill()",
  "new inspector.Session()": "r.disconnect()",
  "inspector.open()": "r[Symbol.dispose]()",
  "perf.monitorEventLoopDelay()": "r.disable()",
  "events.addAbortListener(x, x)": "r[Symbol.dispose]()",

  "new DisposableStack()": "r.dispose()",
  "new AsyncDisposableStack()": "await r.disposeAsync()",
  "new AudioData(x)": "r.close()",
  "frame.clone()": "r.close()",
  "new VideoEncoder(x)": "r.close()",
  "new ImageDecoder(x)": "r.close()",
  "new AudioContext()": "await r.close()",
  "await file.createWritable()": "await r.close()",
  "stream.getReader()": "r.releaseLock()",
  "sink.getWriter()": "r.releaseLock()",
  "await createImageBitmap(x)": "r.close()",
  "gpu.createBuffer(x)": "r.destroy()",
  "setInterval(work)": "clearInterval(r)",
  "setTimeout(work)": "clearTimeout(r)",
  "URL.createObjectURL(x)": "URL.revokeObjectURL(r)",
  "await navigator.mediaDevices.getUserMedia()": "r.getTracks().forEach((track) => track.stop())",
  "new EventSource('')": "r.close()",
  "new threads.BroadcastChannel('')": "r.close()",
  "peer.createDataChannel('')": "r.close()",
  "keys.createSession()": "await r.close()",
  "new Worker('')": "r.terminate()",
  "await navigator.wakeLock.request()": "await r.release()",
  "new MutationObserver(work)": "r.disconnect()",

  "await pgPool.connect()": "r.release()",
  "new pg.Client()": "await r.end()",
  "new pg.Pool()": "await r.end()",
  "await myPool.getConnection()": "myPool.releaseConnection(r)",
  "await mysql.createConnection('')": "await r.end()",
  "mysqlCallbacks.createConnection('')": "r.destroy()",
  "mysql.createPool('')": "await r.end()",
  "new MongoClient('')": "await r.close()",
  "await MongoClient.connect('')": "await r.close()",
  "mongo.startSession()": "await r.endSession()",
  "mongo.db().collection('').watch()": "await r.close()",
  "new Database('')": "r.close()",
  "await mutex.acquire()": "r()",
  "await withTimeout(mutex, 1).acquire()": "r()",
  "await slots.acquire()": "r[1]()",
  "await puppeteer.launch()": "await r.close()",
  "await pptr.connect({})": "await r.disconnect()",
  "await browser.newPage()": "await r.close()",
  "await browser.createBrowserContext()": "await r.close()",
  "await page.createCDPSession()": "await r.detach()",
  "await playwright.firefox.launch()": "await r.close()",
  "await playwright.firefox.launchServer()": "await r.kill()",
  "await chromium.newBrowserCDPSession()": "await r.detach()",
  "await chromium.newContext()": "await r.close()",
  "await chromium.newPage()": "await r.close()",
  "await playwright.request.newContext()": "await r.dispose()",
  "vscode.window.createQuickPick()": "r.dispose()",
  "vscode.window.createOutputChannel('')": "r.dispose()",
  "vscode.workspace.createFileSystemWatcher('')": "r.dispose()",
  "vscode.languages.createDiagnosticCollection()": "r.dispose()",
  "new vscode.CancellationTokenSource()": "r.dispose()",
  "trace.getTracer('').startSpan('')": "r.end()",
};

const traps = {
  "readFile does not close": "const h = await «openAtEnd:fsp.open(x)»; await fsp.readFile(h);",
  "a stream takes a handle over": "const h = await fsp.open(x); return h.createReadStream();",
  "unless autoClose is off":
    "const h = await «openOnExit:fsp.open(x)»; return h.createReadStream({ autoClose: false });",
  "a stream takes a descriptor over": "const fd = fs.openSync(x, x); return fs.createReadStream('', { fd });",
  "nor with a descriptor":
    "const fd = «openAtEnd:fs.openSync(x, x)»; fs.createReadStream('', { fd, autoClose: false });",
  "a prompt on standard input":
    "const rl = «neverEnded:readline.createInterface(process.stdin)»; rl.question('', work);",
  "a prompt loop": "const rl = readline.createInterface({ input: process.stdin }); rl.on('line', work);",
  "readLines closes at the end":
    "const h = await fsp.open(x); for await (const line of h.readLines()) console.log(line);",
  "but not on break": "const h = await «openAtEnd:fsp.open(x)»; for await (const line of h.readLines()) break;",
  "for await closes a directory": "const d = await fsp.opendir(x); for await (const entry of d) break;",
  "and closing it again throws":
    "const d = await fsp.opendir(x); for await (const entry of d) break; await «secondClose:d.close()»;",
  "a transfer list takes a frame": "const f = new VideoFrame(x); postMessage(f, '*', [f]);",
  "a reader that is read to the end":
    "const r = stream.getReader(); while (!(await r.read()).done) if (x) return r.cancel();",
  "a watcher with a signal": "class A { w = fs.watch('', { signal: x }); }",
  "callback forms": "pgPool.connect((error, client, done) => done()); fs.opendir('', work);",
  "end() does not free a pooled client": "const c = await «openAtEnd:pgPool.connect()»; await c.end();",
  "a failed connect leaves nothing":
    "const c = new pg.Client(); await c.connect(); try { work(); } finally { await c.end(); }",
  "connect gives the same client":
    "const c = await «openAtEnd:new MongoClient('')».connect(); const d = await new MongoClient('').connect(); await d.close();",
  "a mutex is no resource": "const m = new Mutex(); await m.runExclusive(later);",
  "cursors close themselves": "const c = mongo.db().collection('').find().sort('a'); await c.toArray();",
  "handles and locators":
    "const a = await page.$('a'), b = page.locator('a'), p = await (x as playwright.Page).evaluateHandle(''); await (x as playwright.Page).addInitScript('');",
  "pages end with their browser": `const b = await playwright.chromium.launch();
    try { const c = await b.newContext(); const p = await c.newPage(); await p.goto(''); } finally { await b.close(); }`,
  "the browser's leak is the one report":
    "const b = await «openOnThrow:puppeteer.launch()»; const p = await b.newPage(); await p.goto(''); await b.close();",
  "an active span's parameter":
    "trace.getTracer('').startActiveSpan('', async («openOnThrow:span») => { await later(); span.end(); });",
  "a span that records its failure": `const span = trace.getTracer('').startSpan(''); span.setAttribute('a', 1);
    try { await later(); } catch (e) { span.recordException(x); throw e; } finally { span.end(); }`,
  "the active span is borrowed": "const span = trace.getActiveSpan(); await later(); span?.end();",
  "a database that serves requests": "const d = new Database(''); http.createServer(() => d.prepare('')).listen();",
};

/** Each acquisition twice: with its close in a `finally`, and after something that may fail. */
function samplesOf(acquisitions) {
  const samples = Object.entries(acquisitions).flatMap(([acquire, close]) => [
    [`${acquire}, guarded`, `const r = ${acquire}; try { await later(); } finally { ${close}; }`],
    [acquire, `const r = ${acquire.replace(/^(await )?(.*)/, "$1«openOnThrow:$2»")}; await later(); ${close};`],
  ]);
  return Object.fromEntries(samples);
}

testResources("catalog", { ...samplesOf(pairs), ...traps }, { prelude });

const untypedPrelude = `${untypedPackages.map(([imports]) => imports).join("\n")}\n`;
const untypedPairs = Object.assign({}, ...untypedPackages.map(([, acquisitions]) => acquisitions));
testResources("packages without typings", samplesOf(untypedPairs), { prelude: untypedPrelude, extension: "js" });

/** Calls that `pairs` cannot hold. duties.test.ts and suspects.test.ts have their samples. */
const others = [
  "trace.getTracer('').startActiveSpan('', work)",
  "fs.open('', work)",
  "fetch('')",
  "http.get('', work)",
  "spawn('')",
  "pgPool.connect((error, client) => {})",
  "pgPool.connect((error, client, done) => {})",
  "mysqlCallbacks.createPool('').getConnection(work)",
];

describe("catalog", () => {
  it("has no entry that goes untested", () => {
    const program = createProgram({
      "typed.ts": prelude + [...Object.keys(pairs), ...others].join(";\n"),
      "untyped.js": untypedPrelude + Object.keys(untypedPairs).join(";\n"),
    });
    const project = projectOf({ program, checker: program.getTypeChecker() }, {});
    const tested = new Set();
    for (const name of program.getRootFileNames())
      walk(program.getSourceFile(name), (node) => void (isCall(node) && tested.add(listedEntry(project, node))));
    expect(
      catalog
        .filter((entry) => !tested.has(entry))
        .map(({ libraries, startedBy }) => `${libraries[0]} ${startedBy[0]}`),
    ).toEqual([]);
  });
});
