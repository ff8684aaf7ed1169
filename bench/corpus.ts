import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { type CorpusProject, projects, sharedOptions } from "./projects.ts";

const manifest = fs.readFileSync(new URL("corpus.json", import.meta.url), "utf8");
const digest = createHash("sha256").update(manifest).digest("hex").slice(0, 12);

/** Outside the checkout, so that no import resolves to this project's own dependencies. */
const root = path.join(os.tmpdir(), `watertight-bench-${digest}`);

const NOT_SOURCE =
  /\.(test|spec|stories)\.tsx?$|\/(test|tests|__tests__|templates|design-tokens|helpers\.test)(\/|$)|TestUtils\.ts$|tsconfig.*\.json$/;

function install(): void {
  const stamp = path.join(root, "installed");
  if (fs.existsSync(stamp)) return;
  console.error(`Installing the corpus in ${root}`);
  fs.mkdirSync(root, { recursive: true });
  fs.writeFileSync(path.join(root, "package.json"), manifest);
  execFileSync("npm", ["install", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"], {
    cwd: root,
    stdio: ["ignore", "ignore", "inherit"],
  });
  fs.writeFileSync(stamp, "");
}

/** Makes a fresh copy of a project's source, with a tsconfig, and returns its folder. Each benchmark has its own. */
export function checkOut(name: string, benchmark: string): string {
  const project: CorpusProject | undefined = projects[name];
  if (!project) throw new Error(`No project "${name}". There are: ${Object.keys(projects).join(", ")}.`);
  install();
  const from = path.join(root, "node_modules", project.package);
  const folder = path.join(root, benchmark, name);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.cpSync(path.join(from, "src"), path.join(folder, "src"), {
    recursive: true,
    filter: (file) => !NOT_SOURCE.test(file.slice(from.length)),
  });
  if (project.declarations) {
    const [source, target] = project.declarations;
    fs.cpSync(path.join(from, source), path.join(folder, target), {
      recursive: true,
      filter: (file) => !/\.(js|map)$/.test(file),
    });
  }
  const compilerOptions = { ...sharedOptions, ...project.options };
  fs.writeFileSync(path.join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["src"] }));
  return folder;
}

export function sourceFiles(folder: string): string[] {
  const names = fs.readdirSync(path.join(folder, "src"), { recursive: true, encoding: "utf8" });
  return names
    .filter((name) => /\.tsx?$/.test(name))
    .sort()
    .map((name) => path.join(folder, "src", name));
}

/** The projects named on the command line, or else `defaults`. */
export function chosenProjects(defaults: readonly string[] = Object.keys(projects)): readonly string[] {
  const named = process.argv.slice(2).filter((argument) => !argument.startsWith("-"));
  return named.length > 0 ? named : defaults;
}
