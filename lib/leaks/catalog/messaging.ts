import type { CatalogEntry } from "./entry.ts";

const closing = { isAsync: true } as const;
const client = { closing, lifetime: "longLived", servesRequests: true } as const;
const running = { lifetime: "longLived", worksInBackground: true, methods: { workWhenClosed: "all" } } as const;
const amqp = ["amqplib"];

/** Queues, brokers and sockets. */
export const messagingCatalog: readonly CatalogEntry[] = [
  {
    libraries: amqp,
    startedBy: ["connect"],
    unless: "callback",
    types: ["ChannelModel"],
    endedBy: { methods: ["close"] },
    closing,
    // Its channels may go on consuming.
    lifetime: "longLived",
  },
  {
    libraries: amqp,
    startedBy: ["ChannelModel", "Connection"].flatMap((owner) => [
      `${owner}.createChannel`,
      `${owner}.createConfirmChannel`,
    ]),
    unless: "callback",
    endedBy: { methods: ["close"], parent: true },
    // The broker closes a channel on which an operation fails.
    methods: { runOn: ["consume"], failSafely: "all" },
    ...client,
    closing: { isAsync: true, throwsAfterFailure: true },
  },
  {
    libraries: ["kafkajs"],
    startedBy: ["Kafka.producer", "Kafka.consumer", "Kafka.admin"],
    endedBy: { methods: ["disconnect"] },
    methods: { failSafely: ["connect"], runOn: ["run"], workWhenClosed: "all" },
    ...client,
  },
  {
    libraries: ["bullmq"],
    startedBy: ["Queue", "FlowProducer", "QueueEventsProducer", "JobScheduler"],
    endedBy: { methods: ["close", "disconnect"] },
    ...client,
  },
  {
    libraries: ["bullmq"],
    startedBy: ["Worker", "QueueEvents"],
    // Its `disconnect` leaves the timers and the child processes.
    endedBy: { methods: ["close"] },
    closing,
    ...running,
  },
  {
    libraries: ["@supabase/supabase-js"],
    startedBy: ["SupabaseClient.channel"],
    endedBy: { methods: ["unsubscribe"], ownerMethods: ["removeChannel"], lookups: ["removeAllChannels"] },
    ...running,
    methods: { open: ["subscribe"], workWhenClosed: "all" },
  },
  {
    libraries: ["ws"],
    startedBy: ["default", "WebSocket"],
    endedBy: { methods: ["close", "terminate"] },
    // So it does if it is still connecting.
    closing: { emits: "error" },
    ...running,
  },
  {
    libraries: ["ws"],
    startedBy: ["WebSocketServer", "Server"],
    unless: { option: "noServer" },
    endedBy: { methods: ["close"] },
    ...running,
  },
  {
    libraries: ["socket.io-client"],
    startedBy: ["default", "io", "connect"],
    endedBy: { methods: ["disconnect", "close"] },
    ...running,
  },
];
