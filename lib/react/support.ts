import type * as Semver from "semver";
import { remember } from "../types/cache.ts";
import { load } from "../types/load.ts";
import { type Feature, FEATURES } from "./features.ts";

/** Why a range of versions cannot rely on a feature. */
type Lack = "tooNew" | "removed";

/** The features that some version in a range lacks. */
type Lacks = ReadonlyMap<Feature, Lack>;

const semver = (): typeof Semver => load("semver") as typeof Semver;

// A function of the range alone, so it cannot go stale.
const lacksByRange = new Map<string, Lacks | undefined>();

/** Undefined unless `range` is a semver range that some release can satisfy. */
export function lacksOf(range: string): Lacks | undefined {
  return remember(lacksByRange, range, () => {
    const releases = releasesIn(range);
    const oldest = releases && semver().validRange(releases) && semver().minVersion(releases);
    if (!oldest) return undefined;
    const lacks = new Map<Feature, Lack>();
    for (const feature of FEATURES) {
      const { since, removed, harmless, extending } = feature;
      if (extending && oldest.compare(extending) < 0) continue;
      if (since && oldest.compare(since) < 0) lacks.set(feature, "tooNew");
      else if (removed && (harmless ? oldest.compare(removed) >= 0 : semver().intersects(releases, `>=${removed}`))) {
        lacks.set(feature, "removed");
      }
    }
    return lacks;
  });
}

/** A canary or release candidate counts as its release. Experimental builds, all numbered 0.0.0, are left out. */
function releasesIn(range: string): string {
  return range
    .split("||")
    .filter((alternative) => !/(?<![\d.])0\.0\.0-/.test(alternative))
    .map((alternative) => alternative.replaceAll(/(?<=\d\.\d+\.\d+)-[\w.-]+/g, "").trim())
    .filter(Boolean)
    .join(" || ");
}

export function isAtLeast(version: string, other: string): boolean {
  return semver().gte(version, other);
}
