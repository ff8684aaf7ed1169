import fs from "node:fs";
import type * as TS from "typescript";
import { ts } from "../compiler.ts";
import { boundSourceFile, type ParseOptions } from "./bind.ts";

export type Reader = (name: string, version: ParseOptions) => TS.SourceFile | undefined;

/** Reads files for programs with these options, and parses one again only when it has changed. */
export function diskReader(options: TS.CompilerOptions, keptFiles = Infinity): Reader {
  const files = new Map<string, { stamp: string; sourceFile: TS.SourceFile }>();
  return (name, version) => {
    const stats = fs.statSync(name, { throwIfNoEntry: false });
    if (!stats) return undefined;
    const stamp = `${stats.mtimeMs}:${stats.size}`;
    const known = files.get(name);
    if (known?.stamp === stamp) return known.sourceFile;
    if (files.size >= keptFiles) files.clear();
    const sourceFile = boundSourceFile(name, ts.sys.readFile(name) ?? "", version, options);
    files.set(name, { stamp, sourceFile });
    return sourceFile;
  };
}
