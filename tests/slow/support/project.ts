import fs from "node:fs";
import path from "node:path";
import { inject } from "vitest";
import { folderWith } from "../../support/folder.ts";
import { copyInstall } from "./installs.ts";
import { attempt, sh } from "./shell.ts";

export const { repository, tarball, tools } = inject("paths");

/** Only the types show this leak, and it has no autofix. */
export const LEAK = `export async function greet(host: { fs: typeof import("node:fs/promises") }) {
  await host.fs.open("greeting.txt");
}
`;
export const FIXABLE_LEAK = `import { open } from "node:fs/promises";
export async function size(name: string) {
  const file = await open(name);
  const { size } = await file.stat();
  await file.close();
  return size;
}
`;
export const KEYWORD = "export const node = { class: 1 };\n";
export const QUOTED = 'export const node = { "class": 1 };\n';
/** Reported only with the setting `keywords: ["python"]`. */
export const LAMBDA = "export const node = { lambda: 1 };\n";

const BASE = {
  "package.json": { name: "app", private: true, type: "module" },
  ".gitignore": "node_modules\n.turbo\n",
  "tsconfig.json": {
    compilerOptions: {
      strict: true,
      target: "es2022",
      module: "nodenext",
      lib: ["esnext"],
      types: ["node"],
      skipLibCheck: true,
      noEmit: true,
    },
  },
};

/** A user's project, with nothing installed. */
export function emptyProject(files) {
  const folder = folderWith({ ...BASE, ...files });
  return { ...folder, sh: (command) => sh(folder.root, command), attempt: (command) => attempt(folder.root, command) };
}

/** A user's project with the package.json and lockfile of one of ../installs, and nothing installed yet. */
export function lockedProject(name, files) {
  const project = emptyProject(files);
  copyInstall(name, tarball, project.root);
  return project;
}

/** A user's project that has the package and the shared tools installed. */
export function projectWith(files) {
  const project = emptyProject(files);
  fs.symlinkSync(path.join(tools, "node_modules"), project.path("node_modules"));
  return project;
}

/** Each report of a command that takes ESLint's `--format`, as `file rule`. */
export async function reports(project, command) {
  const { status, stdout, output } = await project.attempt(`${command} --format json`);
  if (status > 1 || !stdout) throw new Error(output);
  return JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map(
      ({ ruleId, message }) =>
        `${path.relative(project.root, filePath)} ${ruleId?.replace("watertight/", "") ?? message}`,
    ),
  );
}
