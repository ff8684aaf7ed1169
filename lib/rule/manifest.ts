import { pathToFileURL } from "node:url";
import { load } from "../types/load.ts";

// Found by self-reference, which works from the source and from dist/ alike.
const manifestPath = load.resolve("eslint-plugin-watertight/package.json");

export const packageUrl: URL = pathToFileURL(manifestPath);
export const manifest = load(manifestPath) as { name: string; version: string };
