// Commits that fixed a leak in public projects, and how one is replayed.
import fs from "node:fs";
import path from "node:path";
import { type FilesByProject, groupByProject } from "../../cli/check/projects.ts";
import { SetupError } from "../../lib/errors/setup-error.ts";
import { Checkout, cloneOf } from "./commits.ts";
import { filesUnder } from "./corpus.ts";
import { type Sighting, sightingsIn } from "./sightings.ts";
import { readTable } from "./table.ts";

/** `set` says whether the rules were tuned on it. Another list need not have that column. */
export type Fix = Record<"repo" | "commit" | "files" | "kind", string> & {
  readonly set?: string;
  readonly clone: string;
};

/** The fixes of a list whose repository has a clone in `clones`. */
export function fixesIn(clones: string, list: string | URL = new URL("../real/fixes.tsv", import.meta.url)): Fix[] {
  const rows = readTable(list, ["repo", "commit", "files", "kind"]);
  const absent = new Set(rows.map(({ repo }) => repo).filter((repo) => !cloneOf(clones, repo)));
  if (absent.size > 0) console.error(`Left out, for want of a clone: ${[...absent].join(" ")}`);
  return rows.flatMap((row) => {
    const clone = cloneOf(clones, row.repo);
    return clone ? { ...row, clone } : [];
  });
}

/** An old tsconfig may extend a package that is not installed. Then the files are read with none. */
function projectsOf(folder: string, files: string[]): FilesByProject {
  try {
    return groupByProject(files, folder);
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    for (const config of filesUnder(folder, /[jt]sconfig.*\.json$/)) fs.rmSync(config);
    return groupByProject(files, folder);
  }
}

/** What the rules see in the files of a fix before it, and after. Undefined where they cannot read one. */
export async function replay(
  { clone, commit, files }: Fix,
  withSound = false,
): Promise<{ before: Sighting[]; after: Sighting[] } | undefined> {
  const checkout = new Checkout(clone, commit);
  const { folder } = checkout;
  const names = files.split(",").map((name) => path.join(folder, name));
  const lookNow = async (): Promise<Sighting[] | undefined> => {
    const { sightings, unread } = await sightingsIn(projectsOf(folder, names), folder, withSound);
    return unread.length === 0 ? sightings : undefined;
  };
  const before = await lookNow();
  const after = before?.length ? await checkout.afterCommit(lookNow) : before;
  return before && after && { before, after };
}

/** A report that a fix took away: an error if there is one, or else a warning. */
export function reportGone<Seen extends Sighting>(before: readonly Seen[], after: readonly Seen[]): Seen | undefined {
  const goneAt = (least: number): Seen | undefined => {
    const [old = [], left = []] = [before, after].map((all) => all.filter(({ severity }) => severity >= least));
    const count = (all: Seen[], { file, ruleId }: Seen): number =>
      all.filter((each) => each.file === file && each.ruleId === ruleId).length;
    const fewer = old.filter((report) => count(left, report) < count(old, report));
    return fewer.find((report) => !left.some(({ message }) => message === report.message)) ?? fewer[0];
  };
  return goneAt(2) ?? goneAt(1);
}
