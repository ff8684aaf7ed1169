import { nearestManifest } from "../settings/nearest-manifest.ts";
import { lacksOf } from "./support.ts";

/** The React versions that a project supports, and where that is said. */
export interface ProjectRange {
  readonly range: string;
  readonly origin: string;
}

/**
 * The range in the nearest package.json's `peerDependencies`, else the installed version.
 * Read afresh for each file, which costs microseconds, so that an editor follows a change at once.
 */
export function projectRange(filename: string): ProjectRange | undefined {
  const peers = nearestManifest(filename)?.peerDependencies;
  const declared = rangeIn(peers?.react ?? peers?.["react-dom"]);
  if (declared) return { range: declared, origin: "peerDependencies" };
  const installed = nearestManifest(filename, "node_modules/react/package.json");
  // Under another name it is an alias, such as Preact's, with version numbers of its own.
  const version = installed?.name === "react" ? rangeIn(installed.version) : undefined;
  return version === undefined ? undefined : { range: version, origin: "installed" };
}

/** `*` promises nothing, and `catalog:` or a URL names no versions. */
function rangeIn(specifier: unknown): string | undefined {
  if (typeof specifier !== "string") return undefined;
  const range = specifier.replace(/^(workspace:|npm:react@)/, "");
  return /[1-9]/.test(range) && !range.includes("|| *") && lacksOf(range) ? range : undefined;
}
