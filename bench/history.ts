// Lints the files that a real leak fix changed, before and after it. The leak is found if a report goes away.
import path from "node:path";
import { lint } from "../cli/lint.ts";
import type { ProjectProgram } from "../cli/program.ts";
import type { FilesByProject } from "../cli/projects.ts";
import { remember } from "../lib/types/cache.ts";
import { leakRules } from "./support/lint.ts";
import { fixesIn, replay, reportGone, type Sighting } from "./support/real-fixes.ts";

const [clones, list] = process.argv.slice(2);
if (!clones) throw new Error("Usage: npm run bench:history -- <folder of clones> [list.tsv]");

let previous: ProjectProgram | undefined;

async function reportsOn(projects: FilesByProject, folder: string): Promise<Sighting[] | undefined> {
  const reports: (Sighting | undefined)[] = [];
  const job = { projects, rules: [leakRules], fix: false };
  previous = await lint(
    job,
    ({ result: { filePath, messages } }) => {
      const file = path.relative(folder, filePath);
      for (const { ruleId, ...report } of messages) reports.push(ruleId ? { ...report, ruleId, file } : undefined);
    },
    previous,
  );
  return reports.every((report) => report !== undefined) ? reports : undefined;
}

const gradesBySet = new Map<string, string[]>();
for (const fix of fixesIn(clones, list)) {
  const seen = await replay(fix, reportsOn);
  const gone = seen && reportGone(seen.before, seen.after);
  const grade = gone ? (gone.severity === 2 ? "error" : "suspect") : "missed";
  const counts = seen ? `${seen.before.length} reports before the fix, ${seen.after.length} after` : "not read";
  console.log(
    [grade, fix.repo, fix.commit, fix.kind, gone ? `${gone.file}:${gone.line} ${gone.ruleId}` : counts].join("\t"),
  );
  remember(gradesBySet, fix.set ?? "all", () => []).push(grade);
}

for (const [set, grades] of gradesBySet) {
  const share = (...wanted: string[]): string => {
    const count = grades.filter((grade) => wanted.includes(grade)).length;
    return `${count} (${Math.round((100 * count) / grades.length)}%)`;
  };
  console.log(
    `${set}: of ${grades.length} real leaks, ${share("error")} got an error, and ${share("error", "suspect")} an error or a warning`,
  );
}
