// The code before and after a commit, from a clone. Nothing of it is installed or run.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { install } from "./corpus.ts";

const WANTED = /\.([cm]?[jt]sx?|vue|svelte)$|(^|\/)(package|[jt]sconfig[^/]*)\.json$/;

/** The clone of `owner/name`: a folder `owner+name` in `clones`, or the folder `repo` inside that. */
export function cloneOf(clones: string, repo: string): string | undefined {
  const folder = path.join(clones, repo.replace("/", "+"));
  return [path.join(folder, "repo"), folder].find((each) => fs.existsSync(each));
}

function git(clone: string, args: string[], input?: string): Buffer {
  return execFileSync("git", ["-C", clone, ...args], { input, maxBuffer: 1 << 30, stdio: "pipe" });
}

/** The sources and project files of a commit, or those of them that are in `only`. */
function filesAt(clone: string, commit: string, only?: ReadonlySet<string>): Map<string, Buffer> {
  const blobs = git(clone, ["ls-tree", "-rz", commit])
    .toString()
    .split("\0")
    .flatMap((entry) => {
      const [, id = "", name = ""] = /^100\d+ blob (\w+)\t(.*)$/s.exec(entry) ?? [];
      return WANTED.test(name) && !name.startsWith("node_modules/") && (only?.has(name) ?? true) ? { id, name } : [];
    });
  const stream = git(clone, ["cat-file", "--batch"], blobs.map(({ id }) => `${id}\n`).join(""));
  const files = new Map<string, Buffer>();
  let offset = 0;
  for (const { name } of blobs) {
    const start = stream.indexOf("\n", offset) + 1;
    // A clone may lack its largest files, and then git gives no size.
    const size = Number(stream.toString("utf8", offset, start).split(" ")[2]);
    offset = Number.isNaN(size) ? start : start + size + 1;
    if (!Number.isNaN(size)) files.set(name, stream.subarray(start, start + size));
  }
  return files;
}

function write(folder: string, files: ReadonlyMap<string, Buffer>): void {
  for (const [name, bytes] of files) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), bytes);
  }
}

/** The code before a commit, beside common typings. It is kept between runs. */
export class Checkout {
  readonly folder: string;
  readonly #clone: string;
  readonly #commit: string;
  /** It is there only while the folder holds the whole of the old code, so a run that is cut short harms no later one. */
  readonly #stamp: string;

  constructor(clone: string, commit: string) {
    if (!/^[\da-f]{7,40}$/.test(commit)) throw new Error(`"${commit}" is not the id of a commit.`);
    this.#clone = clone;
    this.#commit = commit;
    this.folder = path.join(install("history"), "commits", commit);
    this.#stamp = `${this.folder}.whole`;
    if (fs.existsSync(this.#stamp)) return;
    fs.rmSync(this.folder, { recursive: true, force: true });
    write(this.folder, filesAt(clone, `${commit}^`));
    fs.writeFileSync(this.#stamp, "");
  }

  /** Runs `look` while the folder holds what the commit wrote. */
  async afterCommit<Result>(look: () => Promise<Result>): Promise<Result> {
    const names = git(this.#clone, ["diff", "--name-only", "-z", `${this.#commit}^`, this.#commit]).toString();
    const changed = filesAt(this.#clone, this.#commit, new Set(names.split("\0")));
    const isThere = (name: string): boolean => fs.existsSync(path.join(this.folder, name));
    const old = new Map(
      [...changed.keys()].filter(isThere).map((name) => [name, fs.readFileSync(path.join(this.folder, name))]),
    );
    fs.rmSync(this.#stamp);
    write(this.folder, changed);
    try {
      return await look();
    } finally {
      for (const name of changed.keys()) fs.rmSync(path.join(this.folder, name), { force: true });
      write(this.folder, old);
      fs.writeFileSync(this.#stamp, "");
    }
  }
}
