// What the scripts that run components share. Each runs in a process of its own, since it replaces globals.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";

export const [folder, reactVersion, ...names] = process.argv.slice(2);

const reactHome = createRequire(
  reactVersion === "18" ? new URL("../../../support/react-18/", import.meta.url) : import.meta.url,
);
export const fromReact = (name) => reactHome(name);

/** From now on timers are only recorded. Call it once the frameworks have taken the real ones. */
export function recordTimers() {
  const timers = new Map();
  let last = 0;
  const start = (callback) => (timers.set(++last, callback), last);
  const cancel = (id) => timers.delete(id);
  Object.assign(globalThis, { setTimeout: start, setInterval: start, requestAnimationFrame: start });
  Object.assign(globalThis, { clearTimeout: cancel, clearInterval: cancel, cancelAnimationFrame: cancel });
  return timers;
}

export const load = (name) => import(pathToFileURL(path.join(folder, name)));

/** Each component has its own `hit`, so that what an earlier one left is not counted again. */
export async function loadComponent(name, id, compilers) {
  const text = fs.readFileSync(path.join(folder, name), "utf8");
  const code = (compilers[path.extname(name)]?.(text, String(id)) ?? text)
    .replaceAll(/\bhit\((\d)\)/g, `hit($1, ${id})`)
    .replace('"react"', JSON.stringify(pathToFileURL(reactHome.resolve("react"))));
  fs.writeFileSync(path.join(folder, `${name}.mjs`), code);
  return (await load(`${name}.mjs`)).default;
}

export const kindOf = (name) => /^[a-z]+/.exec(name)[0];

export function finish(result) {
  process.stdout.write(JSON.stringify(result), () => process.exit());
}
