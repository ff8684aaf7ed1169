// Lints the files that a real leak fix changed, before and after it. The leak is found if a report goes away.
import { remember } from "../lib/types/cache.ts";
import { fixesIn, replay, reportGone } from "./support/real-fixes.ts";

const [clones, list] = process.argv.slice(2);
if (!clones) throw new Error("Usage: npm run bench:history -- <folder of clones> [list.tsv]");

const gradesBySet = new Map<string, string[]>();
for (const fix of fixesIn(clones, list)) {
  const seen = await replay(fix);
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
