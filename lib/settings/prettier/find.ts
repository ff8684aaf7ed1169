import path from "node:path";
import { entriesOf } from "../find.ts";
import { cachedWhileUnchanged } from "../../types/fresh.ts";

/** In the order in which Prettier tries them. */
export const CONFIG_FILES = [
  "package.json",
  "package.yaml",
  ...["", ".json", ".yml", ".yaml", ".json5"].map((extension) => `.prettierrc${extension}`),
  ...["js", "ts", "mjs", "mts", "cjs", "cts"].flatMap((each) => [`.prettierrc.${each}`, `prettier.config.${each}`]),
  ".prettierrc.toml",
];

const namesIn = cachedWhileUnchanged((folder) => new Set(entriesOf(folder).map(({ name }) => name)));

/** The files of these names in the folders above `filename`, the nearest first. */
export function* filesAbove(filename: string, names: readonly string[]): Generator<string> {
  for (let folder = path.resolve(filename); path.dirname(folder) !== folder;) {
    folder = path.dirname(folder);
    const present = namesIn(folder);
    for (const name of names) if (present.has(name)) yield path.join(folder, name);
  }
}
