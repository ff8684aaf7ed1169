// Holds the rules against the frameworks themselves: what is reported is what an unmount leaves alive.
import fc from "fast-check";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { watertight } from "../../../cli/command.ts";
import { folderWith } from "../../../support/folder.ts";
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

const names = Object.keys(files);

function runScript(script, { root }, react, conditions = []) {
  const chosen = react === "18" ? names.filter((name) => name.startsWith("react")) : names;
  const args = [...conditions, path.join(import.meta.dirname, script), root, react, ...chosen];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8", stdio: "pipe" }));
}

const livesIn = (project, react = "19") => runScript("mount.js", project, react, ["--conditions=browser"]);

async function reportsIn(project, ...flags) {
  const { stdout } = await watertight(project, "--preset", "correctness", "--format", "json", ...flags, ...names);
  return JSON.parse(stdout).map(({ filePath, messages }) => ({ name: path.basename(filePath), messages }));
}

it("reports what stays alive after an unmount, and its remedies end that and nothing else", async () => {
  const compilerOptions = { allowJs: true, lib: ["es2022", "dom"], types: [], module: "preserve" };
  const project = folderWith({
    ...files,
    "world.js": WORLD,
    "package.json": { type: "module" },
    "tsconfig.json": { compilerOptions },
  });
  fs.symlinkSync(path.join(import.meta.dirname, "../../../../node_modules"), project.path("node_modules"), "junction");

  const reports = await reportsIn(project);
  const before = livesIn(project);
  const failingOnServer = runScript("render.js", project, "19");
  expect(new Set(Object.values(before).map(({ alive }) => alive.length))).toEqual(new Set([0, 1, 2, 3]));
  for (const { name, messages } of reports) {
    const duties = messages.map(({ line }) => Number(files[name].split("\n")[line - 1].at(-1)));
    expect(duties.sort(), files[name]).toEqual(before[name].alive);
  }

  const left = await reportsIn(project, "--fix-suggestions");
  const total = (list) => list.reduce((sum, { messages }) => sum + messages.length, 0);
  expect(total(left)).toBeLessThan(total(reports) / 4);
  for (const react of ["18", "19"]) {
    const after = livesIn(project, react);
    for (const { name, messages } of left.filter((each) => each.name in after)) {
      const { mounted, alive } = after[name];
      const all = Array.from({ length: samples[names.indexOf(name)].count }, (_, duty) => duty);
      expect(alive, project.read(name)).toHaveLength(messages.length);
      // What is mended answers once, however often it was mounted.
      const mended = (duties) => duties.filter((duty) => !alive.includes(duty));
      expect(mended(mounted), project.read(name)).toEqual(mended(all));
    }
    for (const name of runScript("render.js", project, react))
      expect(failingOnServer, project.read(name)).toContain(name);
  }
  expect(failingOnServer.length).toBeLessThan(names.length / 4);
});
