import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import manifest from "../../../package.json" with { type: "json" };
import { commitAll, sh } from "./shell.ts";

const checkout = path.join(import.meta.dirname, "../../..");

const AS_IN_THIS_PROJECT = [
  "@types/node",
  "@typescript-eslint/parser",
  "eslint",
  "htm",
  "preact",
  "prettier",
  "typescript",
  "typescript-eslint",
];

const TOOLS = [
  ...AS_IN_THIS_PROJECT.map((name) => `${name}@${manifest.devDependencies[name]}`),
  "@microsoft/eslint-formatter-sarif@3.1.0",
  "husky@9.1.7",
  "jiti@2.7.0",
  "lint-staged@16.4.0",
  "oxlint@1.97.0",
  "turbo@2.11.13",
  "vscode-jsonrpc@8.2.1",
  "vscode-langservers-extracted@4.10.0",
];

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
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "watertight-slow-"));
  const [repository, tools] = ["repository", "tools"].map((name) => path.join(root, name));
  const tarball = path.join(root, `${manifest.name}-${manifest.version}.tgz`);
  await snapshot(repository);
  await sh(checkout, `npm pack --pack-destination "${root}"`);
  fs.mkdirSync(tools);
  await sh(tools, `npm init -y && npm install "${tarball}" ${TOOLS.join(" ")}`);
  provide("paths", { repository, tarball, tools });
  return () => fs.rmSync(root, { recursive: true, force: true });
}
