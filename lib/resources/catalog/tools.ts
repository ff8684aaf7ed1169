import type { CatalogEntry } from "./entry.ts";

const mutex = ["async-mutex"];
const openTelemetry = ["@opentelemetry/api"];
const releaser = {
  endedBy: { calling: true, pairedMethods: ["release"] },
  methods: { workWhenClosed: "all" },
} as const;
const span = { endedBy: { methods: ["end"] }, methods: { workWhenClosed: ["spanContext"] } } as const;

/** Locks, tracing and the other libraries that a program works with. */
export const toolCatalog: readonly CatalogEntry[] = [
  { libraries: mutex, startedBy: ["Mutex.acquire", "MutexInterface.acquire"], ...releaser },
  {
    libraries: mutex,
    startedBy: ["Semaphore.acquire", "SemaphoreInterface.acquire"],
    arrives: { at: ["1"] },
    ...releaser,
  },

  { libraries: openTelemetry, startedBy: ["Tracer.startSpan"], types: ["Span"], ...span },
  { libraries: openTelemetry, startedBy: ["Tracer.startActiveSpan"], arrives: { asParameter: 0 }, ...span },
];
