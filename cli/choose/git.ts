import { spawnSync } from "node:child_process";
import { SetupError } from "../../lib/errors/setup-error.ts";

/** What git prints, or why it failed. No shell reads the arguments, and git is told to write nothing on the side. */
export function tryGit(
  folder: string,
  args: readonly string[],
  { input = "", ignoresHook = false } = {},
): Buffer | { readonly cause: string } {
  // A hook's variables name one repository, from its root.
  const hook = ignoresHook ? { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined } : {};
  const env = { ...process.env, ...hook, GIT_OPTIONAL_LOCKS: "0", GIT_TERMINAL_PROMPT: "0" };
  const { status, stdout, stderr, error } = spawnSync("git", args, {
    cwd: folder,
    env,
    input: input || undefined,
    maxBuffer: Infinity,
  });
  if (status === 0) return stdout;
  return {
    cause: error
      ? `git could not be started (${error.message})`
      : stderr
          .toString()
          .trim()
          .replace(/^fatal: /, ""),
  };
}

export function git(folder: string, args: readonly string[], input?: string): Buffer {
  const output = tryGit(folder, args, { input });
  if ("cause" in output) throw new SetupError(`\`git ${args[0] ?? ""}\` failed: ${output.cause}`);
  return output;
}

/** The one line that a command prints, unless it fails. */
export function lineFrom(folder: string, ...args: string[]): string | undefined {
  const output = tryGit(folder, args);
  return "cause" in output ? undefined : output.toString().trim();
}

/** The fields of an output under `-z`. */
export function fieldsOf(output: Buffer): string[] {
  return output.toString().split("\0").slice(0, -1);
}

/** The contents of blobs, by their ids. */
export function readBlobs(root: string, ids: readonly string[]): Map<string, Buffer> {
  const blobs = new Map<string, Buffer>();
  if (ids.length === 0) return blobs;
  const output = git(root, ["cat-file", "--batch"], `${ids.join("\n")}\n`);
  for (let at = 0; at < output.length;) {
    const start = output.indexOf("\n", at) + 1;
    const [id = "", type, size] = output.toString("latin1", at, start - 1).split(" ");
    if (type !== "blob") throw new SetupError(`The repository lacks the object ${id}. Fetch its history whole.`);
    blobs.set(id, output.subarray(start, start + Number(size)));
    at = start + Number(size) + 1;
  }
  return blobs;
}
