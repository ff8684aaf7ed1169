import fs from "node:fs";
import path from "node:path";
import { run } from "../../cli/run.ts";
import { folderWith } from "../support/folder.ts";

export const LEAK = `import { open } from "node:fs/promises";
export async function size(name) {
  const file = await open(name);
  const { size } = await file.stat();
  await file.close();
  return size;
}
`;
export const KEYWORD = "export const node = { class: 1 };\n";
export const QUOTED = 'export const node = { "class": 1 };\n';

/** A small library keeps each run quick. */
export const projectOf = (files) => folderWith({ "tsconfig.json": { compilerOptions: { lib: ["es2022"] } }, ...files });

/** A project on disk that has Node's typings installed. */
export function projectWith(files) {
  const folder = folderWith(files);
  fs.mkdirSync(folder.path("node_modules/@types"), { recursive: true });
  const typings = path.join(import.meta.dirname, "../../node_modules/@types/node");
  fs.symlinkSync(typings, folder.path("node_modules/@types/node"), "junction");
  return folder;
}

/** Runs the command in this process. `terminal` holds what its standard output says of itself, if it is no pipe. */
export async function watertight({ root, terminal }, ...args) {
  const printed = { stdout: "", stderr: "" };
  const output = (name) => ({ write: (text) => (printed[name] += text) });
  const status = await run(args, {
    cwd: () => root,
    stdout: { ...output("stdout"), ...terminal },
    stderr: output("stderr"),
  });
  return { status, ...printed };
}

/** Each report as `file:line rule`. */
export async function reports(folder, ...args) {
  const { status, stdout, stderr } = await watertight(folder, "--format", "json", ...args);
  if (status === 2) throw new Error(stderr);
  return JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId, message }) => {
      const file = path.relative(folder.root, filePath).replaceAll(path.sep, "/");
      return `${file}:${line} ${ruleId?.replace("watertight/", "") ?? message}`;
    }),
  );
}
