import { createHash } from "node:crypto";
import path from "node:path";
import { messageOf } from "../errors/setup-error.ts";
import { entriesOf, mayHoldSettings, nearestSettingsFile, settingsFileIn } from "./find.ts";
import { settingsIn } from "./read.ts";

function* candidateFolders(folder: string): Generator<string> {
  const entries = entriesOf(folder);
  if (entries.some(({ name }) => mayHoldSettings(name))) yield folder;
  for (const entry of entries) {
    const isSource = entry.isDirectory() && entry.name !== "node_modules" && !entry.name.startsWith(".");
    if (isSource) yield* candidateFolders(path.join(folder, entry.name));
  }
}

function describe(root: string, find: () => string | undefined): string {
  try {
    const file = find();
    return file === undefined ? "" : JSON.stringify([path.relative(root, file), settingsIn(file)]);
  } catch (error) {
    // The rules report it, if it applies to a file that is linted.
    return messageOf(error);
  }
}

/** A hash of all settings that can apply to files under `root`. */
export function fingerprintOf(root: string): string {
  const hash = createHash("sha256").update(describe(root, () => nearestSettingsFile(root)));
  for (const folder of candidateFolders(root)) hash.update(describe(root, () => settingsFileIn(folder)));
  return hash.digest("hex").slice(0, 16);
}

let current: string | undefined;

/**
 * `eslint --cache` cannot see the files that a rule reads, so this goes into the config that it hashes. Nothing else
 * asks for it. ESLint checks all its cached results in one go, and one walk of the folders serves them all.
 */
export function settingsFingerprint(): string {
  if (current === undefined) queueMicrotask(() => (current = undefined));
  return (current ??= fingerprintOf(process.cwd()));
}
