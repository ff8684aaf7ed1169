// The price of each sign: what would change if the analysis did not know it.
import { gradeOf } from "../lib/leaks/grading/grade.ts";
import { SIGNS } from "../lib/leaks/grading/table.ts";
import { applicationsIn, sightingsOfApplication, withVerdicts } from "./support/applications.ts";
import { fixesIn, replay, reportGone } from "./support/real-fixes.ts";
import type { Sighting } from "./support/sightings.ts";

const [clones, applications] = process.argv.slice(2);
if (!clones || !applications)
  throw new Error("Usage: npm run bench:signs -- <folder of clones> <folder of applications>");

const replays: { before: Sighting[]; after: Sighting[] }[] = [];
for (const fix of fixesIn(clones)) {
  const seen = await replay(fix, true);
  if (seen) replays.push(seen);
}
const reports: (Sighting & { verdict: string })[] = [];
for (const each of applicationsIn(applications))
  reports.push(...withVerdicts(each, await sightingsOfApplication(each, true)));

function regraded<Seen extends Sighting>(sighting: Seen, without: string | undefined): Seen {
  const signs = sighting.signs.filter(({ name }) => name !== without);
  const severity = sighting.signs.length === 0 ? sighting.severity : { fault: 2, suspect: 1, sound: 0 }[gradeOf(signs)];
  // A grade that changes would change the rule too.
  return { ...sighting, severity, ruleId: String(severity) };
}

function countsWithout(sign?: string): Record<string, number> {
  const regrade = <Seen extends Sighting>(all: readonly Seen[]): Seen[] => all.map((each) => regraded(each, sign));
  const found = replays.map(({ before, after }) => reportGone(regrade(before), regrade(after))?.severity ?? 0);
  const graded = regrade(reports);
  const errors = (wanted: string): number =>
    graded.filter(({ severity, verdict }) => severity === 2 && verdict === wanted).length;
  return {
    "fixes, error": found.filter((severity) => severity === 2).length,
    "fixes, either": found.filter((severity) => severity > 0).length,
    real: errors("real"),
    idle: errors("idle"),
    false: errors("false"),
    unlabelled: errors("unlabelled"),
    suspects: graded.filter(({ severity }) => severity === 1).length,
  };
}

const totals = countsWithout();
const effectOf = (sign: string): Record<string, number> =>
  Object.fromEntries(
    Object.entries(countsWithout(sign)).map(([column, count]) => [column, (totals[column] ?? 0) - count]),
  );
console.log(
  `Each row is what its sign adds to the first, or takes from it, on ${replays.length} fixes and the applications' errors.`,
);
console.table({
  "(all signs)": totals,
  ...Object.fromEntries(Object.keys(SIGNS).map((sign) => [sign, effectOf(sign)])),
});
