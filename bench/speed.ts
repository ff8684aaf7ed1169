// Whole-process time and peak memory of ESLint with no rules, one well-known typed rule and our preset, and of the command.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { checkOut, chosenProjects } from "./support/corpus.ts";
import { median } from "./support/median.ts";

const ROUNDS = Number(process.env.ROUNDS ?? 5);
const BASELINE = "no-floating-promises";
const ESLINT = fileURLToPath(new URL("../node_modules/eslint/bin/eslint.js", import.meta.url));
const COMMAND = fileURLToPath(new URL("../dist/cli/bin.js", import.meta.url));
const SOURCES = "src/**/*.{ts,tsx}";
const REPORT_PEAK =
  'data:text/javascript,process.on("exit", () => console.error("peak", process.resourceUsage().maxRSS))';

const plugin = JSON.stringify(new URL("../dist/index.js", import.meta.url).href);

/** Writes a config with typed parsing and `entry`, and returns the arguments that run ESLint with it. */
function eslintWith(folder: string, entry: string): string[] {
  const config = `import tseslint from ${JSON.stringify(import.meta.resolve("typescript-eslint"))};
    const languageOptions = { parser: tseslint.parser, parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } };
    export default [{ files: ["**/*.{ts,tsx}"], languageOptions }, ${entry}];`;
  fs.writeFileSync(path.join(folder, "eslint.config.mjs"), config);
  return [ESLINT, "--no-inline-config", SOURCES];
}

/** Each gives the arguments for Node. */
const setups: Record<string, (folder: string) => string[]> = {
  "no rules": (folder) => eslintWith(folder, "{}"),
  [BASELINE]: (folder) =>
    eslintWith(folder, '{ plugins: { ts: tseslint.plugin }, rules: { "ts/no-floating-promises": "error" } }'),
  recommended: (folder) => eslintWith(folder, `...(await import(${plugin})).default.configs["flat/recommended"]`),
  "command, correctness": () => [COMMAND, "--preset", "correctness", SOURCES],
};

interface Run {
  readonly seconds: number;
  readonly megabytes: number;
}

function runOnce(folder: string, args: string[]): Run {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ["--import", REPORT_PEAK, ...args], {
    cwd: folder,
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe"],
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0 && status !== 1) throw new Error(stderr);
  return { seconds, megabytes: Number(/^peak (\d+)/m.exec(stderr)?.[1]) / 1024 };
}

for (const name of chosenProjects(["puppeteer", "tldraw", "matter-protocol"])) {
  const folder = checkOut(name, "speed");
  const runs = new Map(Object.keys(setups).map((label) => [label, new Array<Run>()]));
  // Alternating, so that a busy spell of the machine falls on all alike.
  for (let round = 0; round < ROUNDS; round++) {
    for (const [label, setup] of Object.entries(setups)) runs.get(label)?.push(runOnce(folder, setup(folder)));
  }
  const typical = (label: string, measure: keyof Run): number =>
    median(runs.get(label)?.map((run) => run[measure]) ?? []);
  const ratio = (label: string, measure: keyof Run): string =>
    (typical(label, measure) / typical(BASELINE, measure)).toFixed(2);
  console.log(`${name}, median of ${ROUNDS}`);
  for (const label of runs.keys()) {
    const time = `${typical(label, "seconds").toFixed(1).padStart(5)} s (${ratio(label, "seconds")})`;
    console.log(
      `  ${label.padEnd(21)}${time}  ${typical(label, "megabytes").toFixed(0).padStart(5)} MB (${ratio(label, "megabytes")})`,
    );
  }
}
