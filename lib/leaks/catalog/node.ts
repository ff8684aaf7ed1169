import { DISPOSE } from "../model/kind.ts";
import type { CatalogEntry } from "./entry.ts";

const longLived = { lifetime: "longLived", worksInBackground: true } as const;
/** It runs until it is told to stop, and calls after that are harmless. */
const running = { ...longLived, methods: { workWhenClosed: "all" } } as const;
const withSignal = { option: "signal" };
const readline = ["readline", "readline/promises"];
const descriptor = { endedBy: { functions: ["closeSync", "close"] }, closing: { isOnce: true } } as const;

const files: CatalogEntry[] = [
  {
    libraries: ["fs/promises"],
    startedBy: ["open"],
    types: ["FileHandle"],
    endedBy: { methods: ["close"] },
    closing: { isAsync: true, isDisposer: true, waitsForWork: true },
    methods: { takeOver: ["createReadStream", "createWriteStream"], drain: ["readLines"] },
  },
  {
    libraries: ["fs"],
    startedBy: ["openSync"],
    ...descriptor,
  },
  { libraries: ["fs"], startedBy: ["open"], arrives: { asParameter: 1 }, ...descriptor },
  {
    libraries: ["fs/promises", "fs"],
    startedBy: ["opendir"],
    unless: "callback",
    types: ["Dir"],
    endedBy: { methods: ["close", "closeSync"], iterating: "always" },
    closing: { isAsync: true, isOnce: true },
  },
  {
    libraries: ["fs"],
    startedBy: ["opendirSync"],
    endedBy: { methods: ["closeSync", "close"], iterating: "always" },
    closing: { isOnce: true },
  },
  {
    libraries: ["fs/promises"],
    startedBy: ["mkdtempDisposable"],
    endedBy: { methods: ["remove"] },
    closing: { isAsync: true, isDisposer: true },
  },
  {
    libraries: ["fs"],
    startedBy: ["mkdtempDisposableSync"],
    endedBy: { methods: ["remove"] },
    closing: { isDisposer: true },
  },
  { libraries: ["fs"], startedBy: ["Utf8Stream"], endedBy: { methods: ["end", "destroy"] }, worksInBackground: true },
  {
    libraries: ["fs"],
    startedBy: ["watch"],
    unless: withSignal,
    types: ["FSWatcher"],
    endedBy: { methods: ["close"] },
    ...running,
  },
  {
    libraries: ["sqlite"],
    startedBy: ["DatabaseSync"],
    types: ["DatabaseSync"],
    endedBy: { methods: ["close"] },
    closing: { isDisposer: true, isOnce: true },
    methods: { open: ["open"], reopen: ["open"] },
  },
  { libraries: ["sqlite"], startedBy: ["DatabaseSync.createSession"], endedBy: { methods: ["close"], parent: true } },
];

const removers = ["rmdir", "rmdirSync", "remove", "removeSync", "rimraf", "rimrafSync", "rename", "renameSync", "move"];
const folder = { isName: true, methods: { workWhenClosed: "all" } } as const;
const fsLike = ["fs", "fs-extra", "graceful-fs"];

const temporaryFolders: CatalogEntry[] = [
  {
    libraries: ["fs/promises", "fs-extra"],
    startedBy: ["mkdtemp"],
    unless: "callback",
    endedBy: { functions: ["rm", "rmSync", ...removers] },
    closing: { isAsync: true, written: "rm($, { recursive: true })" },
    ...folder,
  },
  {
    libraries: fsLike,
    startedBy: ["mkdtempSync"],
    endedBy: { functions: ["rmSync", "rm", ...removers] },
    closing: { written: "rmSync($, { recursive: true })" },
    ...folder,
  },
];

const streams: CatalogEntry[] = [
  {
    libraries: fsLike,
    startedBy: ["createWriteStream"],
    unless: { option: "fd" },
    endedBy: { methods: ["end", "close", "destroy"] },
    methods: { failSafely: "all", workWhenClosed: "all" },
    worksInBackground: true,
  },
  {
    libraries: fsLike,
    startedBy: ["createReadStream"],
    unless: { option: "fd" },
    endedBy: { methods: ["destroy", "close"], iterating: "always" },
    // Once it flows, it closes at the end of the file.
    methods: {
      takeOver: [
        "pipe",
        "on",
        "once",
        "addListener",
        "resume",
        "read",
        "compose",
        "iterator",
        "toArray",
        "forEach",
        "map",
        "flatMap",
        "filter",
        "reduce",
        "take",
        "drop",
        "some",
        "every",
        "find",
      ],
      flowsOn: ["data", "readable"],
      open: ["setEncoding", "pause"],
      failSafely: "all",
      workWhenClosed: "all",
    },
    worksInBackground: true,
  },
];

const network: CatalogEntry[] = [
  { libraries: ["net"], startedBy: ["BoundSocket"], endedBy: { methods: ["close"] } },
  {
    libraries: ["http2"],
    startedBy: ["connect"],
    types: ["ClientHttp2Session"],
    endedBy: { methods: ["close", "destroy"] },
    worksInBackground: true,
  },
  {
    libraries: ["net", "http", "https", "tls", "http2"],
    startedBy: ["createServer", "createSecureServer", "Server"],
    types: ["Server", "Http2Server", "Http2SecureServer"],
    endedBy: { methods: ["close"] },
    methods: { open: ["listen"], reopen: ["listen"], workWhenClosed: "all" },
    ...longLived,
  },
  {
    libraries: ["net", "tls"],
    startedBy: ["connect", "createConnection", "Socket"],
    unless: withSignal,
    types: ["Socket", "TLSSocket"],
    endedBy: { methods: ["destroy", "end", "destroySoon", "resetAndDestroy"], iterating: "always" },
    methods: { open: ["connect"], reopen: ["connect"], takeOver: ["pipe"], workWhenClosed: "all" },
    ...longLived,
  },
  {
    libraries: ["dgram"],
    startedBy: ["createSocket"],
    unless: withSignal,
    types: ["Socket"],
    endedBy: { methods: ["close"] },
    closing: { isOnce: true },
    methods: { open: ["bind"] },
    ...longLived,
  },
  {
    libraries: ["http", "https"],
    startedBy: ["get", "request"],
    arrives: { asParameter: 0 },
    // A response holds its socket until it is read to the end.
    endedBy: { methods: ["resume", "destroy"], iterating: "always" },
    methods: { takeOver: ["pipe", "on", "once", "addListener", "read"], failSafely: "all", workWhenClosed: "all" },
    seldomHarms: true,
  },
  {
    libraries: ["http", "https"],
    startedBy: ["Agent"],
    endedBy: { methods: ["destroy"] },
    ...running,
    lifetime: "optional",
  },
];

const runtime: CatalogEntry[] = [
  {
    libraries: readline,
    startedBy: ["createInterface"],
    // Standard input never ends by itself.
    when: { module: "process", name: "stdin", as: "input" },
    unless: withSignal,
    endedBy: { methods: ["close"], iterating: "toTheEnd" },
    // One that is listened to is a prompt loop, which runs until the user ends it.
    methods: { takeOver: ["on", "once", "prompt"] },
  },
  {
    libraries: readline,
    startedBy: ["createInterface"],
    unless: withSignal,
    endedBy: { methods: ["close"], iterating: "always" },
    ...running,
    lifetime: "optional",
  },
  { libraries: ["v8"], startedBy: ["startCpuProfile", "GCProfiler"], endedBy: { methods: ["stop"] } },
  {
    libraries: ["worker_threads"],
    startedBy: ["Worker.startCpuProfile", "Worker.startHeapProfile"],
    endedBy: { methods: ["stop"] },
    closing: { isAsync: true },
  },
  {
    libraries: ["worker_threads"],
    startedBy: ["Worker"],
    endedBy: { methods: ["terminate"] },
    closing: { isAsync: true },
    ...running,
  },
  {
    libraries: ["child_process"],
    startedBy: ["spawn", "fork"],
    unless: withSignal,
    endedBy: { methods: ["kill", "disconnect"] },
    ...running,
    seldomHarms: true,
  },
  { libraries: ["repl"], startedBy: ["start"], endedBy: { methods: ["close"] }, ...running },
  {
    libraries: ["cluster"],
    startedBy: ["fork", "Cluster.fork"],
    endedBy: { methods: ["kill", "disconnect", "destroy"] },
    ...running,
  },
  {
    libraries: ["inspector", "inspector/promises"],
    startedBy: ["Session"],
    endedBy: { methods: ["disconnect"] },
    ...running,
  },
  { libraries: ["inspector"], startedBy: ["open"], endedBy: { methods: [DISPOSE] }, ...longLived },
  { libraries: ["perf_hooks"], startedBy: ["monitorEventLoopDelay"], endedBy: { methods: ["disable"] }, ...running },
  {
    libraries: ["events"],
    startedBy: ["addAbortListener", "EventEmitter.addAbortListener"],
    endedBy: { methods: [DISPOSE] },
    ...longLived,
  },
];

export const nodeCatalog: readonly CatalogEntry[] = [...files, ...temporaryFolders, ...streams, ...network, ...runtime];
