import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { decode } from "../../text/encoding.ts";
import { ts } from "../../types/compiler.ts";
import { cachedWhileUnchanged } from "../../types/fresh.ts";
import { runScript } from "../script.ts";
import { parseYaml } from "../yaml.ts";
import { parsePrettierToml } from "./toml.ts";

export type Table = Readonly<Record<string, unknown>>;

/** Shared configs may name each other in a circle. */
const MAX_HOPS = 4;

export const isTable = (value: unknown): value is Table => typeof value === "object" && value !== null;

export const isManifest = (file: string): boolean => /^package\.(?:json|yaml)$/.test(path.basename(file));

/** Undefined for a package's manifest that holds no config. A broken config is Prettier's to complain of. */
export const prettierConfigIn = cachedWhileUnchanged((file, dependOn): Table | undefined => {
  let texts = "";
  const read = (source: string): string => {
    dependOn(source);
    const text = decode(fs.readFileSync(source));
    texts += `${text}\n`;
    return text;
  };
  try {
    let [source, config] = [file, parse(file, read)];
    if (isManifest(file)) config = isTable(config) ? config.prettier : undefined;
    for (let hops = 0; typeof config === "string" && hops < MAX_HOPS; hops++) {
      source = createRequire(source).resolve(config);
      config = parse(source, read);
    }
    return isTable(config) ? config : isManifest(file) ? undefined : {};
  } catch {
    return isManifest(file) && !/\bprettier"?\s*:/.test(texts) ? undefined : optionsWrittenIn(texts);
  }
});

function parse(file: string, read: (file: string) => string): unknown {
  const extension = path.extname(file);
  if (/^\.[cm]?[jt]s$/.test(extension)) return runScript(file, read);
  const text = read(file);
  if (extension === ".toml") return parsePrettierToml(text);
  if (extension === ".json") return JSON.parse(text);
  // The compiler's reader objects to JSON5's bare keys and single quotes, but reads them.
  return extension === ".json5" ? ts.parseConfigFileTextToJson(file, text).config : parseYaml(text);
}

/** The plain options in the text of a config that cannot be loaded, say for a plugin that is not installed. */
function optionsWrittenIn(text: string): Table {
  const [general = ""] = text.replaceAll(/^\s*(?:\/\/|#).*/gm, "").split(/\boverrides\b/);
  const entries = [...general.matchAll(/\b(\w+)["']?\s*:\s*["']?([\w-]+)/g)];
  return Object.fromEntries(
    entries.map(([, key = "", value = ""]) => [key, /^(?:\d+|true|false)$/.test(value) ? parseYaml(value) : value]),
  );
}
