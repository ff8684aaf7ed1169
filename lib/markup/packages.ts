import type * as TS from "typescript";
import { GLOBAL } from "../types/checker/libraries.ts";
import { importOf } from "../types/checker/origin.ts";
import type { Renderer } from "./element.ts";

/** What the browser builds of these libraries put on `window`. */
const SCRIPT_GLOBALS = new Map([
  ["htm", "htm"],
  ["htmPreact", "htm/preact"],
  ["preact", "preact"],
  ["React", "react"],
]);

const RENDERERS = new Map<string, Renderer>([
  ["react", "react"],
  ["preact", "preact"],
  ["preact/compat", "preact"],
  ["preact/hooks", "preact"],
  ["htm/preact", "preact"],
]);

interface PackageExport {
  readonly module: string;
  /** Members joined by dots; "" for the default export. */
  readonly name: string;
}

/** The package export that an expression names, be it imported by name, from a CDN or by a script tag. */
export function packageExportOf(checker: TS.TypeChecker, node: TS.Expression): PackageExport | undefined {
  const found = importOf(checker, node);
  if (!found) return undefined;
  if (found.module !== GLOBAL) return { module: moduleNamedBy(found.module), name: found.path.join(".") };
  const [global = "", ...members] = found.path;
  const module = SCRIPT_GLOBALS.get(global);
  return module ? { module, name: members.join(".") } : { module: GLOBAL, name: found.path.join(".") };
}

/** The export of React or Preact that an expression names. */
export function rendererExportOf(
  checker: TS.TypeChecker,
  node: TS.Expression,
): { renderer: Renderer; name: string } | undefined {
  const found = packageExportOf(checker, node);
  const renderer = found && RENDERERS.get(found.module);
  return renderer && { renderer, name: found.name };
}

/** The renderer whose `createElement` an expression names. */
export function pragmaOf(checker: TS.TypeChecker, node: TS.Expression): Renderer | undefined {
  const found = rendererExportOf(checker, node);
  return found?.name === "createElement" || found?.name === "h" ? found.renderer : undefined;
}

/** `https://unpkg.com/htm@3/preact/index.mjs?module` names `htm/preact`, as `npm:htm/preact` does. */
export function moduleNamedBy(specifier: string): string {
  const path = specifier
    .replace(/[?#].*$/, (suffix) => (specifier.startsWith("#") ? suffix : ""))
    .replace(/^(?:https?:)?\/\/[^/]+\/(?:(?:npm|v\d+|stable|pin|-|ajax\/libs)\/)?\*?/, "")
    .replace(/^npm:\/?|^\/node_modules\//, "");
  const [, name = path, inner = ""] = /^((?:@[^/]+\/)?[^/@]+)(?:@[^/]*)?(.*)$/.exec(path) ?? [];
  const isBuildDetail = (part: string): boolean =>
    part === name || /^(?:|dist|umd|index|standalone|mini|optimized|mode=.*|\+esm|es\d+|esnext|\d[\d.]*)$/.test(part);
  const parts = inner
    .split("/")
    .map((part) => part.replace(/(?:\.(?:module|umd|min|production|development|[cm]?js))+$/, ""))
    .filter((part) => !isBuildDetail(part));
  return [name, ...new Set(parts)].join("/");
}
