// Runs the `correctness` preset over real code, and holds each report against the verdicts in verdicts.json.
import fs from "node:fs";
import path from "node:path";
import { checkOut, chosenProjects, sourceFiles } from "./support/corpus.ts";
import { lintProject, presetRules } from "./support/lint.ts";

interface Verdicts {
  readonly reports: Record<string, { verdict: "real" | "idle" | "false"; reason: string } | undefined>;
}

const { reports } = JSON.parse(fs.readFileSync(new URL("verdicts.json", import.meta.url), "utf8")) as Verdicts;
const counts = { real: 0, idle: 0, false: 0, unlabelled: 0 };
let lines = 0;

for (const name of chosenProjects()) {
  const folder = checkOut(name, "noise");
  for (const file of sourceFiles(folder)) lines += fs.readFileSync(file, "utf8").split("\n").length - 1;
  for (const { filePath, messages } of await lintProject(folder, presetRules("correctness"))) {
    for (const { line, ruleId, message } of messages) {
      const place = `${name}/${path.relative(path.join(folder, "src"), filePath).replaceAll(path.sep, "/")}:${line}`;
      const key = `${place} ${ruleId?.replace("watertight/", "") ?? "parser"}`;
      const { verdict, reason } = reports[key] ?? { verdict: "unlabelled" as const, reason: message };
      counts[verdict]++;
      console.log(`${verdict.padEnd(11)}${key}\n           ${reason}`);
    }
  }
}

const total = counts.real + counts.idle + counts.false + counts.unlabelled;
console.log(
  `${total} reports on ${lines} lines: ${counts.real} real, ${counts.idle} idle, ${counts.false} false, ${counts.unlabelled} unlabelled`,
);
console.log(
  `${((10_000 * counts.false) / lines).toFixed(2)} false alarms per 10,000 lines (verdicts are model-labelled)`,
);
process.exitCode = counts.unlabelled > 0 ? 1 : 0;
