// Takes away, one a file at a time, the releases that a project's authors wrote, and looks for a new report.
import fs from "node:fs";
import path from "node:path";
import { checkOut, chosenProjects, sourceFiles } from "./support/corpus.ts";
import { compare, leakReports, type Report, shareOf } from "./support/linters.ts";
import { corpora } from "./support/projects.ts";
import { type ReleaseSite, releaseSites } from "./support/release-sites.ts";

const SITES_PER_FILE = 3;

interface Trial extends ReleaseSite {
  readonly project: string;
  readonly file: string;
  readonly foundBy: ReadonlySet<string>;
}

const keyOf = ({ file, line, ruleId }: Report): string => `${file}:${line} ${ruleId}`;

async function trialsIn(project: string): Promise<Trial[]> {
  const folder = checkOut(project, "releases");
  const subjects = sourceFiles(folder).flatMap((file) => {
    const text = fs.readFileSync(file, "utf8");
    const sites = file.endsWith(".d.ts") ? [] : releaseSites(file, text);
    return sites.length > 0 ? [{ file, text, sites }] : [];
  });
  const reportsOn = async (some: { file: string }[]): Promise<Report[]> =>
    some.length > 0
      ? leakReports(
          folder,
          some.map(({ file }) => file),
        )
      : [];
  const before = new Set((await reportsOn(subjects)).map(keyOf));

  const trials: Trial[] = [];
  for (let round = 0; round < SITES_PER_FILE; round++) {
    const changes = subjects.flatMap(({ file, text, sites: { [round]: site } }) =>
      site ? [{ file, text, site }] : [],
    );
    for (const { file, site } of changes) fs.writeFileSync(file, site.textWithout);
    const added = (await reportsOn(changes)).filter((report) => !before.has(keyOf(report)));
    for (const { file, text, site } of changes) {
      fs.writeFileSync(file, text);
      const foundBy = new Set(added.filter((report) => report.file === file).map(({ linter }) => linter));
      trials.push({ ...site, project, file: path.relative(folder, file), foundBy });
    }
  }
  return trials;
}

const trials: Trial[] = [];
for (const project of chosenProjects(Object.keys(corpora.lifecycles))) trials.push(...(await trialsIn(project)));

const isFound = ({ foundBy }: Trial): boolean => foundBy.has("watertight");
for (const { project, file, line, kind, what } of trials.filter((trial) => !isFound(trial))) {
  console.log(`missed  ${project}/${file}:${line}  ${kind} ${what}`);
}
for (const key of ["project", "kind", "place"] as const) {
  const groups = [...new Set(trials.map((trial) => trial[key]))];
  console.log(
    groups
      .map(
        (group) =>
          `${group} ${shareOf(
            trials.filter((trial) => trial[key] === group),
            isFound,
          )}`,
      )
      .join(", "),
  );
}
compare((linter) => ({ "deleted releases found": shareOf(trials, ({ foundBy }) => foundBy.has(linter)) }));
