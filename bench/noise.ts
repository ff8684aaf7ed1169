// Holds the errors on real code against their verdicts, and counts the suspects.
import fs from "node:fs";
import path from "node:path";
import { findFiles } from "../cli/choose/files.ts";
import { applicationsIn, sightingsOfApplication, withVerdicts } from "./support/applications.ts";
import { checkOut, chosenProjects, sourceFiles } from "./support/corpus.ts";
import { lintProject, presetRules } from "./support/lint.ts";

interface Verdicts {
  readonly reports: Record<string, { verdict: string; reason: string } | undefined>;
}

const errors: string[] = [];
let [suspects, lines] = [0, 0];

function countLines(files: readonly string[]): void {
  for (const file of files) lines += fs.readFileSync(file, "utf8").split("\n").length - 1;
}

function note(verdict: string, place: string, reason: string): void {
  errors.push(verdict);
  console.log(`${verdict.padEnd(11)}${place}\n           ${reason}`);
}

async function scoreCorpora(): Promise<void> {
  const { reports } = JSON.parse(fs.readFileSync(new URL("verdicts.json", import.meta.url), "utf8")) as Verdicts;
  for (const name of chosenProjects()) {
    const folder = checkOut(name, "noise");
    countLines(sourceFiles(folder));
    for (const { filePath, messages } of await lintProject(folder, presetRules("audit"))) {
      suspects += messages.filter(({ severity }) => severity === 1).length;
      for (const { line, ruleId, message } of messages.filter(({ severity }) => severity === 2)) {
        const place = `${name}/${path.relative(path.join(folder, "src"), filePath).replaceAll(path.sep, "/")}:${line}`;
        const key = `${place} ${ruleId?.replace("watertight/", "") ?? "parser"}`;
        note(reports[key]?.verdict ?? "unlabelled", key, reports[key]?.reason ?? message);
      }
    }
  }
}

async function scoreApplications(parent: string): Promise<void> {
  const known: string[] = [];
  for (const application of applicationsIn(parent)) {
    countLines(findFiles(["."], [], application.folder).files);
    known.push(...application.verdicts.map(({ verdict }) => verdict));
    for (const { verdict, severity, file, line, message } of withVerdicts(
      application,
      await sightingsOfApplication(application),
    )) {
      if (severity === 1) suspects++;
      else note(verdict, `${application.repo} ${file}:${line}`, message);
    }
  }
  console.log(`There are verdicts on ${tally(known)}`);
}

function tally(verdicts: readonly string[]): string {
  const counts = ["real", "idle", "false", "unlabelled"].map(
    (wanted) => `${verdicts.filter((each) => each === wanted).length} ${wanted}`,
  );
  return `${verdicts.length} reports: ${counts.join(", ")}`;
}

const parent = process.argv.find((each) => each.startsWith("--applications="))?.slice("--applications=".length);
await (parent === undefined ? scoreCorpora() : scoreApplications(parent));
const rate = (count: number): string => ((10_000 * count) / lines).toFixed(2);
console.log(`Errors on ${lines} lines, with model-labelled verdicts: ${tally(errors)}`);
console.log(
  `Per 10,000 lines: ${rate(errors.filter((each) => each === "false").length)} false errors, ${rate(suspects)} suspects`,
);
process.exitCode = errors.includes("unlabelled") ? 1 : 0;
