import fs from "node:fs";
import path from "node:path";
import type * as Semver from "semver";
import type * as TS from "typescript";
import type { Settings } from "../../settings/types.ts";
import { cachedBy } from "../../types/cache.ts";
import { ts } from "../../types/compiler.ts";
import { load } from "../../types/load.ts";
import { walk } from "../../types/syntax.ts";

/** Whether the project is known to run `using`: its settings say so, the file has one, or it asks for Node 24. */
export function runsUsing(file: TS.SourceFile, settings: Settings): boolean {
  return settings.using ?? (hasUsing(file) || requiresNode24(file.fileName));
}

const hasUsing = cachedBy((file: TS.SourceFile) => {
  const found: TS.Node[] = [];
  walk(file, (node) => {
    if (ts.isVariableDeclarationList(node) && node.flags & ts.NodeFlags.Using) found.push(node);
    return found.length === 0;
  });
  return found.length > 0;
});

function requiresNode24(filename: string): boolean {
  const manifest = ts.findConfigFile(path.dirname(filename), (name) => fs.existsSync(name), "package.json");
  const range =
    manifest &&
    (ts.readConfigFile(manifest, (name) => ts.sys.readFile(name)).config as { engines?: { node?: string } }).engines
      ?.node;
  const semver = load("semver") as typeof Semver;
  return !!range && semver.validRange(range) !== null && semver.subset(range, ">=24.0.0");
}
