// Holds the rules against the frameworks themselves: what is reported is what an unmount leaves alive.
import fc from "fast-check";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { watertight } from "../../../cli/command.ts";
import { folderWith } from "../../../support/folder.ts";
import { applyEdits } from "../../../support/lint.ts";
import { componentsOf, OWNERS } from "./generated-components.ts";

const WORLD = `import { EventEmitter } from "node:events";
export const bus = new EventEmitter().setMaxListeners(0);
export const hits = [];
export const hit = (...what) => void hits.push(what);
export const subscribers = new Set();
export const store = {
  subscribe(subscriber) {
    subscribers.add(subscriber);
    return () => void subscribers.delete(subscriber);
  },
};`;

const owners = Object.keys(OWNERS);
const numRuns = Math.ceil(Number(process.env.SAMPLES ?? 80) / owners.length);
const samples = owners.flatMap((owner, index) =>
  fc.sample(componentsOf(owner), { seed: Number(process.env.SEED ?? 20261219) + index, numRuns }),
);
const files = Object.fromEntries(
  samples.map(({ owner, extension, code }, index) => [`${owner}${index}.${extension}`, code]),
);

function aliveAfterUnmount({ root }) {
  const args = ["--conditions=browser", path.join(import.meta.dirname, "mount.js"), root, ...Object.keys(files)];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
}

async function reportsIn(project, names) {
  const { stdout } = await watertight(project, "--preset", "correctness", "--format", "json", ...names);
  return JSON.parse(stdout).map(({ filePath, messages }) => [path.basename(filePath), messages]);
}

it("reports what stays alive after an unmount, and suggests what ends it", async () => {
  const compilerOptions = { allowJs: true, lib: ["es2022", "dom"], types: [], module: "preserve" };
  const project = folderWith({
    ...files,
    "world.js": WORLD,
    "package.json": { type: "module" },
    "tsconfig.json": { compilerOptions },
  });
  fs.symlinkSync(path.join(import.meta.dirname, "../../../../node_modules"), project.path("node_modules"), "junction");

  let reports = await reportsIn(project, Object.keys(files));
  const alive = aliveAfterUnmount(project);
  expect(new Set(Object.values(alive).map(({ length }) => length))).toEqual(new Set([0, 1, 2, 3]));
  for (const [name, messages] of reports) {
    const duties = messages.map(({ line }) => Number(files[name].split("\n")[line - 1].at(-1)));
    expect(duties, files[name]).toEqual(alive[name]);
  }

  // One suggestion a round, since each may write the cleanup that the next adds to.
  const suggestionIn = (messages) => messages.find(({ suggestions }) => suggestions?.length)?.suggestions[0].fix;
  const left = new Map(reports);
  for (let round = 0; round < 3; round++) {
    const edited = reports.filter(([, messages]) => suggestionIn(messages));
    if (edited.length === 0) break;
    for (const [name, messages] of edited)
      project.write({ [name]: applyEdits(project.read(name), [suggestionIn(messages)]) });
    reports = await reportsIn(
      project,
      edited.map(([name]) => name),
    );
    for (const [name, messages] of reports) left.set(name, messages);
  }
  const stillAlive = aliveAfterUnmount(project);
  for (const [name, messages] of left) expect(stillAlive[name].length, project.read(name)).toBe(messages.length);
  const total = (lists) => [...lists].reduce((sum, { length }) => sum + length, 0);
  expect(total(left.values())).toBeLessThan(total(Object.values(alive)) / 4);
});
