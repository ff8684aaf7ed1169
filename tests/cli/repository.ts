import { execFileSync } from "node:child_process";
import { projectOf } from "./command.ts";

const IDENTITY = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];

export const gitIn = (cwd, ...args) =>
  execFileSync("git", [...IDENTITY, ...args], { cwd, encoding: "utf8", stdio: "pipe" });

/** A project whose files are the first commit of the branch `main`. */
export function repositoryWith(files) {
  const folder = projectOf(files);
  const git = (...args) => gitIn(folder.root, ...args);
  function commit(more = {}) {
    folder.write(more);
    git("add", "--all");
    git("commit", "--quiet", "--allow-empty", "--message", "change");
  }
  git("init", "--quiet", "--initial-branch", "main");
  commit();
  return { ...folder, git, commit };
}
