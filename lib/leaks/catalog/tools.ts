import type { CatalogEntry } from "./entry.ts";

const mutex = ["async-mutex"];
const openTelemetry = ["@opentelemetry/api"];
const releaser = {
  endedBy: { calling: true, pairedMethods: ["release"], pairedBy: "argument" },
  methods: { workWhenClosed: "all" },
} as const;
const span = { endedBy: { methods: ["end"] }, methods: { workWhenClosed: ["spanContext"] } } as const;

/** Locks, temporary files, watchers and tracing. */
export const toolCatalog: readonly CatalogEntry[] = [
  { libraries: mutex, startedBy: ["Mutex.acquire", "MutexInterface.acquire"], ...releaser },
  {
    libraries: mutex,
    startedBy: ["Semaphore.acquire", "SemaphoreInterface.acquire"],
    arrives: { at: ["1"] },
    ...releaser,
  },

  {
    libraries: ["tmp"],
    startedBy: ["fileSync"],
    unless: { option: "discardDescriptor" },
    endedBy: { methods: ["removeCallback"] },
    methods: { takeOver: ["fd"] },
    // Its name may be in use anywhere.
    worksInBackground: true,
  },
  { libraries: ["tmp"], startedBy: ["dirSync"], endedBy: { methods: ["removeCallback"] }, lifetime: "optional" },
  {
    libraries: ["chokidar"],
    startedBy: ["watch", "FSWatcher"],
    types: ["FSWatcher"],
    endedBy: { methods: ["close"] },
    closing: { isAsync: true },
    methods: { open: ["add"], reopen: ["add"], workWhenClosed: "all" },
    lifetime: "longLived",
    worksInBackground: true,
  },

  { libraries: openTelemetry, startedBy: ["Tracer.startSpan"], types: ["Span"], ...span },
  { libraries: openTelemetry, startedBy: ["Tracer.startActiveSpan"], arrives: { asParameter: 0 }, ...span },
];
