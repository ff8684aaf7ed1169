import path from "node:path";
import { ts } from "../types/compiler.ts";

/** The parts of a package.json that rules read. Nothing has checked their types. */
interface Manifest {
  readonly name?: unknown;
  readonly version?: unknown;
  readonly private?: unknown;
  readonly types?: unknown;
  readonly typings?: unknown;
  readonly bin?: unknown;
  readonly scripts?: Readonly<Record<string, unknown>>;
  readonly main?: unknown;
  readonly module?: unknown;
  readonly exports?: unknown;
  readonly engines?: { readonly node?: unknown; readonly vscode?: unknown } | null;
  readonly dependencies?: Readonly<Record<string, unknown>> | null;
  readonly devDependencies?: Readonly<Record<string, unknown>> | null;
  readonly peerDependencies?: Readonly<Record<string, unknown>> | null;
}

function foldersAbove(filename: string): string[] {
  const folders = [];
  for (let entry = filename; path.dirname(entry) !== entry; entry = path.dirname(entry)) {
    folders.push(path.dirname(entry));
  }
  return folders;
}

/** The first file called `name` in a folder above `filename`. */
export function nearestManifest(filename: string, name = "package.json"): Manifest | undefined {
  for (const folder of foldersAbove(path.resolve(filename))) {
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
