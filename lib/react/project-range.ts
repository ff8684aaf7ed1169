import path from "node:path";
import { nearestManifest } from "../settings/nearest-manifest.ts";
import { ts } from "../types/compiler.ts";
import { lacksOf } from "./support.ts";

/** The React versions that a project supports, and where that is said. */
export interface ProjectRange {
  readonly range: string;
  readonly origin: string;
}

/** Tests, stories and their helpers, which are not shipped. */
const UNSHIPPED =
  /[./-](?:test|spec|stories|story|cy|e2e|bench)\.\w+$|\/(?:setup-?tests?|test-?(?:setup|utils|helpers))\.\w+$|\/(?:__(?:tests|mocks|fixtures|stories)__|tests?|specs?|stories|\.storybook|e2e|cypress)\//i;

function isShipped(filename: string): boolean {
  const file = path.resolve(filename);
  const manifest = ts.findConfigFile(path.dirname(file), (name) => ts.sys.fileExists(name), "package.json");
  // The package itself may lie in a folder called `tests`.
  return !UNSHIPPED.test(`/${path.relative(path.dirname(manifest ?? file), file).replaceAll(path.sep, "/")}`);
}

/**
 * For shipped code, the range in the nearest package.json's `peerDependencies`. Else the installed version.
 * Read afresh for each file, which costs microseconds, so that an editor follows a change at once.
 */
export function projectRange(filename: string): ProjectRange | undefined {
  const peers = nearestManifest(filename)?.peerDependencies;
  const declared = rangeIn(peers?.react ?? peers?.["react-dom"]);
  if (declared && isShipped(filename)) return { range: declared, origin: "peerDependencies" };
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
