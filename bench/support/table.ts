import fs from "node:fs";

/** The rows of a tab-separated file whose first line names the columns. It may have more than `columns`. */
export function readTable<Column extends string>(
  file: URL | string,
  columns: readonly Column[],
): Record<Column, string>[] {
  const [header = [], ...rows] = fs
    .readFileSync(file, "utf8")
    .split(/\r?\n/)
    .filter(Boolean)
    .map((line) => line.split("\t"));
  const missing = columns.find((name) => !header.includes(name));
  if (missing) throw new Error(`${file.toString()} has no column "${missing}".`);
  // Each of `columns` is among the keys, which `fromEntries` cannot know.
  return rows.map(
    (row) => Object.fromEntries(header.map((name, at) => [name, row[at] ?? ""])) as Record<Column, string>,
  );
}
