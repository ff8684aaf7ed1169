import fs from "node:fs";
import path from "node:path";
import { SetupError } from "../errors/setup-error.ts";
import { decode } from "../text/encoding.ts";
import { cachedWhileUnchanged } from "../types/fresh.ts";
import { mayHaveKey } from "./json.ts";

export const PACKAGE_KEY = "watertight";
const SETTINGS_FILE = /^(\.watertightrc|(\.watertightrc|watertight\.config)\.(jsonc?|ya?ml|[cm]?[jt]s))$/i;

export function mayHoldSettings(name: string): boolean {
  return name === "package.json" || SETTINGS_FILE.test(name);
}

/** A folder's entries. None where it cannot be listed, as for the made-up paths of code blocks in Markdown. */
export function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

const candidatesIn = cachedWhileUnchanged((folder) =>
  entriesOf(folder)
    .filter(({ name }) => mayHoldSettings(name))
    .map(({ name }) => path.join(folder, name)),
);

const holdsSettings = cachedWhileUnchanged((file) => {
  if (path.basename(file) !== "package.json") return true;
  try {
    return mayHaveKey(decode(fs.readFileSync(file)), PACKAGE_KEY);
  } catch {
    return false;
  }
});

export function settingsFileIn(folder: string): string | undefined {
  const files = candidatesIn(folder).filter(holdsSettings);
  if (files.length > 1) {
    throw new SetupError(`${files.join(" and ")} each hold watertight settings for the same folder. Keep one.`);
  }
  return files[0];
}

/** Costs one `stat` a folder once it has been there. cosmiconfig's search would try every name in every folder. */
export function nearestSettingsFile(folder: string): string | undefined {
  const parent = path.dirname(folder);
  return settingsFileIn(folder) ?? (parent === folder ? undefined : nearestSettingsFile(parent));
}
