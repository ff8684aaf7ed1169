// Runs remedied transactions against an embedded Postgres, through a real pool of one connection.
import { PGlite } from "@electric-sql/pglite";
import { PGLiteSocketServer } from "@electric-sql/pglite-socket";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import pg from "pg";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { reports, watertight } from "../../cli/command.ts";
import { folderWith } from "../../support/folder.ts";

let database, server;
beforeAll(async () => {
  database = await PGlite.create();
  await database.exec("CREATE TABLE orders (id int)");
  server = new PGLiteSocketServer({ db: database, host: "127.0.0.1", port: 0, maxConnections: 2 });
  await server.start();
});
afterAll(async () => {
  await server.stop();
  await database.close();
});

const WORK = `await client.query("INSERT INTO orders VALUES (1)");
  await pay();`;
const TAKE = "const client = await pool.connect();";
const BODIES = {
  "with no guard": `${TAKE}
  await client.query("BEGIN");
  ${WORK}
  await client.query("COMMIT");
  client.release();`,
  "that is only released": `${TAKE}
  try {
  await client.query("BEGIN");
  ${WORK}
  await client.query("COMMIT");
  } finally {
  client.release();
  }`,
  "that is only rolled back": `${TAKE}
  await client.query("BEGIN");
  try {
  ${WORK}
  await client.query("COMMIT");
  } catch (error) {
  await client.query("ROLLBACK");
  throw error;
  }
  client.release();`,
};

async function remedied(body, flag) {
  const project = folderWith({
    "tsconfig.json": { compilerOptions: { allowJs: true, lib: ["es2022"], module: "preserve" } },
    "order.mjs": `/** @param {import("pg").Pool} pool */\nexport async function order(pool, pay) {\n  ${body}\n}\n`,
  });
  fs.symlinkSync(path.join(import.meta.dirname, "../../../node_modules"), project.path("node_modules"), "junction");
  expect(await reports(project, "order.mjs")).not.toEqual([]);
  await watertight(project, "order.mjs", flag);
  const { order } = await import(pathToFileURL(project.path("order.mjs")).href);
  return { order, isQuiet: (await reports(project, "order.mjs")).length === 0 };
}

/** What the next request finds after one order that succeeds, and one that fails. */
async function aftermathOf(order) {
  const [host, port] = server.getServerConn().split(":");
  const pool = new pg.Pool({ host, port: Number(port), user: "postgres", max: 1 });
  const clients = new Set();
  pool.on("acquire", (client) => clients.add(client)).on("release", (_, client) => clients.delete(client));
  onTestFinished(async () => {
    for (const client of clients) client.release();
    await pool.query("ROLLBACK; DELETE FROM orders");
    await pool.end();
  });
  await order(pool, () => {});
  await expect(order(pool, () => Promise.reject(new Error("declined")))).rejects.toThrow("declined");
  return pool.idleCount === 0 ? "no connection" : `${(await pool.query("SELECT id FROM orders")).rowCount} order`;
}

it.each(Object.entries(BODIES))("--fix-suggestions mends a transaction %s", async (_, body) => {
  const { order, isQuiet } = await remedied(body, "--fix-suggestions");
  expect({ isQuiet, found: await aftermathOf(order) }).toEqual({ isQuiet: true, found: "1 order" });
});

it.each(Object.entries(BODIES))("--fix leaves a report on a transaction %s, unless it mends it", async (_, body) => {
  const { order, isQuiet } = await remedied(body, "--fix");
  expect(isQuiet).toBe((await aftermathOf(order)) === "1 order");
});
