import type Semver from "semver";
import type * as TS from "typescript";
import { nearestManifest } from "../../settings/nearest-manifest.ts";
import { cachedBy, remember } from "../../types/cache.ts";
import { load } from "../../types/load.ts";

const answersFor = cachedBy<TS.SourceFile, Map<string, boolean | undefined>>(() => new Map());

/**
 * Whether a file runs on `version` of a library or a later one. Undefined where nothing says, and for a package that
 * lets its users choose from both sides.
 */
export function hasVersion(file: TS.SourceFile, library: string, version: string): boolean | undefined {
  return remember(answersFor(file), `${library}@${version}`, () => {
    const semver = load("semver") as typeof Semver;
    const sideOf = (range: unknown): boolean | undefined => {
      if (typeof range !== "string" || semver.validRange(range) === null) return undefined;
      const least = `${semver.coerce(version)?.version ?? version}-0`;
      const [isNew, isOld] = [">=", "<"].map((sign) => semver.intersects(range, sign + least));
      return isNew === isOld ? undefined : isNew;
    };
    const { dependencies, devDependencies, peerDependencies } = nearestManifest(file.fileName) ?? {};
    if (peerDependencies?.[library] !== undefined) return sideOf(peerDependencies[library]);
    return (
      sideOf({ ...devDependencies, ...dependencies }[library]) ??
      sideOf(nearestManifest(file.fileName, `node_modules/${library}/package.json`)?.version)
    );
  });
}
