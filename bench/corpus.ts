import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { type CorpusProject, furtherProjects, projects, sharedOptions } from "./projects.ts";

const NOT_SOURCE =
  /\.(test|spec|stories)\.tsx?$|\/(test|tests|__tests__|templates|design-tokens|helpers\.test)(\/|$)|TestUtils\.ts$|tsconfig.*\.json$/;

/** Installs a set of pinned packages outside the checkout, where no import resolves to this project's own. */
function install(manifestName: string): string {
  const manifest = fs.readFileSync(new URL(manifestName, import.meta.url), "utf8");
  const root = path.join(
    os.tmpdir(),
    `watertight-bench-${createHash("sha256").update(manifest).digest("hex").slice(0, 12)}`,
  );
  const stamp = path.join(root, "installed");
  if (fs.existsSync(stamp)) return root;
  console.error(`Installing the corpus in ${root}`);
  fs.mkdirSync(root, { recursive: true });
  fs.writeFileSync(path.join(root, "package.json"), manifest);
  execFileSync("npm", ["install", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"], {
    cwd: root,
    stdio: ["ignore", "ignore", "inherit"],
  });
  fs.writeFileSync(stamp, "");
  return root;
}

/** Makes a folder with a tsconfig and an empty `src`, from which the corpus's packages resolve. */
export function emptyProject(benchmark: string, name = "generated", options: CorpusProject["options"] = {}): string {
  const root = install(name in furtherProjects ? "further.json" : "corpus.json");
  const folder = path.join(root, benchmark, name);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(path.join(folder, "src"), { recursive: true });
  const compilerOptions = { ...sharedOptions, ...options };
  fs.writeFileSync(path.join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["src"] }));
  return folder;
}

/** Makes a fresh copy of a project's source and returns its folder. Each benchmark has its own. */
export function checkOut(name: string, benchmark: string): string {
  const project = projects[name] ?? furtherProjects[name];
  if (!project)
    throw new Error(`No project "${name}". There are: ${Object.keys({ ...projects, ...furtherProjects }).join(", ")}.`);
  const folder = emptyProject(benchmark, name, project.options);
  const from = path.join(folder, "../../node_modules", project.package);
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
