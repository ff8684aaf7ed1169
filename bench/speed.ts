// Whole-process time and peak memory, on a whole project and on one file: ESLint with no rules, one well-known typed rule
// and our preset, the command on each compiler, and oxlint with tsgolint.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { checkOut, chosenProjects, install, sourceFiles } from "./support/corpus.ts";
import { eslintWith, presetEntries, withPeers } from "./support/eslint-process.ts";
import { median } from "./support/median.ts";
import { watchMemory } from "./support/memory.ts";

const ROUNDS = Number(process.env.ROUNDS ?? 5);
/** A pattern for the rows to measure beside the yardstick, so that there is time for more rounds. */
const ROWS = new RegExp(process.env.ROWS ?? "");
const BASELINE = "no-floating-promises";
const COMMAND = fileURLToPath(new URL("../dist/cli/bin.js", import.meta.url));

const peers = path.join(install("speed"), "node_modules");
const RECOMMENDED = presetEntries("recommended");

/** Each gives the arguments for Node, which the files follow. */
const setups: Record<string, (folder: string) => string[]> = {
  "no rules": (folder) => eslintWith(folder, "{}"),
  [BASELINE]: (folder) =>
    eslintWith(folder, '{ plugins: { ts: tseslint.plugin }, rules: { "ts/no-floating-promises": "error" } }'),
  recommended: (folder) => eslintWith(folder, RECOMMENDED),
  "recommended, tsgo": (folder) => eslintWith(folder, RECOMMENDED, true),
  "command, classic": () => [COMMAND, "--preset", "correctness", "--compiler", "classic"],
  "command, native": () => [COMMAND, "--preset", "correctness", "--compiler", "native"],
  "oxlint, tsgolint": () => [
    path.join(peers, "oxlint/bin/oxlint"),
    "--type-aware",
    "-A",
    "all",
    "-D",
    `typescript/${BASELINE}`,
  ],
};

interface Run {
  readonly seconds: number;
  readonly megabytes: number;
}

async function runOnce(folder: string, args: string[]): Promise<Run> {
  const env = withPeers();
  const start = performance.now();
  const child = spawn(process.execPath, args, { cwd: folder, env, stdio: ["ignore", "pipe", "pipe"] });
  const peakOf = watchMemory(child.pid);
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  const run = { seconds: (performance.now() - start) / 1000, megabytes: peakOf() };
  const hasFailed = /native compiler could not|without type information|tsgolint/.test(stdout + stderr);
  if ((child.exitCode !== 0 && child.exitCode !== 1) || hasFailed) throw new Error(stdout + stderr);
  return run;
}

/** Four in five files of the project are smaller. Those that people change are seldom the smallest. */
function sizeableFileIn(folder: string): string {
  const files = sourceFiles(folder).sort((a, b) => fs.statSync(a).size - fs.statSync(b).size);
  return path.relative(folder, files[Math.floor(files.length * 0.8)] ?? "");
}

async function compare(folder: string, title: string, target: string): Promise<void> {
  const chosen = Object.entries(setups).filter(([label]) => label === BASELINE || ROWS.test(label));
  const runs = new Map(chosen.map(([label]) => [label, new Array<Run>()]));
  // Alternating, so that a busy spell of the machine falls on all alike.
  for (let round = 0; round < ROUNDS; round++) {
    for (const [label, setup] of chosen) runs.get(label)?.push(await runOnce(folder, [...setup(folder), target]));
  }
  const typical = (label: string, measure: keyof Run): number =>
    median(runs.get(label)?.map((run) => run[measure]) ?? []);
  const ratio = (label: string, measure: keyof Run): string =>
    (typical(label, measure) / typical(BASELINE, measure)).toFixed(2);
  console.log(`${title}, median of ${ROUNDS}`);
  for (const label of runs.keys()) {
    const time = `${typical(label, "seconds").toFixed(1).padStart(5)} s (${ratio(label, "seconds")})`;
    console.log(
      `  ${label.padEnd(21)}${time}  ${typical(label, "megabytes").toFixed(0).padStart(5)} MB (${ratio(label, "megabytes")})`,
    );
  }
}

for (const name of chosenProjects(["puppeteer", "tldraw", "matter-protocol"])) {
  const folder = checkOut(name, "speed");
  const file = sizeableFileIn(folder);
  await compare(folder, name, "src");
  await compare(folder, `${name}, ${file}`, file);
}
