import type * as Semver from "semver";
import type * as TS from "typescript";
import { nearestManifest } from "../../../settings/nearest-manifest.ts";
import type { Settings } from "../../../settings/types.ts";
import { cachedBy } from "../../../types/cache.ts";
import { ts } from "../../../types/compiler.ts";
import { load } from "../../../types/load.ts";
import { someNode } from "../../../types/syntax/nodes.ts";

/** Whether the project is known to run `using`: its settings say so, the file has one, or it asks for Node 24. */
export function runsUsing(file: TS.SourceFile, settings: Settings): boolean {
  return settings.using ?? (hasUsing(file) || requiresNode24(file.fileName));
}

const hasUsing = cachedBy((file: TS.SourceFile) =>
  someNode(file, (node) => ts.isVariableDeclarationList(node) && (node.flags & ts.NodeFlags.Using) !== 0),
);

function requiresNode24(filename: string): boolean {
  const range = nearestManifest(filename)?.engines?.node;
  const semver = load("semver") as typeof Semver;
  return typeof range === "string" && semver.validRange(range) !== null && semver.subset(range, ">=24.0.0");
}
