import type { Request } from "../arguments.ts";
import fs from "node:fs";
import path from "node:path";
import { SetupError } from "../../lib/errors/setup-error.ts";
import { decodeSource } from "../../lib/text/encoding.ts";
import type { Overlay } from "../check/editable.ts";
import { repositoryOf } from "./folders.ts";
import { fieldsOf, git, lineFrom, readBlobs } from "./git.ts";
import { mayBeChecked } from "./kinds.ts";
import { statOf } from "./search.ts";

/** A change to a repository. It is plain data, so that it can be sent to a thread. Paths are absolute. */
export interface Change {
  /** Each file that it adds or alters, with the name that it had before, if it was there. */
  readonly files: ReadonlyMap<string, string | undefined>;
  /** Where the code before it, and after it, differs from what is on the disk. */
  readonly before: Overlay;
  readonly after: Overlay;
}

/** A line of `git diff-index --raw`. An id is left out where there is no ordinary file. */
interface Entry {
  readonly from: string;
  readonly to: string;
  readonly oldId: string | undefined;
  readonly newId: string | undefined;
}

function entriesOf(root: string, output: Buffer): Entry[] {
  const fields = fieldsOf(output);
  const entries: Entry[] = [];
  for (let index = 0; index < fields.length;) {
    const [oldMode, newMode, oldId, newId, status = ""] = (fields[index++] ?? "").slice(1).split(" ");
    const from = path.join(root, fields[index++] ?? "");
    const to = status.startsWith("R") ? path.join(root, fields[index++] ?? "") : from;
    entries.push({
      from,
      to,
      oldId: oldMode?.startsWith("100") ? oldId : undefined,
      newId: newMode?.startsWith("100") ? newId : undefined,
    });
  }
  return entries.filter(({ from, to }) => mayBeChecked(from) || mayBeChecked(to));
}

function mergeBaseWith(root: string, ref: string): string {
  const isShallow = (): boolean => lineFrom(root, "rev-parse", "--is-shallow-repository") === "true";
  const deepen = "Fetch more of its history, as `git fetch --unshallow` and `fetch-depth: 0` do.";
  const commit = ref.startsWith("-")
    ? undefined
    : lineFrom(root, "rev-parse", "--verify", "--quiet", `${ref}^{commit}`);
  if (commit === undefined || !/^[\da-f]+$/.test(commit)) {
    throw new SetupError(
      `--since: git knows no branch, tag or commit \`${ref}\`.${isShallow() ? ` This clone is shallow. ${deepen}` : ""}`,
    );
  }
  const base = lineFrom(root, "merge-base", commit, "HEAD");
  if (base !== undefined) return base;
  throw new SetupError(
    isShallow()
      ? `--since: this clone is too shallow to hold the merge base with \`${ref}\`. ${deepen}`
      : `--since: HEAD and \`${ref}\` have no commit in common.`,
  );
}

/** Before the first commit, that is the empty tree. */
function lastCommit(root: string): string {
  return (
    lineFrom(root, "rev-parse", "--verify", "--quiet", "HEAD") ??
    git(root, ["hash-object", "-t", "tree", "--stdin"], "").toString().trim()
  );
}

/** The share of lines that two texts have in common. */
function likenessOf(a: string, b: string): number {
  const [first, second] = [a, b].map((text) => new Set(text.split("\n").map((line) => line.trim())));
  return first && second ? [...first].filter((line) => second.has(line)).length / Math.max(first.size, second.size) : 0;
}

/** git sees a rename only once the new name is added. Until then, a file comes from the deleted one that is most like it. */
function originOf(file: string, deleted: Map<string, string>): string | undefined {
  const text = deleted.size > 0 ? decodeSource(fs.readFileSync(file)) : "";
  const [best] = [...deleted]
    .map(([name, old]) => ({ name, likeness: likenessOf(old, text) }))
    .sort((a, b) => b.likeness - a.likeness);
  return best && best.likeness >= 0.5 && deleted.delete(best.name) ? best.name : undefined;
}

/** What has changed since a merge base or the last commit, in the working tree or in the index. */
export function readChange({ since, isStaged }: NonNullable<Request["change"]>, cwd: string): Change {
  const root = repositoryOf(cwd);
  if (root === undefined)
    throw new SetupError(
      `${since === undefined ? "--staged" : "--since"} needs a git repository, and ${cwd} is in none.`,
    );
  git(root, ["rev-parse", "--git-dir"]);
  const base = since === undefined ? lastCommit(root) : mergeBaseWith(root, since);

  // Unlike `git diff`, these never refresh the index.
  const diff = [
    "diff-index",
    "--raw",
    "-z",
    "--find-renames",
    "--ignore-submodules",
    ...(isStaged ? ["--cached"] : []),
    base,
    "--",
  ];
  const entries = entriesOf(root, git(root, diff));
  const unstaged = isStaged ? entriesOf(root, git(root, ["diff-files", "--raw", "-z", "--ignore-submodules"])) : [];
  const blobs = readBlobs(root, [
    ...new Set([...entries, ...unstaged].flatMap(({ oldId }) => (oldId && /[^0]/.test(oldId) ? oldId : []))),
  ]);
  const textOf = (id: string | undefined): string | undefined => {
    const bytes = blobs.get(id ?? "");
    return bytes && decodeSource(bytes);
  };

  const after = new Map(unstaged.map(({ from, oldId }) => [from, textOf(oldId)]));
  const before = new Map([
    ...after,
    ...entries.map(({ to }) => [to, undefined] as const),
    ...entries.map(({ from, oldId }) => [from, textOf(oldId)] as const),
  ]);
  const files = new Map<string, string | undefined>();
  const deleted = new Map<string, string>();
  for (const { from, to, oldId, newId } of entries) {
    const old = textOf(oldId);
    // A file that was only touched is listed too.
    const isUntouched = !isStaged && from === to && !!newId && old === decodeSource(fs.readFileSync(to));
    if (newId && !isUntouched) files.set(to, old === undefined ? undefined : from);
    else if (!newId && old !== undefined) deleted.set(from, old);
  }
  const untracked = isStaged
    ? []
    : fieldsOf(git(root, ["ls-files", "-z", "--others", "--exclude-standard"])).map((name) => path.join(root, name));
  for (const file of untracked.filter((each) => mayBeChecked(each) && statOf(each)?.isFile())) {
    files.set(file, originOf(file, deleted));
    if (!before.has(file)) before.set(file, undefined);
  }
  return { files, before, after };
}
