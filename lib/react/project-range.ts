import path from "node:path";
import { ts } from "../types/compiler.ts";
import { lacksOf } from "./support.ts";

/** The React versions that a project supports, and where that is said. */
export interface ProjectRange {
  readonly range: string;
  readonly origin: string;
}

/** The parts of a package.json that matter here. Nothing has checked their types. */
interface Manifest {
  readonly name?: unknown;
  readonly version?: unknown;
  readonly peerDependencies?: Readonly<Record<string, unknown>> | null;
}

/**
 * The range in the nearest package.json's `peerDependencies`, else the installed version.
 * Read afresh for each file, which costs microseconds, so that an editor follows a change at once.
 */
export function projectRange(filename: string): ProjectRange | undefined {
  const folders = foldersAbove(path.resolve(filename));
  const peers = nearestManifest(folders, "package.json")?.peerDependencies;
  const declared = rangeIn(peers?.react ?? peers?.["react-dom"]);
  if (declared) return { range: declared, origin: "peerDependencies" };
  const installed = nearestManifest(folders, "node_modules/react/package.json");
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

function foldersAbove(filename: string): string[] {
  const folders = [];
  for (let entry = filename; path.dirname(entry) !== entry; entry = path.dirname(entry)) {
    folders.push(path.dirname(entry));
  }
  return folders;
}

function nearestManifest(folders: readonly string[], name: string): Manifest | undefined {
  for (const folder of folders) {
    const file = path.join(folder, name);
    if (!ts.sys.fileExists(file)) continue;
    const manifest = readManifest(file);
    // `{ "type": "module" }` alone marks a folder's module format, not a package.
    if (!manifest || Object.keys(manifest).join() !== "type") return manifest;
  }
  return undefined;
}

/** The compiler's reader drops a BOM and decodes UTF-16. A half-typed file says nothing. */
function readManifest(file: string): Manifest | undefined {
  try {
    return (JSON.parse(ts.sys.readFile(file) ?? "") as Manifest | null) ?? undefined;
  } catch {
    return undefined;
  }
}
