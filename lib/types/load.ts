import { createRequire } from "node:module";

/** Loads a package at the moment it is needed. What it returns is untyped, so each caller states the type. */
export const load: NodeJS.Require = createRequire(import.meta.url);
