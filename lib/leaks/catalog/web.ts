import { GLOBAL } from "../../types/checker/libraries.ts";
import type { CatalogEntry } from "./entry.ts";

const libraries = [GLOBAL];
const longLived = { lifetime: "longLived", worksInBackground: true } as const;

/** A class whose instances `new` starts. */
const classes = (...names: string[]): Pick<CatalogEntry, "startedBy" | "types"> => ({ startedBy: names, types: names });

export const webCatalog: readonly CatalogEntry[] = [
  {
    libraries,
    startedBy: ["DisposableStack", "DisposableStack.move"],
    types: ["DisposableStack"],
    endedBy: { methods: ["dispose"] },
    closing: { isDisposer: true },
  },
  {
    libraries,
    startedBy: ["AsyncDisposableStack", "AsyncDisposableStack.move"],
    types: ["AsyncDisposableStack"],
    endedBy: { methods: ["disposeAsync"] },
    closing: { isAsync: true, isDisposer: true },
  },
  {
    libraries,
    startedBy: ["VideoFrame", "AudioData", "VideoFrame.clone", "AudioData.clone"],
    types: ["VideoFrame", "AudioData"],
    endedBy: { methods: ["close"] },
  },
  {
    libraries,
    ...classes("AudioEncoder", "AudioDecoder", "VideoEncoder", "VideoDecoder"),
    endedBy: { methods: ["close"] },
    worksInBackground: true,
  },
  { libraries, ...classes("ImageDecoder"), endedBy: { methods: ["close"] } },
  {
    libraries,
    ...classes("AudioContext"),
    endedBy: { methods: ["close"] },
    closing: { isAsync: true },
    methods: { leaveNoWork: ["decodeAudioData"] },
    worksInBackground: true,
  },
  {
    libraries,
    startedBy: ["FileSystemFileHandle.createWritable"],
    types: ["FileSystemWritableFileStream"],
    endedBy: { methods: ["close", "abort"] },
    closing: { isAsync: true, isOnce: true, onFailure: "$.abort()" },
    methods: { takeOver: ["getWriter"], failSafely: ["write", "seek", "truncate"] },
  },
  {
    libraries: [GLOBAL, "stream/web"],
    startedBy: ["ReadableStream.getReader", "WritableStream.getWriter"],
    endedBy: { methods: ["releaseLock"] },
    methods: { takeOver: ["cancel", "close", "abort"] },
    lifetime: "optional",
  },
  {
    libraries,
    startedBy: ["createImageBitmap"],
    types: ["ImageBitmap"],
    endedBy: { methods: ["close"] },
    lifetime: "optional",
  },
  {
    libraries,
    startedBy: [
      "GPUDevice.createBuffer",
      "GPUDevice.createTexture",
      "GPUDevice.createQuerySet",
      "GPUAdapter.requestDevice",
    ],
    endedBy: { methods: ["destroy"] },
    lifetime: "optional",
  },

  {
    libraries: [GLOBAL, "timers"],
    startedBy: ["setInterval"],
    endedBy: { functions: ["clearInterval", "clearTimeout"], methods: ["close"] },
    methods: { workWhenClosed: "all" },
    ...longLived,
  },
  {
    libraries: [GLOBAL, "timers"],
    startedBy: ["setTimeout"],
    endedBy: { functions: ["clearTimeout", "clearInterval"], methods: ["close"] },
    methods: { takeOver: ["unref"], workWhenClosed: "all" },
    lifetime: "optional",
  },
  {
    libraries: [GLOBAL, "undici", "node-fetch"],
    startedBy: ["fetch", "default"],
    // Until its body is read or cancelled, a response holds its connection.
    endedBy: { methods: ["text", "json", "arrayBuffer", "blob", "bytes", "formData", "buffer"] },
    closing: { isAsync: true, onFailure: "$.body?.cancel()" },
    methods: { takeOver: ["body", "clone"], workWhenClosed: "all" },
    lifetime: "perRound",
  },
  {
    libraries,
    startedBy: ["URL.createObjectURL"],
    endedBy: { functions: ["revokeObjectURL"] },
    closing: { written: "URL.revokeObjectURL($)" },
    methods: { workWhenClosed: "all" },
    ...longLived,
  },
  {
    libraries,
    startedBy: ["MediaDevices", "navigator.mediaDevices"].flatMap((owner) => [
      `${owner}.getUserMedia`,
      `${owner}.getDisplayMedia`,
    ]),
    // The camera stays on until each track is stopped.
    endedBy: {},
    closing: { written: "$.getTracks().forEach((track) => track.stop())" },
    methods: { takeOver: ["getTracks", "getVideoTracks", "getAudioTracks", "getTrackById"], failSafely: "all" },
    worksInBackground: true,
  },
  {
    libraries: [GLOBAL, "worker_threads", "undici-types"],
    ...classes("WebSocket", "EventSource", "WebTransport", "RTCPeerConnection", "BroadcastChannel"),
    endedBy: { methods: ["close"] },
    ...longLived,
  },
  {
    libraries,
    startedBy: ["RTCPeerConnection.createDataChannel"],
    types: ["RTCDataChannel"],
    endedBy: { methods: ["close"], parent: true },
    ...longLived,
  },
  {
    libraries,
    startedBy: ["MediaKeys.createSession"],
    types: ["MediaKeySession", "MessagePort", "IDBDatabase", "MIDIPort"],
    endedBy: { methods: ["close"] },
    ...longLived,
  },
  { libraries, ...classes("Worker"), endedBy: { methods: ["terminate"] }, ...longLived },
  {
    libraries,
    startedBy: ["WakeLock.request"],
    endedBy: { methods: ["release"] },
    closing: { isAsync: true },
    ...longLived,
  },
  {
    libraries: [GLOBAL, "perf_hooks"],
    ...classes(
      "MutationObserver",
      "ResizeObserver",
      "IntersectionObserver",
      "PerformanceObserver",
      "ReportingObserver",
    ),
    endedBy: { methods: ["disconnect"] },
    methods: { takeOver: ["unobserve"], workWhenClosed: "all" },
    ...longLived,
  },
];
