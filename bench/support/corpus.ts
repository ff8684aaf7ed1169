import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { corpora, type CorpusProject, sharedOptions } from "./projects.ts";

/** The name of a file in bench/manifests/. */
type Manifest = keyof typeof corpora | "history" | "leaks" | "peers" | "speed";

const NOT_SOURCE =
  /\.(test|spec|stories|story)\.\w+$|\/(tests?|__tests__|templates|design-tokens|helpers\.test|examples|demos|story|stories)(\/|$)|TestUtils\.ts$|tsconfig.*\.json$/;

/** Installs a set of pinned packages outside the checkout, where no import resolves to this project's own. */
export function install(name: Manifest): string {
  const manifest = fs.readFileSync(new URL(`../manifests/${name}.json`, import.meta.url), "utf8");
  const digest = createHash("sha256").update(manifest).digest("hex").slice(0, 12);
  const root = path.join(fs.realpathSync(os.tmpdir()), `watertight-bench-${digest}`);
  const stamp = path.join(root, "installed");
  if (fs.existsSync(stamp)) return root;
  console.error(`Installing bench/manifests/${name}.json in ${root}`);
  fs.mkdirSync(root, { recursive: true });
  fs.writeFileSync(path.join(root, "package.json"), manifest);
  execFileSync(
    "npm",
    ["install", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund", "--loglevel=error"],
    {
      cwd: root,
      stdio: ["ignore", "ignore", "inherit"],
    },
  );
  fs.writeFileSync(stamp, "");
  return root;
}

/** Makes a folder with a tsconfig and an empty `src`, from which the manifest's packages resolve. */
export function emptyProject(
  manifest: Manifest,
  benchmark: string,
  name: string,
  options: CorpusProject["options"] = {},
): string {
  const folder = path.join(install(manifest), benchmark, name);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(path.join(folder, "src"), { recursive: true });
  const compilerOptions = { ...sharedOptions, ...options };
  fs.writeFileSync(path.join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["src"] }));
  return folder;
}

export function filesUnder(folder: string, pattern: RegExp): string[] {
  const entries = fs.readdirSync(folder, { recursive: true, withFileTypes: true });
  const files = entries.filter((entry) => entry.isFile() && pattern.test(entry.name));
  return files.map(({ parentPath, name }) => path.join(parentPath, name)).sort();
}

/** Writes out the files of `src` that a package's source maps hold. */
function copyMappedSources(from: string, to: string): void {
  for (const map of filesUnder(from, /js\.map$/)) {
    const { sources = [], sourcesContent = [] } = JSON.parse(fs.readFileSync(map, "utf8")) as Partial<
      Record<"sources" | "sourcesContent", string[]>
    >;
    for (const [index, source] of sources.entries()) {
      const name = /^(?:\.\.\/)+(src\/.+\.ts)$/.exec(source)?.[1];
      const text = sourcesContent[index];
      if (!name || !text) continue;
      fs.mkdirSync(path.dirname(path.join(to, name)), { recursive: true });
      fs.writeFileSync(path.join(to, name), text);
    }
  }
}

function projectNamed(name: string): { manifest: Manifest; project: CorpusProject } {
  for (const manifest of ["corpus", "lifecycles", "further"] as const) {
    const project = corpora[manifest][name];
    if (project) return { manifest, project };
  }
  throw new Error(`No project "${name}". There are: ${Object.values(corpora).flatMap(Object.keys).join(", ")}.`);
}

/** Makes a fresh copy of a project's source and returns its folder. Each benchmark has its own. */
export function checkOut(name: string, benchmark: string): string {
  const { manifest, project } = projectNamed(name);
  const folder = emptyProject(manifest, benchmark, name, project.options);
  const from = path.join(install(manifest), "node_modules", project.package);
  const copy = (source: string, target: string, skipped: RegExp): void =>
    fs.cpSync(path.join(from, source), path.join(folder, target), {
      recursive: true,
      filter: (file) => !skipped.test(file.slice(from.length)),
    });
  if (project.isInSourceMaps) copyMappedSources(from, folder);
  else copy("src", "src", NOT_SOURCE);
  if (project.declarations) copy(...project.declarations, /\.(js|map)$/);
  return folder;
}

export function sourceFiles(folder: string): string[] {
  return filesUnder(path.join(folder, "src"), /\.(m?[jt]sx?|vue|svelte)$/);
}

/** The projects named on the command line, or else `defaults`. */
export function chosenProjects(
  defaults: readonly string[] = Object.keys({ ...corpora.corpus, ...corpora.lifecycles }),
): readonly string[] {
  const named = process.argv.slice(2).filter((argument) => !argument.startsWith("-"));
  return named.length > 0 ? named : defaults;
}
