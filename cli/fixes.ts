import type { ESLint } from "eslint";
import fs from "node:fs";
import { writeSafely } from "./write.ts";

/** What tells whether a file has changed. */
export type Stamps = ReadonlyMap<string, string>;

function stampOf(file: string): string {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  return `${stats?.mtimeMs}:${stats?.size}`;
}

export function stampsOf(files: string[]): Stamps {
  return new Map(files.map((file) => [file, stampOf(file)]));
}

/** Writes the fixed texts, but never over an edit made since `stamps` were taken. Returns the cause for each file that it left. */
export async function writeFixes(results: ESLint.LintResult[], stamps: Stamps): Promise<Map<string, string>> {
  const texts = new Map<string, string>();
  const changed = new Map<string, string>();
  for (const { filePath, output } of results) {
    if (output === undefined) continue;
    if (stamps.get(filePath) === stampOf(filePath)) texts.set(filePath, output);
    else changed.set(filePath, "it changed while it was being checked");
  }
  return new Map([...changed, ...(await writeSafely(texts))]);
}
