// This plugin and the two others that look for leaks, behind one interface.
import type { ESLint, Linter } from "eslint";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { install } from "./corpus.ts";
import { leakRules, lintProject, lintUntyped } from "./lint.ts";

/** Each linter, by the prefix of its rules. */
export const LINTERS = ["watertight", "react-web-api", "listeners"] as const;
export type LinterName = (typeof LINTERS)[number];

export interface Report {
  readonly linter: string;
  readonly ruleId: string;
  readonly file: string;
  readonly line: number;
  readonly message: string;
}

/** Only a module in the folder of the install can import a plugin by its name. */
async function loadPeer(name: LinterName): Promise<ESLint.Plugin> {
  const file = path.join(install("peers"), `${name}.js`);
  fs.writeFileSync(file, `export { default } from "eslint-plugin-${name}";`);
  return ((await import(pathToFileURL(file).href)) as { default: ESLint.Plugin }).default;
}

const plugins = { "react-web-api": await loadPeer("react-web-api"), listeners: await loadPeer("listeners") };
const peerRules = [
  ...Object.keys(plugins["react-web-api"].rules ?? {}).map((name) => `react-web-api/${name}`),
  // Its other rules are about style.
  "listeners/no-missing-remove-event-listener",
  "listeners/matching-remove-event-listener",
];
const peers: Linter.Config = { plugins, rules: Object.fromEntries(peerRules.map((id) => [id, "error"])) };

/** What all three linters say about leaks in `files`. The other two use no types. */
export async function leakReports(folder: string, files: string[]): Promise<Report[]> {
  const results = [
    ...(await lintProject(folder, { ...leakRules, "watertight/no-suspected-leak": "off" }, { files })),
    ...(await lintUntyped(folder, files, peers)),
  ];
  return results.flatMap(({ filePath: file, messages }) =>
    messages.map(({ ruleId, line, message }) => {
      if (!ruleId) throw new Error(`${file}:${line}: ${message}`);
      return { linter: ruleId.replace(/\/.*/, ""), ruleId, file, line, message };
    }),
  );
}

/** As in "3/4 (75%)". */
export function shareOf<Item>(items: readonly Item[], counts: (item: Item) => boolean): string {
  const count = items.filter(counts).length;
  return `${count}/${items.length} (${Math.round((100 * count) / items.length)}%)`;
}

/** Prints one row for each linter. */
export function compare(rowOf: (linter: LinterName) => Record<string, string>): void {
  console.table(Object.fromEntries(LINTERS.map((linter) => [linter, rowOf(linter)])));
}
