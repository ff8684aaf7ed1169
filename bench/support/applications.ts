// Public applications whose leak reports have verdicts.
import fs from "node:fs";
import path from "node:path";
import { findFiles } from "../../cli/choose/files.ts";
import { groupByProject } from "../../cli/check/projects.ts";
import { type Sighting, sightingsIn } from "./sightings.ts";
import { readTable } from "./table.ts";

export interface Application {
  readonly repo: string;
  readonly folder: string;
  /** The verdicts on reports, as many for a `file:line` as it had reports. */
  readonly verdicts: readonly { readonly place: string; readonly verdict: string }[];
}

/** Those that `parent` has a folder `owner+name` for. Each must be checked out at its commit, with its dependencies. */
export function applicationsIn(parent: string): Application[] {
  const rows = readTable(new URL("../real/verdicts.tsv", import.meta.url), ["repo", "place", "verdict"]);
  return [...new Set(rows.map(({ repo }) => repo))].flatMap((repo) => {
    const folder = path.resolve(parent, repo.replace("/", "+"));
    if (fs.existsSync(folder)) return { repo, folder, verdicts: rows.filter((row) => row.repo === repo) };
    console.error(`Left out, for want of a folder: ${repo}`);
    return [];
  });
}

export async function sightingsOfApplication(
  { folder }: Pick<Application, "folder">,
  withSound = false,
): Promise<Sighting[]> {
  const { files } = findFiles(["."], [], folder);
  return (await sightingsIn(groupByProject(files, folder), folder, withSound)).sightings;
}

/** Each sighting with its verdict. Errors get theirs first. */
export function withVerdicts(
  { verdicts }: Application,
  sightings: readonly Sighting[],
): (Sighting & { verdict: string })[] {
  const left = [...verdicts];
  return sightings
    .toSorted((a, b) => b.severity - a.severity)
    .map((sighting) => {
      const index = left.findIndex(({ place }) => place === `${sighting.file}:${sighting.line}`);
      return { ...sighting, verdict: (index < 0 ? undefined : left.splice(index, 1)[0]?.verdict) ?? "unlabelled" };
    });
}
