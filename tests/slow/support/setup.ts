import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import manifest from "../../../package.json" with { type: "json" };
import { assertLocksAreCurrent, copyInstall } from "./installs.ts";
import { commitAll, sh } from "./shell.ts";

const checkout = path.join(import.meta.dirname, "../../..");

/** A repository of the working tree as it is, uncommitted changes included. */
async function snapshot(repository) {
  const files = (await sh(checkout, "git ls-files -zco --exclude-standard")).split("\0").filter(Boolean);
  for (const file of files.filter((each) => fs.existsSync(path.join(checkout, each)))) {
    fs.cpSync(path.join(checkout, file), path.join(repository, file));
  }
  await sh(repository, `git init -q && ${commitAll}`);
}

/** Packs the package, and installs it once beside the tools that most tests share. */
export default async function setup({ provide }) {
  assertLocksAreCurrent();
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "watertight-slow-"));
  const [repository, tools] = ["repository", "tools"].map((name) => path.join(root, name));
  const tarball = path.join(root, `${manifest.name}-${manifest.version}.tgz`);
  await snapshot(repository);
  await sh(checkout, `npm pack --pack-destination "${root}"`);
  copyInstall("newest", tarball, tools);
  await sh(tools, "npm ci --ignore-scripts");
  provide("paths", { repository, tarball, tools });
  return () => fs.promises.rm(root, { recursive: true, force: true });
}
