// The facts behind the entries of clients and streams, each shown by the package itself.
import { context, trace } from "@opentelemetry/api";
import { Redis } from "ioredis";
import knex from "knex";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { createClient } from "redis";
import { io } from "socket.io-client";
import { describe, expect, it, onTestFinished } from "vitest";
import { WebSocket, WebSocketServer } from "ws";

/** A server of the test's own, which does this with each connection. */
async function portOf(serve) {
  const server = net.createServer((socket) => serve(socket.on("error", () => {}))).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  return server.address().port;
}

describe("clients", () => {
  it("redis refuses `quit()` and commands after a failed `connect()`", async () => {
    const port = await portOf((socket) => socket.destroy());
    const client = createClient({ socket: { host: "127.0.0.1", port, reconnectStrategy: false } }).on(
      "error",
      () => {},
    );
    await expect(client.connect()).rejects.toThrow();
    await expect(async () => client.quit()).rejects.toThrow("The client is closed");
    await expect(async () => client.get("a")).rejects.toThrow("The client is closed");
  });

  it("ioredis drops what is pending at `disconnect()`", async () => {
    const client = new Redis(await portOf((socket) => socket.resume()), "127.0.0.1");
    const pending = client.get("a");
    client.disconnect();
    await expect(pending).rejects.toThrow("Connection is closed");
  });

  it("knex has no pool without a connection", () => {
    expect(knex({ client: "pg" }).client.pool).toBeUndefined();
  });

  it("ws has no server with `noServer`, and emits an error when it is closed while it connects", async () => {
    expect(() => new WebSocketServer({ noServer: true }).address()).toThrow("noServer");
    const socket = new WebSocket(`ws://127.0.0.1:${await portOf((each) => each.resume())}`);
    socket.close();
    expect((await once(socket, "error"))[0].message).toContain("closed before the connection was established");
  });

  it("Socket.IO keeps its listeners at `disconnect()`, and drops all at a bare `off`", () => {
    const socket = io("ws://127.0.0.1", { autoConnect: false }).on("a", () => {});
    expect(socket.disconnect().listeners("a")).toHaveLength(1);
    expect(socket.off("a").listeners("a")).toHaveLength(0);
  });

  it("OpenTelemetry passes on what a callback throws", () => {
    const inSpan = trace.setSpan(context.active(), trace.getTracer("a").startSpan("b"));
    expect(() => context.with(inSpan, () => JSON.parse("{"))).toThrow(SyntaxError);
  });
});

describe("a file's stream", () => {
  function opened(options) {
    const stream = fs.createReadStream(import.meta.filename, { highWaterMark: 64, ...options });
    onTestFinished(() => void stream.destroy());
    return stream;
  }

  it("does not flow for a listener for errors", () => {
    expect(opened().on("error", () => {}).readableFlowing).toBe(null);
  });

  it("stays open when its reader of lines closes", async () => {
    const input = opened();
    const lines = createInterface({ input });
    await once(lines, "line");
    lines.close();
    await sleep(20);
    expect(input.closed).toBe(false);
  });

  it("closes the descriptor that it was given", async () => {
    const fd = fs.openSync(import.meta.filename, "r");
    await once(opened({ fd }).resume(), "close");
    expect(() => fs.fstatSync(fd)).toThrow("EBADF");
  });
});
