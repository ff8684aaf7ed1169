import { GLOBAL } from "../../types/checker/libraries.ts";
import type { LibraryEntry } from "./entry.ts";

const members = (owner: string, names: string): string[] => names.split(" ").map((name) => `${owner}.${name}`);

const language: LibraryEntry = {
  libraries: [GLOBAL],
  neverThrow: [
    ...["Math.*", "Number", "Number.*", "String", "Boolean", "Symbol", "Symbol.for", "Promise", "Promise.*"],
    ...[
      "Date",
      "Date.now",
      "parseInt",
      "parseFloat",
      "isNaN",
      "isFinite",
      "*Error",
      "*Array",
      "Array.isArray",
      "Array.of",
    ],
    ...["Map", "Set", "WeakMap", "WeakSet", "DisposableStack", "AsyncDisposableStack"],
    ...["AbortController", "TextEncoder", "TextDecoder", "queueMicrotask", "requestAnimationFrame"],
    ...members("Object", "keys values entries is hasOwn freeze"),
  ],
  inspect: ["JSON.stringify", "String", "Boolean", "Number", "Object.keys", "expect", "assert"],
  iterate: ["Array.fromAsync"],
  passOn: ["Promise.all", "Promise.resolve", "Object.freeze"],
};

const dom: LibraryEntry = {
  libraries: [GLOBAL],
  close: ["ReadableStream.pipeTo"],
  borrow: [
    ...["*Encoder.encode", "*Decoder.decode", "*.drawImage", "*.createPattern", "createImageBitmap", "VideoFrame"],
    ...["*.texImage*", "*.texSubImage*", "GPUQueue.copyExternalImageToTexture", "GPUQueue.writeBuffer"],
  ],
};

/** Node offers these both as globals and as modules. */
const nodeGlobals: LibraryEntry[] = [
  { libraries: [GLOBAL], neverThrow: ["console.*", "Console.*"], inspect: ["console.*", "Console.*"] },
  { libraries: ["console"], neverThrow: ["*"], inspect: ["*"] },
  { libraries: [GLOBAL, "perf_hooks"], neverThrow: ["performance.*"] },
  { libraries: [GLOBAL, "timers", "timers/promises"], neverThrow: ["setTimeout", "setInterval", "setImmediate"] },
  { libraries: [GLOBAL, "crypto"], neverThrow: ["randomUUID", "crypto.randomUUID", "randomBytes"] },
  {
    libraries: [GLOBAL, "buffer"],
    neverThrow: members("Buffer", "alloc allocUnsafe from concat byteLength isBuffer subarray slice equals"),
  },
  { libraries: [GLOBAL], neverThrow: members("process", "hrtime hrtime.bigint cwd uptime nextTick memoryUsage") },
  { libraries: ["process"], neverThrow: ["hrtime", "hrtime.bigint", "cwd", "uptime", "nextTick", "memoryUsage"] },
];

export const libraryCatalog: readonly LibraryEntry[] = [
  language,
  dom,
  ...nodeGlobals,
  {
    libraries: ["path", "path/*"],
    neverThrow: ["*"],
    passOn: ["join", "resolve", "normalize", "dirname"],
    inspect: ["*"],
  },
  { libraries: ["os"], neverThrow: ["*"] },
  { libraries: ["assert", "assert/strict", "util"], inspect: ["*"] },
  {
    libraries: ["fs", "fs/promises", "graceful-fs"],
    neverThrow: ["existsSync"],
    takeOver: ["*Stream"],
    passOn: ["realpath*", "promises.realpath"],
    borrow: ["*"],
  },
  { libraries: ["readline", "readline/promises"], readThrough: ["createInterface"] },
  {
    libraries: ["@opentelemetry/api"],
    // By its specification, no call of the API fails by itself.
    neverThrow: ["*"],
    rethrow: ["context.with", "ContextAPI.with", "Tracer.startActiveSpan"],
    passOn: ["trace.setSpan"],
    returns: { getTracer: "Tracer" },
  },
  // Its `close()` closes a path in a drawing.
  { libraries: ["jspdf"] },
  // A table connects and disconnects its data source.
  { libraries: ["@angular/material"] },
  // Spies, subscriptions, tensors and an editor's registrations can be disposed, but a function need not do so.
  { libraries: ["vitest", "@vitest/*", "jest", "jest-mock", "@jest/*", "sinon"] },
  { libraries: ["rxjs", "vscode", "monaco-editor*", "@tensorflow/*"] },
];
