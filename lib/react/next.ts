import path from "node:path";
import { nearestManifest } from "../settings/nearest-manifest.ts";
import { ts } from "../types/compiler.ts";
import type { Feature } from "./features.ts";

/**
 * Next's App Router runs a canary of React that Next brings along, whatever version is installed. For a file that it may
 * run, this tells which features that adds.
 */
export function broughtByNext(filename: string): ((feature: Feature) => boolean) | undefined {
  const file = path.resolve(filename);
  const manifest = ts.findConfigFile(path.dirname(file), (name) => ts.sys.fileExists(name), "package.json");
  const declared = manifest && /"next"\s*:\s*"([^"]*)"/.exec(ts.sys.readFile(manifest) ?? "")?.[1];
  if (!manifest || declared === undefined) return undefined;
  const root = path.dirname(manifest);
  const hasAppRouter = ["app", "src/app"].some((folder) => ts.sys.directoryExists(path.join(root, folder)));
  if (!hasAppRouter || /^(?:src[/\\])?pages[/\\]/.test(path.relative(root, file))) return undefined;
  const installed = nearestManifest(file, "node_modules/next/package.json")?.version;
  const major = Number(/\d+/.exec(typeof installed === "string" ? installed : declared)?.[0] ?? Infinity);
  if (major < 13) return undefined;
  // From Next 15 on it is a canary of 19, which has features before any release does.
  return major < 15 ? ({ inCanary }) => inCanary === true : () => true;
}
