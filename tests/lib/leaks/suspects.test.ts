import { testGrades } from "./lifetimes/samples.ts";

const imports = `import { spawn } from "node:child_process";
import { createReadStream, createWriteStream } from "node:fs";
import http, { type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { Socket } from "node:net";
import { pipeline } from "node:stream";
import { Worker } from "node:worker_threads";
`;

testGrades(
  "servers",
  {
    "a file that is piped to a response": [
      'export function serve(req: IncomingMessage, res: ServerResponse) { const file = createReadStream("a"); «suspect:file.pipe»(res); }',
      "Use `pipeline`",
    ],
    "the same with `pipeline`":
      'export function serve(req: IncomingMessage, res: ServerResponse) { pipeline(createReadStream("a"), res, work); }',
    "a download that is piped into a file": [
      'export function save(download: () => IncomingMessage) { const file = createWriteStream("a"); return new Promise((done, fail) => { const body = download(); «suspect:body.pipe»(file); body.once("error", fail); file.once("close", () => done(1)); }); }',
      "`file` stays open if `body` fails",
    ],
    "the same, where a failure destroys the file":
      'export function save(download: () => IncomingMessage) { const file = createWriteStream("a"); return new Promise((done, fail) => { const body = download(); body.pipe(file); body.once("error", (error) => { file.destroy(); fail(error); }); file.once("close", () => done(1)); }); }',
    "a `clientError` listener that leaves the socket": [
      'export function guard(server: Server) { «suspect:server.on»("clientError", (error, socket) => work(error)); }',
      "no longer closes `socket`",
    ],
    "one that destroys it":
      'export function guard(server: Server) { server.on("clientError", (error, socket) => socket.destroy()); }',
    "a listener on a caller's signal": `export async function ask(signal: AbortSignal) { const own = new AbortController();
      «pilesUp:signal.addEventListener("abort", () => own.abort())»; await later(); }`,
    "the callback of `listen`, when that fails": [
      `export const bind = (server: Server, port: number) => new Promise<void>((resolve, reject) => {
        later().catch(reject); «suspect:server.listen(port, resolve)»; });`,
      "`listening` listener",
    ],
    "a deadline whose token is dropped": [
      "export function halt(timeoutMs: number) { «suspect:setTimeout(work, timeoutMs)»; }",
      "even if the work is over sooner",
    ],
    "a response that is not read": `export function check() { http.get("", («suspect:response») => work(response.statusCode)); }`,
    "a child process in a field": 'export class A { child = «suspect:spawn("a")»; dispose() {} }',
    "the same, killed": 'export class A { child = spawn("a"); dispose() { this.child.kill(); } }',
    "a worker thread in a field": 'export class A { worker = «unclosedField:new Worker("a")»; dispose() {} }',
    "a timer that its connection's end does not clear": [
      `export function serve(socket: Socket) { let timer: NodeJS.Timeout;
        socket.on("data", () => { clearTimeout(timer); timer = «suspect:setTimeout(work, 9000)»; });
        socket.on("close", () => work()); }`,
      "outlives this session",
    ],
    "the same, cleared": `export function serve(socket: Socket) { let timer: NodeJS.Timeout;
      socket.on("data", () => { clearTimeout(timer); timer = setTimeout(work, 9000); });
      socket.on("close", () => clearTimeout(timer)); }`,
  },
  { imports, extension: "ts" },
);

testGrades("thin evidence", {
  "a class with no teardown": [
    'export class A { constructor() { «suspect:window.addEventListener("a", work)»; } }',
    "It may do no harm: its class has no teardown, and may be meant to last. Remove it",
  ],
  "a constructor function":
    'export function Session(this: { id: number }, to: EventEmitter) { this.id = 1; «suspect:to.on("paused", work)»; }',
  "a `close` that only hides":
    'export class A { constructor(private menu: Element) { «suspect:document.addEventListener("click", () => work())»; } close() { this.menu.classList.remove("open"); } }',
  "a player's `stop`": "export class A { audio = «suspect:new AudioContext()»; play() {} stop() {} }",
  "a target of unknown origin":
    'export class A { constructor() { «suspect:document.querySelector("a")?.addEventListener("b", work)»; } dispose() {} }',
  "a short timeout that changes its owner":
    "export class A { isOn = true; flash() { «suspect:setTimeout(() => { this.isOn = false; }, 50)»; } dispose() {} }",
  "a short timeout that does not": "export class A { flash() { setTimeout(work, 50); } dispose() {} }",
  "a handler property": "export class A { constructor() { «suspect:window.onresize» = work; } dispose() {} }",
  "a handler property that is taken back":
    "export class A { constructor() { window.onresize = work; } dispose() { window.onresize = null; } }",
  "a widget whose closures have a teardown": `export function decorate(to: Element) { «suspect:window.addEventListener("resize", work)»;
    function destroy() { to.remove(); } to.addEventListener("click", destroy); }`,
});

testGrades(
  "packages without typings",
  {
    "a connection that its owner keeps": [
      'import { MailClient } from "mail"; export class A { constructor() { this.client = «suspect:new MailClient()»; } dispose() {} }',
      "which `mail` makes",
    ],
    "the same, ended":
      'import { MailClient } from "mail"; export class A { constructor() { this.client = new MailClient(); } dispose() { this.client.end(); } }',
  },
  { extension: "js", header: "" },
);

testGrades(
  "nothing is open",
  {
    "a server's method gives the same server": `interface App extends AsyncDisposable { listen(): void; typed(): App; post: (path: string) => App }
      export function routes(app: App) { const typed = app.typed(); typed.post("/a"); app.post("/b"); }`,
    "a scratch file at a return where it is not there, so that only a failure is left": `import { rm, writeFile } from "node:fs/promises";
      declare function exists(name: string): Promise<boolean>;
      export async function probe(tempFile: string) { const temp = tempFile + "1"; await «openOnThrow:writeFile(temp, "")»;
        if (!(await exists(temp))) return; await rm(temp); }`,
    "an object that says it could not be opened": `declare class Writer { init(): boolean; close(): void }
      export function save() { const writer = new Writer(); const isOpen = writer.init(); if (!isOpen) return; writer.close(); }`,
    "one that could": `declare class Writer { init(): boolean; close(): void }
      export function save() { const writer = «openOnExit:new Writer()»; writer.init(); if (flag) return; writer.close(); }`,
  },
  { extension: "ts" },
);
