import { GLOBAL } from "../../types/origin.ts";
import type { CatalogEntry } from "./entry.ts";

const libraries = [GLOBAL];
const longLived = { lifetime: "longLived", worksInBackground: true } as const;

/** A class whose instances `new` acquires. */
const classes = (...names: string[]): Pick<CatalogEntry, "acquire" | "types"> => ({ acquire: names, types: names });

export const webCatalog: readonly CatalogEntry[] = [
  {
    libraries,
    acquire: ["DisposableStack", "DisposableStack.move"],
    types: ["DisposableStack"],
    methods: ["dispose"],
    disposable: true,
  },
  {
    libraries,
    acquire: ["AsyncDisposableStack", "AsyncDisposableStack.move"],
    types: ["AsyncDisposableStack"],
    methods: ["disposeAsync"],
    closesAsync: true,
    disposable: true,
  },
  {
    libraries,
    acquire: ["VideoFrame", "AudioData", "VideoFrame.clone", "AudioData.clone"],
    types: ["VideoFrame", "AudioData"],
    methods: ["close"],
  },
  {
    libraries,
    ...classes("AudioEncoder", "AudioDecoder", "VideoEncoder", "VideoDecoder"),
    methods: ["close"],
    worksInBackground: true,
  },
  { libraries, ...classes("ImageDecoder"), methods: ["close"] },
  { libraries, ...classes("AudioContext"), methods: ["close"], closesAsync: true, worksInBackground: true },
  {
    libraries,
    acquire: ["FileSystemFileHandle.createWritable"],
    types: ["FileSystemWritableFileStream"],
    methods: ["close", "abort"],
    closesAsync: true,
    takers: ["getWriter"],
    // `close` commits what was written, so it must not be moved onto the paths that fail.
    worksInBackground: true,
  },
  {
    libraries: [GLOBAL, "stream/web"],
    acquire: ["ReadableStream.getReader", "WritableStream.getWriter"],
    methods: ["releaseLock"],
    takers: ["cancel", "close", "abort"],
    lifetime: "optional",
  },
  { libraries, acquire: ["createImageBitmap"], types: ["ImageBitmap"], methods: ["close"], lifetime: "optional" },
  {
    libraries,
    acquire: [
      "GPUDevice.createBuffer",
      "GPUDevice.createTexture",
      "GPUDevice.createQuerySet",
      "GPUAdapter.requestDevice",
    ],
    methods: ["destroy"],
    lifetime: "optional",
  },

  {
    libraries: [GLOBAL, "timers"],
    acquire: ["setInterval"],
    functions: ["clearInterval", "clearTimeout"],
    methods: ["close"],
    usableWhenClosed: true,
    ...longLived,
  },
  {
    libraries: [GLOBAL, "worker_threads", "undici-types"],
    ...classes("WebSocket", "EventSource", "WebTransport", "RTCPeerConnection", "BroadcastChannel"),
    methods: ["close"],
    ...longLived,
  },
  {
    libraries,
    acquire: ["RTCPeerConnection.createDataChannel"],
    types: ["RTCDataChannel"],
    methods: ["close"],
    endsWithParent: true,
    ...longLived,
  },
  {
    libraries,
    acquire: ["MediaKeys.createSession"],
    types: ["MediaKeySession", "MessagePort", "IDBDatabase", "MIDIPort"],
    methods: ["close"],
    ...longLived,
  },
  { libraries, ...classes("Worker"), methods: ["terminate"], ...longLived },
  { libraries, acquire: ["WakeLock.request"], methods: ["release"], closesAsync: true, ...longLived },
  {
    libraries: [GLOBAL, "perf_hooks"],
    ...classes(
      "MutationObserver",
      "ResizeObserver",
      "IntersectionObserver",
      "PerformanceObserver",
      "ReportingObserver",
    ),
    methods: ["disconnect"],
    takers: ["unobserve"],
    usableWhenClosed: true,
    ...longLived,
  },
];
