import fs from "node:fs";
import path from "node:path";
import { ts } from "../compiler.ts";
import { IMPORT_DEPTH, KEPT_FILES, options } from "./local-program.ts";

const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'`](\.[^"'`\n]*)/g;

interface Scan {
  readonly holdsWord: boolean;
  /** Each relative specifier, with the file that it last resolved to. */
  readonly imports: Map<string, string | undefined>;
}

/**
 * A test of whether `word` occurs in a file, or in the files that its local program would read.
 * It parses nothing, so a rule that needs the word can spare most untyped files that program.
 */
export function searchNearby(word: string): (filename: string, text: string) => boolean {
  const scans = new Map<string, Scan & { stamp: string }>();
  const scan = (text: string): Scan => ({
    holdsWord: text.includes(word),
    imports: new Map(Array.from(text.matchAll(RELATIVE_IMPORT), ([, specifier = ""]) => [specifier, undefined])),
  });

  function scanOnDisk(name: string | undefined): Scan | undefined {
    const stats = name === undefined ? undefined : fs.statSync(name, { throwIfNoEntry: false });
    if (name === undefined || !stats) return undefined;
    const stamp = `${stats.mtimeMs}:${stats.size}`;
    if (scans.size >= KEPT_FILES) scans.clear();
    if (scans.get(name)?.stamp !== stamp) scans.set(name, { ...scan(ts.sys.readFile(name) ?? ""), stamp });
    return scans.get(name);
  }

  return (filename, text) => {
    const reached = new Map([[path.resolve(filename), { ...scan(text), depth: 0 }]]);
    for (const [importer, { holdsWord, imports, depth }] of reached) {
      if (holdsWord) return true;
      if (depth === IMPORT_DEPTH) continue;
      for (const [specifier, last] of imports) {
        if (last !== undefined && reached.has(last)) continue;
        const known = scanOnDisk(last);
        const name = known
          ? last
          : ts.resolveModuleName(specifier, importer, options, ts.sys).resolvedModule?.resolvedFileName;
        imports.set(specifier, name);
        const found = known ?? scanOnDisk(name);
        if (found && name !== undefined && !reached.has(name)) reached.set(name, { ...found, depth: depth + 1 });
      }
    }
    return false;
  };
}
