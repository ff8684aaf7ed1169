// What the rules say of clients and streams, with each package's own typings. behaviour.test.ts runs the packages.
import { testResources } from "../samples.ts";

const prelude = `import { closeSync, createReadStream, openSync } from "node:fs";
import { createInterface } from "node:readline";
import { context, trace } from "@opentelemetry/api";
import type { ChannelModel } from "amqplib";
import { Redis } from "ioredis";
import { Kafka } from "kafkajs";
import knex, { type Knex } from "knex";
import { createClient } from "redis";
declare const db: Knex, broker: ChannelModel, flag: boolean, sink: NodeJS.WritableStream;
declare function later(): Promise<void>;
`;

testResources(
  "a client that goes on working",
  {
    "a subscriber in a field": `export class A { #feed = «unclosedField:new Redis()»;
      async start() { await this.#feed.subscribe("a"); } dispose() { void later(); } }`,
    "a consumer in a field": `export class A { #reader = «unclosedField:new Kafka({ brokers: [] }).consumer({ groupId: "a" })»;
      async start() { await this.#reader.run(); } dispose() { void later(); } }`,
    "one that a function leaves running": 'const feed = new Redis(); await feed.subscribe("a");',
    "a channel that a function leaves consuming":
      'const line = await broker.createChannel(); await line.consume("a", later);',
    "a query builder with no connection":
      'export class A { #sql = knex({ client: "pg" }); dispose() { void this.#sql; } }',
  },
  { prelude },
);

testResources(
  "a use after the close",
  {
    redis:
      'const cache = createClient(); await cache.connect(); await cache.quit(); await «useAfterClose:cache.get("a")»;',
    "redis, connected again":
      'const cache = createClient(); await cache.quit(); await cache.connect(); await cache.get("a");',
    ioredis: 'const cache = new Redis(); cache.disconnect(); await «useAfterClose:cache.get("a")»;',
    "a transaction of knex":
      'const deal = await db.transaction(); await deal.commit(); await «useAfterClose:deal.raw("a")»;',
    "a descriptor that a stream closes":
      'const fd = openSync("a", "r"); createReadStream("", { fd }).pipe(sink); «secondClose:closeSync(fd)»;',
    "one that is closed under a stream, which is one fault":
      'const fd = openSync("a", "r"); try { return «valueOutlives:createReadStream("", { fd })»; } finally { closeSync(fd); }',
    "one that it is told to leave":
      'const fd = openSync("a", "r"); try { createReadStream("", { fd, autoClose: false }); } finally { closeSync(fd); }',
  },
  { prelude },
);

testResources(
  "a file's stream",
  {
    "that only has a listener for errors":
      'const file = «openOnExit:createReadStream("a")»; file.on("error", later); if (flag) return; file.pipe(sink);',
    "that a listener makes flow": 'const file = createReadStream("a"); file.on("error", later).on("data", later);',
    "whose lines are all read":
      'for await (const line of createInterface({ input: createReadStream("a") })) await later();',
    "whose first line is read":
      'const lines = createInterface({ input: «neverEnded:createReadStream("a")» }); for await (const line of lines) return line;',
    "whose reader closes at a line":
      'const lines = createInterface(«neverEnded:createReadStream("a")»); lines.on("line", () => lines.close());',
    "that is destroyed after its first line": `const input = createReadStream("a");
      try { for await (const line of createInterface({ input })) return line; } finally { input.destroy(); }`,
  },
  { prelude },
);

testResources(
  "a span",
  {
    "around a callback that fails": `const span = «openOnThrow:trace.getTracer("a").startSpan("b")»;
      await context.with(trace.setSpan(context.active(), span), later); span.end();`,
    "that leaves in a context":
      'const span = trace.getTracer("a").startSpan("b"); return trace.setSpan(context.active(), span);',
  },
  { prelude },
);

testResources(
  "libraries whose names mislead",
  {
    "Prisma's client, written into the project": `import { PrismaClient } from "./prisma";
      export async function run() { const orm = «openOnThrow:new PrismaClient()»; await orm.count(); await orm.$disconnect(); }`,
    "a path in a PDF": 'import { jsPDF } from "jspdf"; export function run() { new jsPDF().save(); }',
  },
  {
    prelude: "",
    files: {
      "node_modules/jspdf/index.d.ts": "export declare class jsPDF { close(): this; save(): void }",
      "prisma.ts": `// Made for "@prisma/client".
        interface PrismaClient { count(): Promise<number>; $disconnect(): Promise<void> }
        export function getPrismaClientClass(): new () => PrismaClient { throw new Error(); }
        const PrismaClient = getPrismaClientClass();
        export { PrismaClient };`,
    },
  },
);
