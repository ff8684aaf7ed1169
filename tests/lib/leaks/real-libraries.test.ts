import { Semaphore } from "async-mutex";
import { MongoClient } from "mongodb";
import fs from "node:fs";
import fsp from "node:fs/promises";
import pg from "pg";
import { describe, expect, it } from "vitest";
import { entriesForCall } from "../../../lib/leaks/catalog/catalog.ts";
import { worksWhenClosed } from "../../../lib/leaks/model/closers.ts";

const file = import.meta.filename;
const entry = (library, name) => entriesForCall(library, name)[0];
const fails = (action) =>
  Promise.resolve()
    .then(action)
    .then(
      () => false,
      () => true,
    );

describe("the catalog, against the libraries themselves", () => {
  it.each([
    ["fs/promises", "open", () => fsp.open(file)],
    ["fs/promises", "opendir", () => fsp.opendir(import.meta.dirname)],
    ["fs", "opendirSync", () => fs.opendirSync(import.meta.dirname)],
    ["fs", "createReadStream", () => fs.createReadStream(file)],
    ["pg", "Pool", () => new pg.Pool()],
    ["pg", "Client", () => new pg.Client()],
    ["mongodb", "MongoClient", () => new MongoClient("mongodb://unused.invalid")],
  ])("knows the closer of %s %s, and whether a second close throws", async (library, name, start) => {
    const { endedBy, closing } = entry(library, name);
    const resource = await start();
    const close = () => resource[endedBy.methods[0]]();
    const closed = close();
    expect(closed instanceof Promise).toBe(closing?.isAsync === true);
    await closed;
    expect(await fails(close)).toBe(closing?.isOnce === true);
  });

  it("knows that a file handle lets a pending read finish", async () => {
    const handle = await fsp.open(file);
    const reading = fails(() => handle.readFile());
    await Promise.resolve();
    await handle.close();
    expect(!(await reading)).toBe(entry("fs/promises", "open").closing.waitsForWork);
  });

  it("knows that a pg pool does not reopen", async () => {
    const pool = new pg.Pool();
    await pool.end();
    expect(!(await fails(() => pool.connect()))).toBe(worksWhenClosed(entry("pg", "Pool"), "connect"));
  });

  it("knows that a semaphore is released by the weight that it was taken with", async () => {
    const slots = new Semaphore(5);
    // eslint-disable-next-line watertight/no-unclosed-resource -- The lost permits are what this shows.
    await slots.acquire(3);
    slots.release();
    expect(slots.getValue()).toBe(3);
    expect(entry("async-mutex", "Semaphore.acquire").endedBy.pairedBy).toBe("argument");
  });
});
